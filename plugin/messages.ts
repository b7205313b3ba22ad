// Everything that crosses between the main thread and the panel. All of it is plain data.
import type { Drawing } from "../figure/model/drawing.js";
import type { Figure, Picture, Size } from "../figure/model/figure.js";
import type { Key, Settings, Style } from "../figure/model/settings.js";

export type Reading =
  { state: "empty"; notices: string[] } | { state: "refused"; message: string } | { state: "open"; figure: Figure };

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

export interface Preferences {
  window: Size | null;
  style: Style | null;
}

/** From the main thread to the panel. */
export interface ToPanel {
  /** Answers `ready`. With `update` the panel is hidden: it lays out, applies, and sends `close`, or `show` on trouble. */
  start: { command: "open" | "update"; editor: "figma" | "figjam"; preferences: Preferences };
  reading: Reading;
  /** The figure without its labels and leaders, bottom first, and how each `object` label looks. */
  artwork: { figure: string; pictures: Picture[]; labels: [Key, Picture][] };
  /** The items whose anchor, label or leader is selected on the canvas. */
  selected: Key[];
  /** Answers `apply`, `remove` and `insert-sample`. */
  outcome: Outcome;
}

/** From the panel to the main thread. */
export interface ToMain {
  ready: null;
  apply: { revision: string; settings: Settings; drawing: Drawing; measured: boolean };
  remove: null;
  /** Selects these items on the canvas. The figure stays open. */
  select: Key[];
  /** Gives an anchor this text layer, or with null a label made from its name. Stored by the next Apply. */
  pair: { anchor: string; text: string | null };
  /** Makes an unpaired text its own anchor. */
  "anchor-text": { text: string };
  "choose-boundary": { layer: string };
  "insert-sample": null;
  resize: Size;
  show: null;
  close: null;
}
