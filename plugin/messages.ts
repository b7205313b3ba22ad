// Everything that crosses between the main thread and the panel. All of it is plain data.
// Geometry is in figure space: along the boundary's edges from its top left corner, upright and never mirrored.
import type { Box, Point, Side } from "../src/problem/types.js";
import type { Color, Key, Settings, Style } from "./settings.js";

export interface Size {
  width: number;
  height: number;
}

export interface Layer {
  id: string;
  name: string;
}

export interface Typography {
  family: string;
  /** Figma's style name, such as "Semi Bold Italic". */
  style: string;
  size: number;
  lineHeight: number;
  color: Color;
}

/** An anchor with its label. */
export interface Item {
  key: Key;
  text: string;
  anchor: {
    /** `marker`: a small shape. `layer`: content, at whose edge the leader stops. `point`: where a text stood. */
    kind: "marker" | "layer" | "point";
    /** The leader is solved from its centre. A point has no extent. */
    box: Box;
    /** Null for a point. */
    layer: Layer | null;
    color: Color | null;
  };
  label: {
    /** `text`: the user's text layer. `object`: a frame or instance, only ever moved. `made`: our own text. */
    kind: "text" | "object" | "made";
    /** Null for a label that Apply has yet to make. */
    layer: Layer | null;
    /** Its size without any wrapping of ours. Null when Figma has not measured it. */
    size: Size | null;
    typography: Typography;
    /** Whether Apply can align and wrap it: false for objects and for missing fonts. */
    editable: boolean;
  };
  /** The containers between the boundary and the anchor, outermost first. */
  path: Layer[];
  /** Its place in Figma's layer list, from the top. */
  layerOrder: number;
  /** What the user has changed about its leader on the canvas. Apply keeps that, whatever the style says. */
  restyled?: Partial<Omit<Stroke, "halo">>;
}

/** An open figure, as it stands in the document. */
export interface Figure {
  /** The same for as long as this figure stays open, through edits and Apply. */
  id: string;
  /** Changes whenever anything that a layout depends on does. */
  revision: string;
  boundary: Layer & Size;
  /** Other layers that could serve as the boundary. */
  boundaries: Layer[];
  /** The colour that labels will stand on. */
  background: Color;
  items: Item[];
  /** Selected layers that are in no item. */
  unpaired: { anchors: Layer[]; texts: Layer[] };
  /** What the last Apply stored, less anything that names a label that is gone. Null before the first. */
  settings: Settings | null;
  /** Whether the canvas holds anything that "Remove labels" would take away. */
  labeled: boolean;
  /** Things that the user should be told, such as layers that were left alone. */
  notices: string[];
}

export type Reading =
  { state: "empty"; notices: string[] } | { state: "refused"; message: string } | { state: "open"; figure: Figure };

/** An exported picture. */
export interface Picture {
  mime: "image/png" | "image/jpeg" | "image/gif" | "image/svg+xml";
  bytes: Uint8Array;
  box: Box;
  /** Degrees clockwise about the centre of `box`. Figma exports along the page's axes, which may not be the figure's. */
  rotation?: number;
  /** Only this part of the figure shows the picture. */
  clip?: Box;
}

export type Align = "left" | "center" | "right";

/** Where an item's label goes. In a numbered figure that is its line of the legend. */
export interface LabelMark {
  key: Key;
  box: Box;
  align: Align;
  /** Whether the text is wrapped to the width of `box`. */
  wrapped: boolean;
}

export interface Stroke {
  weight: number;
  color: Color;
  /** Lengths of dash and space in turn. Empty for a solid line. */
  dash: number[];
  cornerRadius: number;
  /** A wider line beneath. */
  halo: { weight: number; color: Color } | null;
}

export interface LeaderMark {
  key: Key;
  side: Side;
  /** As drawn: from the anchor, or a layer's edge, to just short of the text. */
  points: Point[];
  /** The halo's path where it differs: it stops short of a marker, which it would wipe out. */
  haloPoints?: Point[];
  stroke: Stroke;
  /** At the first point. `size` is a dot's diameter or an arrow's length. */
  tip: { kind: "dot" | "arrow"; size: number } | null;
}

/** Text that the plugin writes, on one line. */
export interface NoteMark {
  /** Unique in the drawing and the same from one Apply to the next. Never equal to a key. */
  id: string;
  role: "heading" | "number" | "legend";
  /** For a number: the item whose leader ends at it. */
  key: Key | null;
  text: string;
  box: Box;
  align: Align;
  typography: Typography;
}

export interface BracketMark {
  name: string;
  points: Point[];
  stroke: Stroke;
}

/** What the preview shows and Apply draws. */
export interface Drawing {
  labels: LabelMark[];
  leaders: LeaderMark[];
  notes: NoteMark[];
  brackets: BracketMark[];
}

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
