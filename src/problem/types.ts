/** A side of the frame. y grows downward. */
export type Side = "left" | "right" | "top" | "bottom";

export type Point = [x: number, y: number];

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A point to be labeled. */
export interface Site {
  id: string;
  x: number;
  y: number;
  /** The label's size. Its text is used only to name it in messages. */
  label: { text?: string; width: number; height: number };
  /** Pins the label to one of the sides on offer. */
  side?: Side;
  /** Pins the label's middle to this y (on top and bottom, x). On two sides it needs `side`. */
  port?: number;
}

/** Labels that should be consecutive on one side. Groups may nest and overlap. */
export interface Group {
  name?: string;
  sites: readonly string[];
  /** Breaks only when giving up everything that is not required would not save it. */
  required?: boolean;
  /** Room to keep free before each run of the group's labels, for a heading. */
  heading?: number;
}

/** Every site of a step comes before every site of each later step. A step is one id or several. */
export interface Sequence {
  name?: string;
  sequence: readonly (string | readonly string[])[];
  required?: boolean;
}

/** `[a, b]` puts a above b (on top and bottom, left of b). Orders bind only between labels on the same side. */
export type Order = readonly [before: string, after: string] | Sequence;

export interface Options {
  /** Any one side, left + right, or top + bottom. Default `["right"]`. */
  sides?: readonly Side[];
  /** What to minimise after clashes and breaks. Default `"length"`. */
  objective?: "length" | "bends";
  /** `"auto"`, the default, draws elbows, and steps where elbows would clash. */
  leader?: "auto" | "elbow" | "straight";
  /** True: every rule, or no layout. False, the default: break as little as possible. */
  strict?: boolean;
  /** Least space between two labels. Default 2. */
  gap?: number;
  /** Least space between two leaders. Default 3. */
  clearance?: number;
  /** Space between the frame and the labels. Default 16. */
  margin?: number;
  /** How far labels may reach past either end of a side. Default `"auto"`: as far as they need. */
  overhang?: number | "auto";
  /** The only ports that a side may use. A side without a list slides over whole pixels. */
  candidates?: Partial<Record<Side, readonly number[]>>;
}

export interface Problem {
  frame: Box;
  sites: readonly Site[];
  groups?: readonly Group[];
  orders?: readonly Order[];
  options?: Options;
}
