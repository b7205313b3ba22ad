import { lengthOf } from "../layout/assemble.js";
import { breaksOf } from "../layout/breaks.js";
import { clashesOf } from "../layout/clashes.js";
import { isStepped } from "../layout/steps.js";
import type { Anchor, Figure, Seating } from "../problem/figure.js";
import { EPSILON } from "../problem/ports.js";
import type { Work } from "../search/work.js";
import { assignLanes } from "./lanes.js";
import { spread, steering } from "./spread.js";

/** The anchors of each rail, in the order of their labels. */
export type Lineup = readonly (readonly Anchor[])[];

/** A lineup, drawn and judged. */
export interface Draft {
  readonly lineup: Lineup;
  readonly seating: Seating;
  readonly overflow: number;
  readonly clashes: readonly [Anchor, Anchor][];
  /** The pairs that a break lies between. */
  readonly strays: readonly [Anchor, Anchor][];
  /** Breaks, bends and length. */
  readonly cost: number;
}

export function draft(figure: Figure, lineup: Lineup, work: Work): Draft {
  const { rails } = figure;
  work.spend(lineup.reduce((sum, order) => sum + order.length * (250 + 4 * order.length), 300));
  const spreads = lineup.map((order, side) => spread(figure, rails[side], order, steering(figure, rails[side], order)));
  const overflow = spreads.reduce((sum, each) => sum + each.overflow, 0);
  return judge(
    figure,
    spreads.map(({ seats }) => seats),
    overflow,
    work,
  );
}

/** Gives the seats their lanes, and weighs the result. */
export function judge(figure: Figure, seating: Seating, overflow: number, work: Work): Draft {
  const { problem, clearance, prices } = figure;
  const { leader } = problem.options;
  if (leader === "auto") assignLanes(seating, clearance, work);

  const { weight, strays } = breaksOf(figure, seating);
  const clashes = clashesOf(figure, seating);
  work.spend(figure.bindings + 10 * (strays.length + clashes.length));
  let cost = weight * prices.break;
  for (const seats of seating) {
    for (const seat of seats) {
      const bends = Math.abs(seat.port - seat.anchor.y) <= EPSILON ? 0 : isStepped(seat) ? 2 : 1;
      // Even where bends do not count, an elbow beats a step of the same length.
      cost += lengthOf(seat, leader === "straight") + bends * prices.bend + (bends > 1 ? 1e-3 : 0);
    }
  }
  const lineup = seating.map((seats) => seats.map(({ anchor }) => anchor));
  return { lineup, seating, overflow, clashes, strays, cost };
}

/** Negative if the first draft is the better. */
export function compareDrafts(a: Draft, b: Draft): number {
  return a.overflow - b.overflow || a.clashes.length - b.clashes.length || a.cost - b.cost;
}

export function isFlawless({ overflow, clashes, strays }: Draft): boolean {
  return overflow === 0 && clashes.length === 0 && strays.length === 0;
}
