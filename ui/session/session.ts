// Joins the state to the main thread and the solver. It needs no DOM, and runs the same while the panel is hidden.
import type { ToMain, ToPanel } from "../../plugin/messages.js";
import type { Settings } from "../../figure/model/settings.js";
import type { Measure } from "../../figure/text/measure.js";
import type { Solver } from "../solver/client.js";
import { edit } from "../state/editing.js";
import { decideHalo } from "../state/halo.js";
import { followSelection, read, start } from "../state/reading.js";
import { replan } from "../state/searching.js";
import type { Selection } from "../state/selection.js";
import { INITIAL_STATE, type State } from "../state/state.js";
import { adviseIfTroubled } from "../state/trouble.js";
import { advanceApply, receiveOutcome, updateEnding } from "../state/writing.js";
import { followAdvice } from "./follow-advice.js";
import { followArtwork, type PaintBackdrop } from "./follow-artwork.js";
import { followSearch } from "./follow-search.js";
import { createStore, type Store } from "./store.js";

export interface Ports {
  send: <Name extends keyof ToMain>(name: Name, payload: ToMain[Name]) => void;
  listen: <Name extends keyof ToPanel>(name: Name, handler: (payload: ToPanel[Name]) => void) => void;
  createSolver: () => Solver;
  measure: Measure;
  paintBackdrop: PaintBackdrop;
}

export interface Session extends Store {
  send: Ports["send"];
  measure: Measure;
  edit(change: (settings: Settings) => Settings, topic?: string): void;
  /** Selects in the panel and on the canvas. */
  select(selection: Selection): void;
  write(name: "remove" | "insert-sample"): void;
}

function followWrites(store: Store, send: Ports["send"]): void {
  store.subscribe((current) => {
    const { state, message } = advanceApply(current);
    store.update(() => state);
    if (message) send("apply", message);
  });
  store.subscribe((current) => {
    const ending = updateEnding(current);
    if (!ending) return;
    store.update((state) => ({ ...state, hidden: false, write: null }));
    send(ending, null);
  });
}

export function startSession({ send, listen, createSolver, measure, paintBackdrop }: Ports): Session {
  const plan = (state: State): State => replan(state, measure);
  // The halo is judged on the current layout, and is then itself a change to plan for.
  const store = createStore(INITIAL_STATE, (state) => adviseIfTroubled(plan(decideHalo(plan(state)))));
  followArtwork(store, paintBackdrop);
  followSearch(store, createSolver());
  followAdvice(store, createSolver(), measure);
  followWrites(store, send);

  listen("start", (message) => store.update((state) => start(state, message)));
  listen("reading", (reading) => store.update((state) => read(state, reading)));
  listen("artwork", (artwork) => store.update((state) => ({ ...state, artwork })));
  listen("selected", (keys) => store.update((state) => followSelection(state, keys)));
  listen("outcome", (outcome) => store.update((state) => receiveOutcome(state, outcome)));
  send("ready", null);

  return {
    ...store,
    send,
    measure,
    edit: (change, topic) => store.update((state) => edit(state, change, topic)),
    select(selection) {
      store.update((state) => ({ ...state, selection }));
      send("select", selection.keys);
    },
    write(name) {
      if (store.get().write) return;
      store.update((state) => ({ ...state, write: { phase: "other" }, note: null }));
      send(name, null);
    },
  };
}
