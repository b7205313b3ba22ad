// Everything that crosses between the main thread and the panel. All of it is plain data.
import type { Box, Point, PreviousLabel } from "../src/problem/types.js";
import type { Align, Size } from "../figure/geometry.js";
import type { Matrix } from "../figure/matrix.js";
import type { Bend } from "../figure/mend/bend.js";
import type { Drawing } from "../figure/model/drawing.js";
import type { Edits } from "../figure/model/edits.js";
import type { Figure, Layer, Picture, Typography } from "../figure/model/figure.js";
import type { Scene } from "../figure/scene/scene.js";
import type { Key, Settings, Style } from "../figure/model/settings.js";

/** An offer, which the panel shows as a sentence with one button and answers with `choose`. */
export interface Choice {
  id: string;
  message: string;
  /** The words on the button. */
  action: string;
  /** A line in figure space that the offer is about, for the preview to highlight. */
  points?: Point[];
}

/** What the user has done in the panel and not yet applied. */
export interface Unapplied {
  settings: Settings;
  edits: Edits;
}

/** What the author of a labeled drawing said by its headings and its numbering. */
export interface DrawnRules {
  groups: { name: string; members: Key[] }[];
  order: Key[];
}

/** A figure that has labels of its author's and none of ours. Sources are the ids of layers, and points are in figure space. */
export interface Drawn {
  figure: string;
  /** Changes whenever the scene does. */
  revision: string;
  scene: Scene<string>;
  page: Box;
  texts: [layer: string, typography: Typography][];
  /** Whether there is an earlier mending to take back. */
  isMended: boolean;
}

/** What mending does to one layer, in figure space. */
export interface LayerChange {
  layer: string;
  motion?: Matrix;
  /** The leaders that it draws. */
  bends?: Bend[];
  /** New words in the place of this layer. They are aligned to `at`, which is half way up their first line. */
  text?: { words: string; at: Point; angle: number; align: Align; typography: Typography };
  hide?: true;
}

export type Reading =
  | { state: "empty"; notices: string[] }
  | { state: "refused"; message: string; choices?: Choice[] }
  | {
      state: "open";
      figure: Figure;
      choices: Choice[];
      /** What `keep` had stored when this figure was opened. The panel takes it up once, on opening the figure. */
      kept?: Unapplied;
      /** The style of the old leaders that a new figure takes over. It may come later, once the user settles a doubt. */
      style?: Partial<Style>;
      rules?: DrawnRules;
      /** Whether the last Apply is still the last change to the document, so that `undo` can take it back. */
      undoable?: boolean;
    };

export type PickPurpose = "keep-clear" | "label-like" | "leader-like";

/** What a copy of a figure is for. */
export type Use = "quiz" | "key" | "translation";

export type Outcome =
  | { state: "done"; message: string }
  /** The document is as it was. */
  | { state: "failed"; message: string }
  /** The document has changed since that revision. Nothing was written, and a new reading follows. */
  | { state: "stale" }
  /**
   * Figma set some text larger than the panel had estimated, so the document is as it was. The panel lays the figure
   * out again with these sizes, by key or note id, and applies once more with `measured`.
   */
  | { state: "remeasured"; sizes: [id: string, size: Size][] };

/** How the figures of a set are numbered and listed. */
export interface SetOptions {
  numbers: "run-on" | "by-name";
  list: "each" | "one";
}

/** `remeasured` has the sizes for each figure of the request in turn. */
export type SetOutcome =
  Exclude<Outcome, { state: "remeasured" }> | { state: "remeasured"; sizes: [id: string, size: Size][][] };

export interface Preferences {
  window: Size | null;
  style: Style | null;
}

/** From the main thread to the panel. */
export interface ToPanel {
  /**
   * Answers `ready`. With `update` the panel is hidden: it lays out, applies, and sends `close`, or `show` on trouble.
   * When several figures are to be updated, `close` is answered by another `start`, and the panel begins afresh.
   */
  start: { command: "open" | "update"; editor: "figma" | "figjam"; preferences: Preferences };
  reading: Reading;
  /**
   * Several figures were opened as a set, or with null the set was left. `reading` is then about one of them at a time.
   * `settled` are the terms that had their numbers at the set's last Apply.
   */
  set: { options: SetOptions; members: { reading: Reading; toPage: Matrix; settled: Key[] }[] } | null;
  /** How far the work on a set has come. */
  progress: { doing: string; done: number; total: number };
  /** Answers `survey`. Null if the figure is gone. */
  surveyed: { reading: Reading; toPage: Matrix; pictures: Picture[] } | null;
  /** Answers `apply-set`. */
  "set-outcome": SetOutcome;
  /** The figure without its labels and leaders, bottom first; how each `object` label looks; and what stands beside it. */
  artwork: { figure: string; pictures: Picture[]; labels: [Key, Picture][]; neighbours: Picture[] };
  /** Comes before the reading that it belongs to. Null for any other kind of figure. */
  drawn: Drawn | null;
  /** Answers `picture-without`. `isBare` is false if the layers could not be left out. */
  "picture-without": { layers: string[]; pictures: Picture[]; isBare: boolean };
  /** The terms whose anchor, label or leader is selected on the canvas. */
  selected: Key[];
  /** Answers `apply`, `remove`, `undo` and `insert-sample`. It also follows a `choose` that writes to the document. */
  outcome: Outcome;
  /** Answers `pick`. A layer that cannot serve is refused with a notification, and the picking goes on. */
  picked: { purpose: PickPurpose; layer: Layer };
  /** Answers `list-fonts`, with the names of the families. */
  fonts: string[];
  /** Ends the self-check. The panel shows the report in place of all else. */
  "self-check": { failures: number; report: string };
}

/** From the panel to the main thread. */
export interface ToMain {
  ready: null;
  /** `settings`, `drawing` and `placed` describe the figure with `edits` applied. */
  apply: {
    revision: string;
    settings: Settings;
    drawing: Drawing;
    measured: boolean;
    edits: Edits;
    /** The layout as the solver gave it. It is stored, and comes back as `Figure.previous`. */
    placed: PreviousLabel[];
    /** The rules that the layout breaks, in whole sentences, for the outcome's message. */
    shortfall: string | null;
    /** Draws on a new copy beside the figure, and leaves the figure itself as it is. */
    copy?: Use;
    /** Scales the artwork first. All else describes the figure at that size, and there are no `edits`. */
    scale?: number;
  };
  /** Writes these figures of the set, all or none. `keys` are the terms of each. */
  "apply-set": { options: SetOptions; figures: (ToMain["apply"] & { figure: string; keys: Key[] })[] };
  /** Changes the author's own layers in place. `leavesPage` says that some label will stand outside the frame. */
  mend: { revision: string; changes: LayerChange[]; leavesPage: boolean };
  /** Asks for the open figure as it is, less these layers. */
  "picture-without": string[];
  /** Makes this figure of the set the open one. Null leaves the set, and keeps the open figure. */
  member: { figure: string | null };
  /** Asks for a figure of the set as it is now. */
  survey: { figure: string };
  /** Stops the opening or the writing of a set. */
  cancel: null;
  remove: null;
  /** Takes the last Apply back, if the reading says that it is `undoable`. */
  undo: null;
  /** Keeps work on this computer for when the figure with this id is next opened. Apply and Remove discard it. */
  keep: { figure: string } & Unapplied;
  /** The panel's present settings, so that readings reflect `keepClearOf`, `labelLike` and `leaderLike` before Apply. */
  settings: Settings;
  choose: { id: string };
  /**
   * Asks for the next selection on the canvas to be reported as `picked`, while the figure stays open. Null cancels.
   */
  pick: { purpose: PickPurpose } | null;
  /** Selects these terms on the canvas. The figure stays open. */
  select: Key[];
  /** Gives an anchor this text layer, or with null a label made from its name. Stored by the next Apply. */
  pair: { anchor: string; text: string | null };
  /** Makes an unpaired text its own anchor. */
  "anchor-text": { text: string };
  "choose-boundary": { layer: string };
  "insert-sample": null;
  "list-fonts": null;
  resize: Size;
  show: null;
  close: null;
}
