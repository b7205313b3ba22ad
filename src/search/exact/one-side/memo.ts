import { EPSILON } from "../../../problem/limits.js";
import type { SideMember } from "./subproblem.js";

const ROW = 4;

/** A stretch of the side. */
export interface Window {
  readonly top: number;
  readonly bottom: number;
}

/** No layout costs less than `bound`. That includes the price of `breaks`, which are counted apart as well. */
export interface Bound {
  bound: number;
  breaks: number;
}

export function raise(known: Bound, bound: number, breaks: number): void {
  if (bound <= known.bound) return;
  known.bound = bound;
  known.breaks = breaks;
}

/** A layout of a block: its pivot's port, the layouts of the parts above and below, and the window that it fills. */
export interface BlockLabeling extends Window {
  readonly cost: number;
  readonly breaks: number;
  readonly pivot: SideMember;
  readonly port: number;
  readonly upper: BlockLabeling | null;
  readonly lower: BlockLabeling | null;
}

/**
 * What the search has learnt of one block. More room never costs more, so a bound holds for every window inside its
 * own, and a layout serves every window that it fits.
 *
 * Both lists are flat rows of cost, top, bottom and breaks, sorted by cost, so that the first match is the best.
 */
export class Memo {
  private readonly bounds: number[] = [];
  private readonly spans: number[] = [];
  private readonly labelings: BlockLabeling[] = [];

  get size(): number {
    return this.bounds.length / ROW;
  }

  /** Raises a window's bound to the highest that is known to hold in it. */
  recallBound(known: Window & Bound): void {
    const { bounds } = this;
    const { top, bottom, bound } = known;
    for (let i = bounds.length - ROW; i >= 0 && bounds[i] > bound; i -= ROW) {
      if (bounds[i + 1] > top + EPSILON || bounds[i + 2] < bottom - EPSILON) continue;
      return raise(known, bounds[i], bounds[i + 3]);
    }
  }

  /** The cheapest layout that fits a window. */
  recallLabeling({ top, bottom, bound }: Window & Bound): BlockLabeling | null {
    const { spans } = this;
    for (let i = firstAtOrAbove(spans, bound - 1); i < spans.length; i += ROW) {
      if (spans[i + 1] >= top - EPSILON && spans[i + 2] <= bottom + EPSILON) return this.labelings[i / ROW];
    }
    return null;
  }

  /** Adds a bound, and forgets those that it makes needless. */
  learnBound({ top, bottom, bound, breaks }: Window & Bound): void {
    const { bounds } = this;
    let kept = 0;
    for (let i = 0; i < bounds.length; i += ROW) {
      if (bounds[i] <= bound && bounds[i + 1] >= top && bounds[i + 2] <= bottom) continue;
      if (kept < i) for (let j = 0; j < ROW; j++) bounds[kept + j] = bounds[i + j];
      kept += ROW;
    }
    while (bounds.length > kept) bounds.pop();
    insert(bounds, bound, top, bottom, breaks);
  }

  learnLabeling(labeling: BlockLabeling): void {
    const { labelings } = this;
    const at = insert(this.spans, labeling.cost, labeling.top, labeling.bottom, labeling.breaks) / ROW;
    for (let i = labelings.length; i > at; i--) labelings[i] = labelings[i - 1];
    labelings[at] = labeling;
  }
}

/** Puts a row in its place, and returns that. Not by `splice`, which other code can push onto a slow path. */
function insert(rows: number[], cost: number, top: number, bottom: number, breaks: number): number {
  const at = firstAtOrAbove(rows, cost);
  rows.push(cost, top, bottom, breaks);
  for (let i = rows.length - 1; i >= at + ROW; i--) rows[i] = rows[i - ROW];
  rows[at] = cost;
  rows[at + 1] = top;
  rows[at + 2] = bottom;
  rows[at + 3] = breaks;
  return at;
}

function firstAtOrAbove(rows: readonly number[], cost: number): number {
  let low = 0;
  let high = rows.length / ROW;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[ROW * middle] < cost) low = middle + 1;
    else high = middle;
  }
  return ROW * low;
}
