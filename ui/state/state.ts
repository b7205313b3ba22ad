// All that the panel knows. Transitions are the plain functions in this folder; ui/session/ carries out their effects.
import type { Seen } from "../../figure/picture/see.js";
import type { Size } from "../../figure/geometry.js";
import type { Matrix } from "../../figure/matrix.js";
import type { Drawing } from "../../figure/model/drawing.js";
import { applyEdits, NO_EDITS } from "../../figure/model/edits.js";
import type { Figure } from "../../figure/model/figure.js";
import { DEFAULT_SETTINGS, type Key, type Look, type Style } from "../../figure/model/settings.js";
import type { LayoutRequest, Solved } from "../../figure/plan/lay-out.js";
import type { Plan } from "../../figure/plan/plan.js";
import type { ReadOptions, TermReading } from "../../figure/table/term-readings.js";
import type { Run } from "../../figure/text/runs.js";
import type { Choice, PickPurpose, Reading, SetOptions, ToPanel, Unapplied, Use } from "../../plugin/messages.js";
import type { Layout, Reason } from "../../src/layout/types.js";
import type { Point, PreviousLabel } from "../../src/problem/types.js";
import type { Remedy } from "./fixes.js";
import { type History, startHistory } from "./history.js";
import { type Selection, selectionOf } from "./selection.js";

/**
 * A step of the undo history. It includes the layout that it was solved from, so that Undo gives exactly the same
 * layout.
 */
export interface Checkpoint extends Unapplied {
  previous: PreviousLabel[] | undefined;
}

/** What a layout is made from. Each part is replaced and never changed, so identity tells whether it is current. */
export interface Inputs {
  /** The figure as the document has it. */
  stored: Figure;
  checkpoint: Checkpoint;
  traced: State["traced"];
  measured: Measured | null;
}

/** Sizes that Figma reported, which hold while the text that they were taken from stays as in `basis`. */
interface Measured {
  basis: string;
  sizes: Map<string, Size>;
}

export interface SearchJob {
  request: LayoutRequest;
  /** Under a drag, the first good layout will do. */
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
        job: SearchJob;
        spent: number;
        /** The best so far. */
        solved: Solved | null;
      }
  );

export interface Shown {
  plan: Plan;
  layout: Layout;
  drawing: Drawing;
}

/** The figure in a look that it does not have. */
export interface Thumbnail {
  inputs: Inputs;
  /** Null if the solver refused it. There is no `request` if the search was left before its end. */
  tried: { request?: LayoutRequest; isRough?: boolean; solved: Solved; plan: Plan; drawing: Drawing } | null;
}

/** A group that costs a long detour, and the parts that it would fall into. */
export interface GroupSplit {
  group: string;
  parts: Key[][];
  /** Of the leaders' length, from 0 to 1. */
  saving: number;
}

/** Why the rules of the current job cannot all hold and what helps, or which of them cost too much. */
export interface Advice {
  phase: "idle" | "searching" | "stopped" | "finished";
  reason: Reason | null;
  fixes: Remedy[];
  splits: GroupSplit[];
}

type Write =
  /** Apply is asked for, and goes out when the layout is final. */
  | { phase: "wanted"; measured: boolean }
  | { phase: "sent"; measured: boolean; inputs: Inputs; placed: PreviousLabel[]; scale?: number }
  /** The main thread is writing all the figures of the set. */
  | { phase: "set" }
  /** The hidden update waits for a newer reading. */
  | { phase: "rereading" }
  /** The writes that need no layout. */
  | { phase: "undo" | "remove" | "insert-sample" | "mend" };

interface Note {
  tone: "done" | "error";
  message: string;
}

/** What the next click in the preview gives an anchor to. */
type Placing =
  /** The first waiting term that has not been passed over. */
  { kind: "term"; skipped: Key[] } | { kind: "new-label" } | { kind: "further-anchor"; key: Key; endsSpan?: boolean };

/** The name that is being typed: a label's, or that of one to be made at a point. */
export type Naming = { in: "list" | "preview"; key: Key } | { in: "preview"; point: Point };

/** A pasted text that can be read in several ways. */
export interface Paste {
  readings: TermReading[];
  chosen: number;
  options: ReadOptions;
  /** Whether it has tags or stars that could be read as emphasis. */
  offersMarkup: boolean;
  /** The notice about the file that it came from, if any. */
  notice: string | undefined;
  /** The topic of its step in the history. */
  topic: string;
  before: Checkpoint;
  after: Checkpoint;
}

/** A figure of a set. */
export interface Member {
  id: string;
  /** Out of date while this figure is the one that is shown. */
  state: State;
  toPage: Matrix;
  /** The terms that had their numbers at the set's last Apply. */
  settled: Key[];
  /** The numbers that the set has put among its edits. `isBare`: the user had no edit of that term. */
  given: { key: Key; text: string; number: string; isBare: boolean }[];
}

export interface FigureSet {
  options: SetOptions;
  members: Member[];
  /** The shown figure as the others were last brought into line with it. Null until they first are. */
  shared: { checkpoint: Checkpoint | null; stored: Figure | null } | null;
}

export interface State {
  set: FigureSet | null;
  /** How far the opening or the Apply of a set has come. */
  progress: ToPanel["progress"] | null;
  editor: "figma" | "figjam";
  /** True through an update from the relaunch button, until it needs the user. */
  hidden: boolean;
  /** The style that a figure without a stored one starts with. */
  lastStyle: Style;
  /** While the Apply is for a copy: the history to go back to, and the checkpoint that the copy gets. */
  copy?: { as: Use; history: History<Checkpoint>; checkpoint: Checkpoint };
  hasWorker: boolean;
  reading: Reading | null;
  artwork: ToPanel["artwork"] | null;
  drawn: ToPanel["drawn"];
  /** The figure whole, and less the layers that mending changes. */
  drawnPictures: { whole?: ToPanel["picture-without"]; rest?: ToPanel["picture-without"] };
  /** The work on a figure as drawn. New `wording`, and the `names` of outlined texts, are by the ids of labels. */
  asDrawn: { isChosen?: boolean; wording: Map<string, string>; names: Map<string, string>; remarks: string[] };
  /** What the open figure's pictures show. Pictures that cannot be read show nothing. */
  traced: ({ pictures: object } & Partial<Seen>) | null;
  /** A new figure's look is `awaited`, then `proposed`. It is `settled` once it is stored or the user has chosen. */
  look: "awaited" | "proposed" | "settled";
  history: History<Checkpoint>;
  /** The work on figures that were left, by boundary layer, with what the document then held. */
  shelf: Map<string, { history: History<Checkpoint>; stored: Figure }>;
  /** How things stood before the last Apply, for when it is taken back. */
  beforeApply: { history: History<Checkpoint>; stored: Figure } | null;
  /** The checkpoint that the panel would have started from without the work kept from last time. */
  withoutKept: Checkpoint | null;
  selection: Selection;
  hovered: Key[];
  /** The edit under the pointer, which is not yet in the history. `fromPart`: the label lay on its part. */
  dragged: { key: Key; part: "label" | "anchor"; checkpoint: Checkpoint; fromPart?: boolean } | null;
  placing: Placing | null;
  naming: Naming | null;
  /** What has been typed so far, which counts for as long as its naming lasts. */
  typed: { naming: Naming; runs: Run[] } | null;
  /** What the next selection on the canvas is for. */
  picking: PickPurpose | null;
  /** The names of the layers that were picked, by id. */
  pickedNames: Map<string, string>;
  /** The notices that the user has closed, and the one that they are pointing at. */
  dismissed: string[];
  pointedChoice: string | null;
  /** What came of the last list of terms. */
  report: { lines: string[]; isError: boolean; paste?: Paste } | null;
  measured: Measured | null;
  search: Search | null;
  /** What the preview shows: the last layout that placed the labels, until a newer one does or proves that none can. */
  shown: Shown | null;
  thumbnails: Partial<Record<Look, Thumbnail>>;
  advice: Advice;
  write: Write | null;
  /** How the last write ended, until the next edit. */
  note: Note | null;
}

export const NO_ADVICE: Advice = { phase: "idle", reason: null, fixes: [], splits: [] };

export const INITIAL_STATE: State = {
  set: null,
  progress: null,
  editor: "figma",
  hidden: false,
  lastStyle: DEFAULT_SETTINGS.style,
  hasWorker: true,
  reading: null,
  artwork: null,
  drawn: null,
  drawnPictures: {},
  asDrawn: { wording: new Map(), names: new Map(), remarks: [] },
  traced: null,
  look: "settled",
  history: startHistory({ settings: DEFAULT_SETTINGS, edits: NO_EDITS, previous: undefined }),
  shelf: new Map(),
  beforeApply: null,
  withoutKept: null,
  selection: selectionOf([]),
  hovered: [],
  dragged: null,
  placing: null,
  naming: null,
  typed: null,
  picking: null,
  pickedNames: new Map(),
  dismissed: [],
  pointedChoice: null,
  report: null,
  measured: null,
  search: null,
  shown: null,
  thumbnails: {},
  advice: NO_ADVICE,
  write: null,
  note: null,
};

/** The open figure as the document has it. */
export function storedFigure({ reading }: State): Figure | null {
  return reading?.state === "open" ? reading.figure : null;
}

/** The open figure as the user has edited it. */
export function editedFigure(state: State): Figure | null {
  const stored = storedFigure(state);
  return stored && applyEdits(stored, state.history.present.edits);
}

export function choicesOf({ reading, dismissed }: State): Choice[] {
  return ((reading?.state !== "empty" && reading?.choices) || []).filter(({ id }) => !dismissed.includes(id));
}
