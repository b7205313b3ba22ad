import type { Figure, Item } from "../../figure/model/figure.js";
import type { ToMain, ToPanel } from "../../plugin/messages.js";
import { DEFAULT_SETTINGS, type Settings } from "../../figure/model/settings.js";
import { startSession } from "../../ui/session/session.js";
import { answer } from "../../ui/solver/answer.js";
import type { Solver } from "../../ui/solver/client.js";
import type { Reply, Request } from "../../ui/solver/protocol.js";

export function item(key: string, x: number, y: number, text = key.toUpperCase()): Item {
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

export function figure(overrides: Partial<Figure> = {}): Figure {
  return {
    id: "figure",
    revision: "1",
    boundary: { id: "frame", name: "Frame", width: 400, height: 300 },
    boundaries: [],
    background: "#ffffff",
    items: [item("a", 220, 50), item("b", 260, 110), item("c", 300, 170), item("d", 340, 230)],
    unpaired: { anchors: [], texts: [] },
    settings: null,
    labeled: false,
    notices: [],
    ...overrides,
  };
}

export function arranged(arrangement: Partial<Settings["arrangement"]>, settings = DEFAULT_SETTINGS): Settings {
  return { ...settings, arrangement: { ...settings.arrangement, ...arrangement } };
}

/** The real solver, which answers only when the test lets it. It ignores `cancel`, as a late worker would. */
function heldSolver() {
  const jobs: { request: Request; onReply: (reply: Reply) => void }[] = [];
  const ask = <Answer>(request: Request, onProgress?: (progress: never) => void) =>
    new Promise<Answer>((resolve, reject) => {
      const onReply = (reply: Reply) => {
        if (reply.kind === "progress") onProgress?.(reply.progress as never);
        else if (reply.kind === "answer") resolve(reply.answer as Answer);
        else reject(new Error(reply.message));
      };
      jobs.push({ request, onReply });
    });
  const solver: Solver = {
    solve: (problem, options) => ask({ kind: "solve", problem, quick: options?.quick ?? false }, options?.onProgress),
    explain: (problem) => ask({ kind: "explain", problem }),
    cancel() {},
  };
  async function answerNext() {
    const { request, onReply } = jobs.shift()!;
    answer(request, onReply, () => 0);
    await new Promise((resolve) => setImmediate(resolve));
  }
  return { solver, jobs, answerNext };
}

/** A panel without its components, opened on a figure. */
export function openPanel(opened: Figure | null = figure(), start: Partial<ToPanel["start"]> = {}) {
  const [layouts, advice] = [heldSolver(), heldSolver()];
  const solvers = [layouts.solver, advice.solver];
  const handlers = new Map<string, (payload: never) => void>();
  const messages: [string, unknown][] = [];
  const session = startSession({
    send: (name, payload) => messages.push([name, payload]),
    listen: (name, handler) => handlers.set(name, handler),
    createSolver: () => solvers.shift()!,
    measure: (line, { size }) => (line.length * size) / 2,
    // A test's picture is of one colour, which its bytes spell out.
    paintBackdrop:
      async (_, [{ bytes }]) =>
      () =>
        new TextDecoder().decode(bytes),
  });
  const receive = <Name extends keyof ToPanel>(name: Name, payload: ToPanel[Name]) =>
    handlers.get(name)!(structuredClone(payload) as never);
  const read = (next: Figure | null) =>
    receive("reading", next ? { state: "open", figure: next } : { state: "empty", notices: [] });

  receive("start", { command: "open", editor: "figma", preferences: { window: null, style: null }, ...start });
  read(opened);
  return {
    session,
    layouts,
    advice,
    receive,
    read,
    settings: () => session.get().history.present,
    sent: <Name extends keyof ToMain>(name: Name) =>
      messages.filter(([other]) => other === name).map(([, payload]) => payload as ToMain[Name]),
    /** Lets both solvers work until they have nothing left to do. */
    async settle() {
      while (layouts.jobs.length + advice.jobs.length > 0)
        await (layouts.jobs.length > 0 ? layouts : advice).answerNext();
    },
  };
}
