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
  /**
   * The label's size. Its text is used only to name it in messages. On the left and right, the leader meets it `portY`
   * below its top edge, which by default is half its height.
   */
  label: { text?: string; width: number; height: number; portY?: number };
  /** Pins the label to one of the sides on offer. */
  side?: Side;
  /** Pins the label's middle to this y (on top and bottom, x). On two sides it needs `side`. */
  port?: number;
  /** With `side`: pins the port to this very point. */
  portAt?: Point;
  /** With `portAt`: the leader as it must be drawn, from the site to that point. */
  route?: readonly Point[];
  /** The leader starts anywhere on this box's edge. */
  within?: Box;
  /** The leader may start at any one of these in place of `x`, `y`. */
  orAt?: readonly Point[];
  /** Further points, each with a leader to the same port. */
  alsoAt?: readonly Point[];
  /** The label names the stretch from the site to this point. Its two leaders make a bracket, with it at the middle. */
  spanTo?: Point;
  /** The label lies on its part, with its middle here and no leader. Groups and orders pass it over. */
  onPart?: Point;
}

/** Labels that should be consecutive on one side. Groups may nest and overlap. */
export interface Group {
  name?: string;
  sites: readonly string[];
  /** Breaks only when giving up everything that is not required would not save it. */
  required?: boolean;
  /** Room to keep free before each run of the group's labels, for a heading. */
  heading?: number;
  /** How far that heading reaches outward. The page and the obstacles must leave it so much room. */
  headingWidth?: number;
  /** Room to keep free beyond the group's labels, for a bracket: `width` beside the figure, `height` above and below. */
  bracket?: { width: number; height: number };
}

/** Every site of a step comes before every site of each later step. A step is one id or several. */
export interface Sequence {
  name?: string;
  sequence: readonly (string | readonly string[])[];
  required?: boolean;
}

/** `[a, b]` puts a above b (on top and bottom, left of b). See `ordersAcrossSides` for labels on different sides. */
export type Order = readonly [before: string, after: string] | Sequence;

export interface Options {
  /** Any of the four. Default `["right"]`. */
  sides?: readonly Side[];
  /** What to minimise after clashes and breaks. Default `"length"`. */
  objective?: "length" | "bends";
  /** `"auto"`, the default, draws elbows, and steps where elbows would clash. `"angled"` is a slant, then level. */
  leader?: "auto" | "elbow" | "straight" | "angled" | "curved" | "wavy";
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
  /** What the labels stand round: the `"frame"`, by default, or the problem's `"outline"`. */
  boundary?: "frame" | "outline";
  /** On a frame, how many rows deep the top and bottom may go. Default 1. */
  rows?: number;
  /** Turns the labels on top and bottom a quarter. Default false. */
  rotate?: boolean;
  /** The length that a break is worth. Left out, the fewest breaks come first, whatever their length. */
  breakPrice?: number;
  /** Whether an ordered pair on different sides is `"free"`, as by default, or counts as a `"break"`. */
  ordersAcrossSides?: "free" | "break";
  /**
   * True: no leader crosses the picture for the sake of an order that is not required, and a long sequence may run on
   * from the left column to the right. Default false.
   */
  nearSides?: boolean;
  /** Labels stay inside this box. */
  page?: Box;
  /** Labels stay inside this box if they can, and else as near to it as they can. */
  sheet?: Box;
  /** What messages call the page. Default `"page"`. */
  pageName?: string;
  /**
   * With the leader `"auto"`: where sites crowd, a leader may slip out between two pins, fan out or slant, if that
   * reads better than elbows and steps. Default false.
   */
  reroute?: boolean;
  /** How far a slanted leader should pass from the sites of others, such as the radius of a dot and some air. */
  berth?: number;
  /** Lifts the budget of work from the exact searches, which then run until they have a proof. Default false. */
  exhaustive?: boolean;
}

/** Where a label stood in an earlier layout. Each of a layout's `labels` is one. */
export interface PreviousLabel {
  id: string;
  side: Side;
  leader: readonly Point[];
  /** Read only for a span, to tell whether its second end has moved. */
  moreLeaders?: readonly (readonly Point[])[];
  /** A label that lay on its part has no place to keep among the others. */
  on?: "part";
}

/** What a picture shows, as a grid of square cells in rows from the top. */
export interface Ground {
  box: Box;
  columns: number;
  /** From 0 to 255: how much of each cell lies on edges of the drawing. Leaders pay for what they cross. */
  detail: ArrayLike<number>;
  /** Not 0 where no label may stand. Along an outline, labels keep off these cells in place of the outline. */
  solid: ArrayLike<number>;
}

export interface Problem {
  frame: Box;
  sites: readonly Site[];
  groups?: readonly Group[];
  orders?: readonly Order[];
  /** The artwork's outer edges, as polygons. */
  outline?: readonly (readonly Point[])[];
  ground?: Ground;
  /** The separate drawings of a plate. A label stays with those that it points into. */
  panels?: readonly Box[];
  /** Sequences of ids that hold where that is cheap. They yield to groups and orders, and never count as broken. */
  preferredOrders?: readonly (readonly string[])[];
  /** Labels never cover these, and leaders avoid them. */
  obstacles?: readonly Box[];
  /** Labels keep these places, unless an edit forces a move or a move gains a great deal. */
  previous?: readonly PreviousLabel[];
  options?: Options;
}
