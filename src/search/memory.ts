import { EPSILON } from "../problem/ports.js";
import type { Member } from "./column.js";

/** A stretch of the rail. */
export interface Window {
  readonly top: number;
  readonly bottom: number;
}

/** A layout of a block: its pivot's port, the layouts of the parts above and below, and the window that it fills. */
export interface Placement extends Window {
  readonly cost: number;
  readonly pivot: Member;
  readonly port: number;
  readonly upper: Placement | null;
  readonly lower: Placement | null;
}

/**
 * What the search has learnt of one block. More room never costs more, so a bound holds for every window inside its
 * own, and a layout serves every window that it fits.
 *
 * Both lists are flat triples of cost, top and bottom, sorted by cost, so that the first match is the best.
 */
export class Memory {
  private readonly bounds: number[] = [];
  private readonly spans: number[] = [];
  private readonly placements: Placement[] = [];

  get size(): number {
    return this.bounds.length / 3;
  }

  /** The highest bound that holds in a window, or `least` if none is higher. */
  bound(top: number, bottom: number, least: number): number {
    const { bounds } = this;
    for (let i = bounds.length - 3; i >= 0 && bounds[i] > least; i -= 3) {
      if (bounds[i + 1] <= top + EPSILON && bounds[i + 2] >= bottom - EPSILON) return bounds[i];
    }
    return least;
  }

  /** The cheapest layout that fits a window in which none costs less than `least`. */
  placement(top: number, bottom: number, least: number): Placement | null {
    const { spans } = this;
    for (let i = firstAtOrAbove(spans, least - 1); i < spans.length; i += 3) {
      if (spans[i + 1] >= top - EPSILON && spans[i + 2] <= bottom + EPSILON) return this.placements[i / 3];
    }
    return null;
  }

  /** Adds a bound, and forgets those that it makes needless. */
  learnBound(top: number, bottom: number, bound: number): void {
    const { bounds } = this;
    let kept = 0;
    for (let i = 0; i < bounds.length; i += 3) {
      if (bounds[i] <= bound && bounds[i + 1] >= top && bounds[i + 2] <= bottom) continue;
      bounds[kept++] = bounds[i];
      bounds[kept++] = bounds[i + 1];
      bounds[kept++] = bounds[i + 2];
    }
    while (bounds.length > kept) bounds.pop();
    insert(bounds, bound, top, bottom);
  }

  learnPlacement(placement: Placement): void {
    const { placements } = this;
    const at = insert(this.spans, placement.cost, placement.top, placement.bottom) / 3;
    for (let i = placements.length; i > at; i--) placements[i] = placements[i - 1];
    placements[at] = placement;
  }
}

/** Puts a triple in its place, and returns that. Not by `splice`, which other code can push onto a slow path. */
function insert(triples: number[], cost: number, top: number, bottom: number): number {
  const at = firstAtOrAbove(triples, cost);
  triples.push(cost, top, bottom);
  for (let i = triples.length - 1; i >= at + 3; i--) triples[i] = triples[i - 3];
  triples[at] = cost;
  triples[at + 1] = top;
  triples[at + 2] = bottom;
  return at;
}

function firstAtOrAbove(triples: readonly number[], cost: number): number {
  let low = 0;
  let high = triples.length / 3;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (triples[3 * middle] < cost) low = middle + 1;
    else high = middle;
  }
  return 3 * low;
}
