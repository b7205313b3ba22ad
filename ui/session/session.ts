// Joins the state to the main thread and the solver. It needs no DOM, and runs the same while the panel is hidden.
import type { Settings } from "../../figure/model/settings.js";
import { LOOKS } from "../../figure/plan/looks.js";
import type { Measure } from "../../figure/text/measure.js";
import type { ToPanel } from "../../plugin/messages.js";
import type { Solver } from "../solver/client.js";
import { endDuplicating } from "../state/duplicating.js";
import { edit, withHistory } from "../state/editing.js";
import { redo, undo } from "../state/history.js";
import { decideLook } from "../state/looks.js";
import { start } from "../state/opening.js";
import { receivePicked } from "../state/picking.js";
import { resumePlacing, stopWhenPlaced } from "../state/placing.js";
import { followSelection, pruneSelection, selectedOnCanvas } from "../state/reading.js";
import { replan } from "../state/searching.js";
import type { Selection } from "../state/selection.js";
import { openSet, readInSet, receiveInSet } from "../state/set.js";
import { share } from "../state/sharing.js";
import { INITIAL_STATE, type Inputs, type State } from "../state/state.js";
import { adviseIfDue } from "../state/trouble.js";
import { canUndoApply } from "../state/writing.js";
import { applyFit, findFit, type Fitted } from "./fit-width.js";
import { followAdvice } from "./follow-advice.js";
import { followArtwork, type TracePictures } from "./follow-artwork.js";
import { followDocument, type Send } from "./follow-document.js";
import { followLooks } from "./follow-looks.js";
import { followSearch } from "./follow-search.js";
import { followSet } from "./follow-set.js";
import { createStore, type Store } from "./store.js";

export interface PanelHost {
  send: Send;
  listen: <Name extends keyof ToPanel>(name: Name, handler: (payload: ToPanel[Name]) => void) => void;
  createSolver: () => Solver;
  /** How many thumbnails may be solved at once. */
  spareThreads: number;
  measure: Measure;
  tracePictures: TracePictures;
}

export interface Session extends Store {
  send: Send;
  measure: Measure;
  /** The font families that Figma offers. */
  fonts(): Promise<string[]>;
  edit(change: (settings: Settings) => Settings, topic?: string): void;
  /** Selects in the panel and on the canvas. */
  select(selection: Selection): void;
  write(name: "undo" | "remove" | "insert-sample"): void;
  /** The size of artwork at which the figure is this wide. It changes nothing, and a later call supersedes it. */
  findFit(inputs: Inputs, width: number): Promise<Fitted>;
  applyFit(fit: Fitted): void;
  /** Takes back the last thing that the user did, be it an edit or Apply. */
  undo(): void;
  redo(): void;
}

export function startSession({ send, listen, createSolver, spareThreads, measure, tracePictures }: PanelHost): Session {
  const plan = (state: State): State => replan(state, measure);
  // The look is chosen from the current layout, and choosing it needs a new plan.
  const stages = [endDuplicating, pruneSelection, stopWhenPlaced, share, plan, decideLook, plan, adviseIfDue];
  const store = createStore(INITIAL_STATE, (first) => stages.reduce((state, stage) => stage(state), first));
  followArtwork(store, tracePictures);
  followSearch(store, createSolver());
  followAdvice(store, createSolver(), measure);
  followLooks(store, Array.from({ length: Math.min(spareThreads, LOOKS.length - 1) }, createSolver), measure);
  followDocument(store, send);
  followSet(store, { send, listen, createSolver, measure, tracePictures });

  listen("start", (message) => store.update((state) => start(state, message)));
  listen("reading", (reading) => store.update((state) => resumePlacing(state, readInSet(state, reading))));
  listen("set", (set) => store.update((state) => openSet(state, set)));
  listen("artwork", (artwork) => store.update((state) => ({ ...state, artwork })));
  listen("drawn", (drawn) => store.update((state) => ({ ...state, drawn })));
  listen("picture-without", (picture) => {
    const which = picture.layers.length === 0 ? "whole" : "rest";
    store.update((state) => ({ ...state, drawnPictures: { ...state.drawnPictures, [which]: picture } }));
  });
  listen("selected", (keys) => store.update((state) => followSelection(state, keys)));
  listen("picked", (picked) => store.update((state) => receivePicked(state, picked)));
  listen("outcome", (outcome) => store.update((state) => receiveInSet(state, outcome)));
  const fonts = new Promise<string[]>((resolve) => listen("fonts", resolve));
  send("ready", null);

  const write: Session["write"] = (phase) => {
    if (store.get().write) return;
    store.update((state) => ({ ...state, write: { phase }, note: null }));
    send(phase, null);
  };
  // Undo and redo are off during a write, because its outcome refers to the history at the time it was sent.
  const travel = (step: typeof undo): void =>
    store.update((state) =>
      state.write && state.write.phase !== "wanted"
        ? state
        : resumePlacing(state, withHistory(state, step(state.history))),
    );
  let fitter: Solver | undefined;
  return {
    ...store,
    findFit: (inputs, width) => findFit(inputs, width, (fitter ??= createSolver()), measure),
    applyFit: (fit) => applyFit(store, send, fit),
    send,
    measure,
    write,
    fonts() {
      send("list-fonts", null);
      return fonts;
    },
    edit: (change, topic) => store.update((state) => edit(state, change, topic)),
    select(selection) {
      const before = selectedOnCanvas(store.get());
      store.update((state) => ({ ...state, selection }));
      const keys = selectedOnCanvas(store.get());
      if (keys.length + before.length > 0) send("select", keys);
    },
    undo: () => (canUndoApply(store.get()) ? write("undo") : travel(undo)),
    redo: () => travel(redo),
  };
}
