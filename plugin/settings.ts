// What the user decides about a figure. The panel edits it, and the main thread stores it with the figure.
import type { Side } from "../src/problem/types.js";

/** Names one anchor with its label, for as long as the figure lives. It is the site's id in the problem. */
export type Key = string;

/** `#rrggbb`. */
export type Color = string;

export interface GroupSetting {
  id: string;
  name: string;
  members: Key[];
  enabled: boolean;
  required: boolean;
}

export interface OrderSetting {
  id: string;
  /** First to last. A step is one label, or all the labels of a group. */
  steps: ({ label: Key } | { group: string })[];
  enabled: boolean;
  required: boolean;
}

export interface Pin {
  label: Key;
  side: Side;
  /** Along the side, in figure space. Null pins the side alone. */
  port: number | null;
}

/** A length that is null follows the size of the text. */
export interface Arrangement {
  sides: Side | "left-right" | "top-bottom";
  objective: "length" | "bends";
  positions: "sliding" | "even";
  leader: "auto" | "elbow" | "straight";
  strict: boolean;
  gap: number | null;
  margin: number | null;
  /** Null lets the labels reach as far past the ends of a side as they need. */
  overhang: number | null;
}

/** A length that is null follows the size of the text. */
export interface Style {
  weight: number | null;
  /** Null takes the colour of the text. */
  color: Color | null;
  dash: "solid" | "dashed" | "dotted";
  cornerRadius: number | null;
  /** `auto` is a dot where the anchor has no marker of its own. */
  tip: "auto" | "dot" | "arrow" | "none";
  /** Space between a leader and its text. */
  air: number | null;
  halo: boolean;
  colorByGroup: boolean;
  groupMarks: "none" | "headings" | "brackets";
  /** Null leaves the text's own line breaks. */
  wrapWidth: number | null;
  numbered: boolean;
  /** FigJam only: native connectors in place of vectors. */
  connectors: boolean;
}

export interface Settings {
  groups: GroupSetting[];
  orders: OrderSetting[];
  pins: Pin[];
  arrangement: Arrangement;
  style: Style;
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
