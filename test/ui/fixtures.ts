import type { Figure, Term } from "../../figure/model/figure.js";
import type { Reading, ToMain, ToPanel } from "../../plugin/messages.js";
import { DEFAULT_SETTINGS, type Settings } from "../../figure/model/settings.js";
import { startSession } from "../../ui/session/session.js";
import { answer } from "../../ui/solver/answer.js";
import type { Solver } from "../../ui/solver/client.js";
import type { Reply, Request } from "../../ui/solver/protocol.js";

export function term(key: string, x: number, y: number, text = key.toUpperCase()): Term {
  const typography = { family: "Inter", style: "Regular", size: 12, lineHeight: 16, color: "#000000" };
  return {
    key,
    text,
    anchor: {
      kind: "marker",
      box: { x: x - 3, y: y - 3, width: 6, height: 6 },
      layer: { id: `anchor-${key}`, name: key },
      color: null,
    },
    label: {
      kind: "text",
      layer: { id: `text-${key}`, name: text },
      size: { width: 40, height: 16 },
      typography,
      editable: true,
    },
    path: [],
    layerOrder: 0,
  };
}

/** A figure that was labeled in two columns, before there were looks. */
export function figure(overrides: Partial<Figure> = {}): Figure {
  return {
    id: "figure",
    revision: "1",
    boundary: { id: "frame", name: "Frame", width: 400, height: 300 },
    boundaries: [],
    background: "#ffffff",
    terms: [term("a", 220, 50), term("b", 260, 110), term("c", 300, 170), term("d", 340, 230)],
    unpaired: { anchors: [], texts: [] },
    settings: DEFAULT_SETTINGS,
    labeled: true,
    notices: [],
    ...overrides,
  };
}

export function newFigure(overrides: Partial<Figure> = {}): Figure {
  return figure({ settings: null, labeled: false, ...overrides });
}

export function arranged(arrangement: Partial<Settings["arrangement"]>, settings = DEFAULT_SETTINGS): Settings {
  return { ...settings, arrangement: { ...settings.arrangement, ...arrangement } };
}

/** The real solver, which answers only when the test lets it. It ignores `cancel`, as a late worker would. */
function heldSolver() {
  const jobs: { request: Request; onReply: (reply: Reply) => void }[] = [];
  const ask: Solver["ask"] = (request, onProgress) =>
    new Promise((resolve, reject) => {
      const onReply = (reply: Reply) => {
        if (reply.kind === "progress") onProgress?.(reply.progress);
        else if (reply.kind === "answer") resolve(reply.answer as never);
        else reject(new Error(reply.message));
      };
      jobs.push({ request, onReply });
    });
  const solver: Solver = { ask, cancel() {} };
  async function answerNext() {
    const { request, onReply } = jobs.shift()!;
    answer(request, onReply, () => 0);
    await new Promise((resolve) => setImmediate(resolve));
  }
  return { solver, jobs, answerNext };
}

/** What a reading has besides its figure. */
type Extras = Partial<Extract<Reading, { state: "open" }>>;

const DIAMOND: [number, number][] = [
  [200, 0],
  [400, 150],
  [200, 300],
  [0, 150],
];

/** A panel without its components, opened on a figure. */
export function openPanel(
  opened: Figure | null = figure(),
  start: Partial<ToPanel["start"]> = {},
  extras: Extras = {},
) {
  const [layouts, advice, looks] = [heldSolver(), heldSolver(), heldSolver()];
  const solvers = [layouts.solver, advice.solver, looks.solver];
  const handlers = new Map<string, (payload: never) => void>();
  const messages: [string, unknown][] = [];
  const session = startSession({
    send: (name, payload) => messages.push([name, payload]),
    listen: (name, handler) => handlers.set(name, handler),
    createSolver: () => solvers.shift()!,
    spareThreads: 1,
    measure: (line, { size }) => (line.length * size) / 2,
    // A test's picture is of one colour, which its bytes spell out.
    tracePictures: async (_, [{ bytes }]) => ({ outline: [DIAMOND], backdrop: () => new TextDecoder().decode(bytes) }),
  });
  const receive = <Name extends keyof ToPanel>(name: Name, payload: ToPanel[Name]) =>
    handlers.get(name)!(structuredClone(payload) as never);
  const read = (next: Figure | null, more: Extras = {}) =>
    receive("reading", next ? { state: "open", figure: next, ...more } : { state: "empty", notices: [] });
  const tick = () => new Promise((resolve) => setImmediate(resolve));

  receive("start", { command: "open", editor: "figma", preferences: { window: null, style: null }, ...start });
  read(opened, extras);
  return {
    session,
    layouts,
    advice,
    looks,
    receive,
    read,
    settings: () => session.get().history.present.settings,
    sent: <Name extends keyof ToMain>(name: Name) =>
      messages.filter(([other]) => other === name).map(([, payload]) => payload as ToMain[Name]),
    async showArtwork(color = "#ffffff", of = "figure") {
      const box = { x: 0, y: 0, width: 400, height: 300 };
      const picture = { mime: "image/png" as const, bytes: new TextEncoder().encode(color), box };
      receive("artwork", { figure: of, pictures: [picture], labels: [] });
      await tick();
    },
    /** Lets the solvers work until they have nothing left to do. */
    async settle() {
      const busy = () => [layouts, looks, advice].find(({ jobs }) => jobs.length > 0);
      for (await tick(); busy();) await busy()!.answerNext();
    },
  };
}

export type TestPanel = ReturnType<typeof openPanel>;
