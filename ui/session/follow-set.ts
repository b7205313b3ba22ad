// A set's Apply: reads each figure as it is now, lays them out in turn, and has them all written at once.
import { boundsOf, grow, intersect } from "../../figure/geometry.js";
import { compose, cornersOf, invert } from "../../figure/matrix.js";
import { isText } from "../../figure/model/drawing.js";
import type { Measure } from "../../figure/text/measure.js";
import type { ToMain, ToPanel } from "../../plugin/messages.js";
import { messageOf } from "../../src/explain/wording.js";
import type { Solver } from "../solver/client.js";
import { isTraced } from "../state/inputs.js";
import { read } from "../state/reading.js";
import { finished, liveSearch, replan } from "../state/searching.js";
import { changeMembers, membersOf, withMembers } from "../state/set.js";
import { reshared } from "../state/sharing.js";
import { editedFigure, type Member, type State, storedFigure } from "../state/state.js";
import { advanceApply, receiveOutcome } from "../state/writing.js";
import type { TracePictures } from "./follow-artwork.js";
import type { Send } from "./follow-document.js";
import type { Store } from "./store.js";

interface Host {
  send: Send;
  listen: <Name extends keyof ToPanel>(name: Name, handler: (payload: ToPanel[Name]) => void) => void;
  createSolver: () => Solver;
  measure: Measure;
  tracePictures: TracePictures;
}

/** A figure with its layout, and its part of the request. */
type LaidOut = Member & { message: ToMain["apply"] };

function nameOf({ state }: Member): string {
  return `“${storedFigure(state)?.boundary.name}”`;
}

/** The text of the figures that are laid out is not on the canvas yet, and this one must keep clear of it. */
function besideOthers({ state, toPage }: Member, others: readonly LaidOut[]): State {
  const { reading } = state;
  if (reading?.state !== "open") return state;
  const { boundary, neighbours = [] } = reading.figure;
  const reach = grow({ x: 0, y: 0, ...boundary }, Math.max(boundary.width, boundary.height));
  const texts = others
    .flatMap((other) =>
      other.message.drawing.filter(isText).map(({ box }, at) => ({
        id: `${other.id} ${at}`,
        name: nameOf(other),
        box: boundsOf(cornersOf(box, compose(invert(toPage), other.toPage))),
      })),
    )
    .filter(({ box }) => intersect(box, reach));
  if (texts.length === 0) return state;
  return { ...state, reading: { ...reading, figure: { ...reading.figure, neighbours: [...neighbours, ...texts] } } };
}

export function followSet(store: Store, { send, listen, createSolver, measure, tracePictures }: Host): void {
  let solver: Solver | undefined;
  /** The Apply that is under way. One that is cancelled never gets past its next wait. */
  let running: object | null = null;
  const surveys: ((answer: ToPanel["surveyed"]) => void)[] = [];
  let answer: (outcome: ToPanel["set-outcome"]) => void = () => {};
  listen("surveyed", (surveyed) => surveys.shift()?.(surveyed));
  listen("set-outcome", (outcome) => answer(outcome));
  listen("progress", (progress) => store.update((state) => ({ ...state, progress })));

  function wait<Value>(promise: Promise<Value>): Promise<Value> {
    const own = running;
    return new Promise((resolve, reject) => {
      promise.then(
        (value) => running === own && resolve(value),
        (error: unknown) => running === own && reject(new Error(messageOf(error))),
      );
    });
  }

  function announce(doing: string, done: number, total: number): void {
    store.update((state) => ({ ...state, progress: { doing, done, total } }));
  }

  /** A figure that is gone leaves the set. */
  async function refresh(id: string): Promise<void> {
    const asked = new Promise<ToPanel["surveyed"]>((resolve) => surveys.push(resolve));
    send("survey", { figure: id });
    const surveyed = await wait(asked);
    if (surveyed?.reading.state !== "open") {
      return store.update((state) =>
        reshared(
          state,
          membersOf(state).filter((member) => member.id !== id),
        ),
      );
    }
    const { reading, toPage, pictures } = surveyed;
    const isShown = storedFigure(store.get())?.id === id;
    if (isShown && isTraced(store.get())) {
      return store.update((state) =>
        changeMembers(state, (member) => (member.id === id ? { ...member, toPage } : member)),
      );
    }
    const seen = await wait(tracePictures(reading.figure, pictures).catch(() => undefined));
    const seeing = { artwork: { figure: id, pictures, labels: [], neighbours: [] }, traced: { pictures, ...seen } };
    const renew = (member: Member): Member =>
      member.id === id ? { ...member, toPage, state: { ...read(member.state, reading), ...seeing } } : member;
    store.update((state) => changeMembers(state, renew));
  }

  async function layOut(members: readonly Member[]): Promise<LaidOut[]> {
    const all: LaidOut[] = [];
    // The figure that is shown goes first, so that it comes out as its preview.
    const shown = storedFigure(store.get())?.id;
    for (const member of [...members].sort((a, b) => Number(b.id === shown) - Number(a.id === shown))) {
      announce("Laying out", all.length, members.length);
      let state = replan(besideOthers(member, all), measure);
      const search = liveSearch(state);
      if (search?.phase === "running") {
        const asked = (solver ??= createSolver()).ask({ kind: "lay-out", request: search.job.request, pace: "silent" });
        state = finished(state, search.job, await wait(asked));
      }
      const { state: sent, message } = advanceApply(state);
      if (!message) throw new Error(`${nameOf(member)} has no layout. Turn to it to see why.`);
      all.push({ ...member, state: sent, message });
    }
    return members.flatMap(({ id }) => all.filter((member) => member.id === id));
  }

  async function write(members: readonly Member[]): Promise<void> {
    const all = await layOut(members);
    const options = store.get().set?.options;
    if (!options) return;
    const keysOf = (state: State): string[] => (editedFigure(state)?.terms ?? []).map(({ key }) => key);
    const asked = new Promise<ToPanel["set-outcome"]>((resolve) => (answer = resolve));
    store.update((state) => ({ ...state, write: { phase: "set" } }));
    send("apply-set", {
      options,
      figures: all.map(({ id, state, message }) => ({ ...message, figure: id, keys: keysOf(state) })),
    });
    const outcome = await wait(asked);
    if (outcome.state === "stale") throw new Error("A figure changed just then. Apply again.");
    if (outcome.state === "failed") return end(outcome.message);
    if (outcome.state === "remeasured") {
      store.update((state) => ({ ...state, write: { phase: "wanted", measured: true } }));
      return write(
        all.map((member, at) => {
          const { measured, write } = receiveOutcome(member.state, { ...outcome, sizes: outcome.sizes[at] });
          const state = outcome.sizes[at].length > 0 ? { ...members[at].state, measured } : members[at].state;
          return { ...members[at], state: { ...state, write } };
        }),
      );
    }
    const settle = (member: Member): Member => {
      const sent = all.find(({ id }) => id === member.id)?.state;
      const state = receiveOutcome({ ...member.state, write: sent?.write ?? null }, outcome);
      return { ...member, settled: sent ? keysOf(sent) : [], given: [], state };
    };
    store.update((state) => ({ ...withMembers(state, membersOf(state).map(settle)), progress: null }));
  }

  async function apply(): Promise<void> {
    const ids = membersOf(store.get()).map(({ id }) => id);
    for (const [done, id] of ids.entries()) {
      announce("Reading", done, ids.length);
      await refresh(id);
    }
    store.update((state) => reshared(state, membersOf(state)));
    const members = membersOf(store.get());
    const hasTerms = ({ state }: Member): boolean => Boolean(editedFigure(state)?.terms.length);
    const emptied = members.find((member) => !hasTerms(member) && storedFigure(member.state)?.labeled);
    if (emptied)
      throw new Error(`${nameOf(emptied)} has no label left. Turn to it and place one, or use Remove labels.`);
    if (!members.some(hasTerms)) throw new Error("No figure of the set has a label yet.");
    const wanted = { write: { phase: "wanted", measured: false }, dragged: null } as const;
    await write(members.filter(hasTerms).map((member) => ({ ...member, state: { ...member.state, ...wanted } })));
  }

  function end(message: string): void {
    store.update((state) => ({ ...state, write: null, progress: null, note: { tone: "error", message } }));
  }

  store.subscribe(({ set, write, progress }) => {
    const isApplying = set !== null && (write?.phase === "wanted" || write?.phase === "set");
    if (isApplying === (running !== null)) return;
    running = isApplying ? {} : null;
    if (isApplying) return void apply().catch((error: unknown) => end(`Nothing was changed. ${messageOf(error)}`));
    solver?.cancel();
    if (progress || write?.phase === "set") {
      store.update((state) => ({ ...state, progress: null, write: write?.phase === "set" ? null : write }));
    }
  });
}
