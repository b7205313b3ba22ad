// All that the panel knows. Transitions are the plain functions in this folder; ui/session/ carries out their effects.
import type { Drawing } from "../../figure/model/drawing.js";
import type { Figure, Size } from "../../figure/model/figure.js";
import type { Reading, ToPanel } from "../../plugin/messages.js";
import { DEFAULT_SETTINGS, type Key, type Pin, type Settings, type Style } from "../../figure/model/settings.js";
import type { Fix, Layout, Reason } from "../../src/layout/types.js";
import type { Problem } from "../../src/problem/types.js";
import type { Backdrop } from "../../figure/draw/backdrop.js";
import type { Plan } from "../../figure/plan/plan.js";
import { type History, startHistory } from "./history.js";
import { type Selection, selectionOf } from "./selection.js";

/** What a layout is made from. Each part is replaced and never changed, so identity tells whether it is current. */
export interface Inputs {
  figure: Figure;
  settings: Settings;
  dragged: Pin | null;
  measured: Measured | null;
}

/** Sizes that Figma reported, which hold while the text that they were taken from stays as in `basis`. */
interface Measured {
  basis: string;
  sizes: Map<string, Size>;
}

export interface Job {
  problem: Problem;
  quick: boolean;
}

export type Search = { inputs: Inputs } &
  /** A problem that the solver refused can still be exported. */
  (
    | { phase: "failed"; message: string; plan: Plan | null }
    | {
        phase: "running" | "finished" | "stopped";
        plan: Plan;
        /** Outlives edits that leave the problem as it was, such as a new colour. */
        job: Job;
        spent: number;
        /** The best so far. */
        layout: Layout | null;
      }
  );

/** What the preview shows: the last layout that placed the labels, until a newer one does or proves that none can. */
interface Shown {
  plan: Plan;
  layout: Layout;
  drawing: Drawing;
}

/** Why the rules of the current job cannot all hold, and what helps. */
export interface Advice {
  phase: "idle" | "searching" | "stopped" | "finished";
  reason: Reason | null;
  fixes: Fix[];
}

type Write =
  /** Apply is asked for, and goes out when the layout is final. */
  | { phase: "wanted"; measured: boolean }
  | { phase: "sent"; measured: boolean; inputs: Inputs }
  /** The hidden update waits for a newer reading. */
  | { phase: "rereading" }
  /** A write that needs no layout: removing the labels, or inserting the sample. */
  | { phase: "other" };

interface Note {
  tone: "done" | "error";
  message: string;
}

export interface State {
  editor: "figma" | "figjam";
  /** True through an update from the relaunch button, until it needs the user. */
  hidden: boolean;
  /** The style that a figure without a stored one starts with. */
  lastStyle: Style;
  hasWorker: boolean;
  reading: Reading | null;
  artwork: ToPanel["artwork"] | null;
  /** The artwork's colours, for as long as it is undecided whether a new figure needs a halo. */
  backdrop: Backdrop | "awaited" | null;
  history: History<Settings>;
  /** The edits to figures that were left, by boundary layer, with the settings that the document then held. */
  shelf: Map<string, { history: History<Settings>; stored: Settings | null }>;
  selection: Selection;
  hovered: Key[];
  /** The pin under the pointer, which is not yet an edit. */
  dragged: Pin | null;
  measured: Measured | null;
  search: Search | null;
  shown: Shown | null;
  advice: Advice;
  write: Write | null;
  /** How the last write ended, until the next edit. */
  note: Note | null;
}

export const NO_ADVICE: Advice = { phase: "idle", reason: null, fixes: [] };

export const INITIAL_STATE: State = {
  editor: "figma",
  hidden: false,
  lastStyle: DEFAULT_SETTINGS.style,
  hasWorker: true,
  reading: null,
  artwork: null,
  backdrop: null,
  history: startHistory(DEFAULT_SETTINGS),
  shelf: new Map(),
  selection: selectionOf([]),
  hovered: [],
  dragged: null,
  measured: null,
  search: null,
  shown: null,
  advice: NO_ADVICE,
  write: null,
  note: null,
};

export function figureOf({ reading }: State): Figure | null {
  return reading?.state === "open" ? reading.figure : null;
}
