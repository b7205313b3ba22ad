// What the user decides about a figure. The panel edits it, and the main thread stores it with the figure.
import type { Group, Options, Order, Point, Side, Site } from "../../src/problem/types.js";
import type { Sequence } from "./numbers.js";
import type { Wording } from "./wording.js";

/** Names one anchor with its label, for as long as the figure lives. It is the site's id in the problem. */
export type Key = string;

/** `#rrggbb`. */
export type Color = string;

export interface Typography {
  family: string;
  /** Figma's style name, such as "Semi Bold Italic". */
  style: string;
  size: number;
  lineHeight: number;
  color: Color;
}

export type ChosenType = Partial<Pick<Typography, "family" | "size" | "color">>;

export interface GroupSetting {
  id: string;
  name: string;
  members: Key[];
  enabled: boolean;
  required: boolean;
  /** Left out, it is the colour of the group's place in the list. */
  color?: Color;
}

export interface OrderSetting {
  id: string;
  /** What messages call it. */
  name?: string;
  /** First to last. A step is one label, or all the labels of a group. */
  steps: ({ label: Key } | { group: string })[];
  enabled: boolean;
  required: boolean;
  /** Whether it says nothing of labels on different sides, as in a figure that an earlier release laid out. */
  withinSides?: boolean;
}

export interface Pin {
  label: Key;
  side: Side;
  /** Along the side, in figure space. Null pins the side alone. */
  port: number | null;
  /** Pins the label to this very spot: the middle of its inner edge, as drawn. */
  at?: Point;
  /** With `at`: the leader as the user bent it, from the anchor to the label. */
  route?: Point[];
  /** With `at`: the label's middle. If that is on its part or the label covers its anchor, it lies there with no leader. */
  onPart?: Point;
}

/** How a label names its part: by a leader, by lying on it, or by a bracket between its first two anchors. */
export interface Shown {
  label: Key;
  as: "leader" | "part" | "span";
}

/** One side, or several joined by hyphens in the order left, right, top, bottom. */
export type Sides = Side | `${Side}-${string}`;

/** A named bundle of settings. */
export type Look = "columns" | "outline" | "all-round" | "pinout" | "numbered";

/** A length that is null follows the size of the text. */
export interface Arrangement {
  sides: Sides;
  objective: "length" | "bends";
  positions: "sliding" | "even";
  leader: "auto" | "elbow" | "straight" | "angled" | "curved" | "wavy";
  strict: boolean;
  gap: number | null;
  margin: number | null;
  /** Null lets the labels reach as far past the ends of a side as they need. */
  overhang: number | null;
  boundary?: "frame" | "outline";
  /** How many rows deep the top and bottom may go. */
  rows?: number;
  /** Turns the labels on top and bottom a quarter. */
  rotate?: boolean;
  /** The length that a break is worth. Left out, groups and orders are kept wherever they can be. */
  breakPrice?: number;
  /** The ids of further layers that labels and leaders keep clear of. */
  keepClearOf?: string[];
  /** Keeps the labels inside the figure's artboard. */
  onArtboard?: boolean;
}

/** The list of a numbered figure, as a table. */
export interface Legend {
  /** `auto` takes the side that has room. A point is the top left corner to which the user dragged it, in figure space. */
  place: "auto" | "below" | "right" | "none" | Point;
  /** The names of the terms' `fields` that get a column, or "detail", "number" or "name". "number=Item" gives a heading. */
  columns?: string[];
}

/** A length that is null follows the size of the text. */
export interface Style {
  /** The font, size and colour of every label. Each keeps its own for what is left out. */
  type?: ChosenType;
  weight: number | null;
  /** Null takes the colour of the text. */
  color: Color | null;
  dash: "solid" | "dashed" | "dotted";
  cornerRadius: number | null;
  /** `auto` is a dot where the anchor has no marker of its own. */
  tip: "auto" | "dot" | "arrow" | "none";
  /** The diameter of a dot. Left out, it follows the size of the text. */
  dotSize?: number;
  /** Space between a leader and its text. */
  air: number | null;
  /** An edge along the whole of every leader. */
  halo: boolean;
  /** Leaders keep their colour even where the artwork hides them. */
  plainLeaders?: boolean;
  /** Light dots, and a line where a heading's group ends. Every look sets it; a figure stored without it stays as it was. */
  fine?: boolean;
  colorByGroup: boolean;
  groupMarks: "none" | "headings" | "brackets";
  /** Headings indent nothing, and on top and bottom stand in the row, in the room that the problem keeps for them. */
  flushHeadings?: boolean;
  /** Null wraps long labels to suit the figure. Without a look, it wraps only those of the plugin's making. */
  wrapWidth: number | null;
  /** How the type of a detail differs from that of its name. Without a size, it is a little smaller. */
  detail?: Partial<Typography>;
  numbered: boolean;
  /** How terms that have no number get one. Left out, they go on from those that have, or count from 1. */
  numbering?: Sequence;
  /** A figure stored without it keeps the plain list that it had. */
  legend?: Legend;
  /** FigJam only: native connectors in place of vectors. */
  connectors: boolean;
  /** What a span is drawn as. Left out, it is a square bracket. */
  spans?: "bracket" | "brace";
  /** Names lie on their parts, with no leader, where they fit. */
  onParts?: boolean;
  /** A circle round each number, or round each label where there are no numbers. */
  balloons?: boolean;
  /** With `numbered`: a line to write on at each number, and no name anywhere. */
  blanks?: boolean;
  /** The id of a text layer or a component that labels of the plugin's making copy. */
  labelLike?: string;
  /** The id of a layer whose stroke the leaders copy, with its paint style or variable. */
  leaderLike?: string;
}

/** What a file or a flag tells the solver outright. It overrules what planning works out. A document stores none. */
export interface Stated {
  options?: Options;
  /** By the keys of their terms. */
  sites?: (Partial<Site> & { id: Key })[];
  /** By the ids of their settings. */
  groups?: (Partial<Group> & { id: string })[];
  /** In place of all the orders. */
  orders?: readonly Order[];
  /** The boundary is the solver's frame, and options that are left out have the library's defaults. */
  literal?: boolean;
  /** With `literal`: those defaults do not follow the size of the text, since the labels were sized for them. */
  sized?: boolean;
  /** With `literal`: the problem is stated in full, and is never given more room. */
  complete?: boolean;
  /** A style that is left out is that of the first release, and not the panel's. */
  unstyled?: boolean;
}

export interface Settings {
  groups: GroupSetting[];
  orders: OrderSetting[];
  pins: Pin[];
  /** The labels for which the user has chosen. */
  shown?: Shown[];
  /** Labels with a colour of their own, for both text and leader. */
  colors?: { label: Key; color: Color }[];
  arrangement: Arrangement;
  style: Style;
  /** The look that these settings began from. Without one the artwork is not looked at: only its box counts. */
  look?: Look;
  /** Terms that have yet to be given an anchor. Groups and orders may already name them. */
  waiting?: ({ key: Key } & Wording)[];
  /** Rows of other figures that this one's legend lists too, each with its `number`. */
  moreRows?: Wording[];
  stated?: Stated;
}

export const DEFAULT_SETTINGS: Settings = {
  groups: [],
  orders: [],
  pins: [],
  arrangement: {
    sides: "left-right",
    objective: "length",
    positions: "sliding",
    leader: "auto",
    strict: false,
    gap: null,
    margin: null,
    overhang: null,
  },
  style: {
    weight: null,
    color: null,
    dash: "solid",
    cornerRadius: null,
    tip: "auto",
    air: null,
    halo: false,
    colorByGroup: false,
    groupMarks: "none",
    wrapWidth: null,
    numbered: false,
    connectors: false,
  },
};
