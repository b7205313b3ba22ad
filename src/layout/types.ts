import type { Box, Options, Point, Side } from "../problem/types.js";

/**
 * - `optimal`: every rule holds, and no better layout exists. Proven.
 * - `feasible`: every rule holds; the search did not prove the layout best.
 * - `relaxed`: a layout with the breaks or clashes that it lists. Never with `strict`.
 * - `infeasible`: no layout exists. Proven.
 * - `unknown`: the search stopped with neither a layout nor a proof.
 */
export type Status = "optimal" | "feasible" | "relaxed" | "infeasible" | "unknown";

export interface PlacedLabel {
  id: string;
  side: Side;
  box: Box;
  /** From the site to the port. */
  leader: Point[];
  /** The leaders from the site's `alsoAt`, in that order, or the one from its `spanTo`. */
  moreLeaders?: Point[][];
  /** Present if the label lies on its part. Its leader is then its site twice, and its side means nothing. */
  on?: "part";
  /**
   * For curved and wavy leaders, in the order of `leader` and `moreLeaders`, which are points along them: the four
   * points of each one's cubic Bézier curve. Empty for a leader that was given as a `route`.
   */
  curves?: Point[][];
  /** True if the label is turned a quarter. `box` is then the turned one. */
  rotated?: boolean;
}

/** A group or an order, by its place in the problem's `groups` or `orders`. */
export interface Constraint {
  kind: "group" | "order";
  index: number;
}

export interface Broken extends Constraint {
  /** The members of a group, or the labels that stand out of order. */
  sites: string[];
}

export interface Reason {
  /**
   * - `contradiction`: the constraints exclude each other wherever the sites are.
   * - `crossing`: they could hold, but only with leaders that clash or, if `traded`, that are too long.
   * - `room`: the labels do not fit.
   * - `undecided`: the search stopped before it knew.
   */
  kind: "contradiction" | "crossing" | "room" | "undecided";
  /** For people, in the problem's own label texts and group names. */
  message: string;
  /** The ids of the sites involved. */
  sites: string[];
  /** The groups and orders that cannot all hold. Empty when the sites and pins alone are the cause. */
  constraints: Constraint[];
  /** Proven: without any one of `constraints`, the rest no longer contradict each other, or cross. */
  minimal: boolean;
  /** For `room`: the pixels that are missing, where more length would help. */
  shortfall?: number;
  /** True if the constraints can all hold, and gave way to `breakPrice` or `nearSides`. Only from `explain`. */
  traded?: boolean;
}

export interface Layout {
  status: Status;
  /** One for each site, in the order of the sites. Empty when `infeasible` or `unknown`. */
  labels: PlacedLabel[];
  length: number;
  bends: number;
  breaks: number;
  /** The limit that was used. */
  overhang: number;
  broken: Broken[];
  /** Pairs of ids whose leaders cross or crowd. */
  clashes: [string, string][];
  /** Each leader through an obstacle, by its site's id and the place in `obstacles`. Present if there are obstacles. */
  strikes?: { site: string; obstacle: number }[];
  /**
   * With breaks and no proof: no layout has fewer breaks than this. Where the exact search drew the layout, the bound
   * is for elbows without a clash, as its proofs are.
   */
  leastBreaks?: number;
  /**
   * What the layout costs its reader, by cause, in pixels of leader. Absent for a plain problem that asks only for short
   * leaders. The names and prices are a matter of taste, and may change between releases.
   */
  terms?: Record<string, number>;
  /** Whether a complete search stands behind the result. For `relaxed`: no layout of elbows breaks less. */
  proven: boolean;
  /** Why there is no layout. Present when `infeasible` or `unknown`. */
  reason?: Reason;
}

/**
 * A change that was tried, and after which every rule held. Where the labels did not fit and `strict` is off, it is
 * enough that they fit without a clash. With a `breakPrice`, rules may still give way to it. `message` suits a button.
 */
export type Fix = { message: string } & (
  | { kind: "sides" | "room" | "leader"; options: Options }
  | { kind: "drop"; constraints: Constraint[] }
  | { kind: "unpin"; sites: string[] }
);

export interface Explanation {
  reason: Reason;
  fixes: Fix[];
  /** True if `steps` ran out before every change was tried to its end. */
  cutShort?: boolean;
}

export interface ExplainOptions extends Watcher {
  /** The result of `solve` for this very problem, if it is at hand. */
  layout?: Layout;
  /** The most work to spend, in the unit of `Progress.steps`. About a second's worth is always allowed. */
  steps?: number;
}

/** A group or an order without which the leaders were found to be much shorter. */
export interface Detour {
  constraint: Constraint;
  /** For a group, the runs of consecutive labels that it falls into. Empty for an order. */
  parts: string[][];
  /** The length that is saved, in pixels and as a share of the whole, from 0 to 1. */
  saving: number;
  share: number;
  /** The breaks of the shorter layout, those of this constraint among them. */
  breaks: number;
  message: string;
}

export interface Progress {
  /** The share of the work budget that is spent, from 0 to 1. Most searches end long before 1. */
  spent: number;
  /** The work done so far, in steps. Every report has this count, which is the same on every machine. */
  steps?: number;
  /** Present when the search has found a better layout since its last report. */
  layout?: Layout;
}

export interface Watcher {
  onProgress?: (progress: Progress) => void;
}

export interface SolveOptions extends Watcher {
  /** Spends a small share of the usual work, for a sketch. It may have clashes and breaks that a full search avoids. */
  rough?: boolean;
}
