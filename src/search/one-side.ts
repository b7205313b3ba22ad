// One side of any length: the exact search, and for a long side that it cannot finish, a stretch of labels at a time.
import { breaksOf } from "../layout/breaks.js";
import { berth, type Seat } from "../problem/figure.js";
import { EPSILON } from "../problem/ports.js";
import { PROVABLE, USUAL } from "./allowance.js";
import { TOLERANCE } from "./block-search.js";
import { isSettled, searchColumn, type ColumnGoal, type ColumnResult } from "./column-search.js";
import { columnOf, rangeOn, type Column, type Range } from "./column.js";
import type { Work } from "./work.js";

/** On a very long side the exact search fills memory with blocks. This many steps keep it well under 500 MB. */
const MOST_FOR_PROOF = 70e6;
const FIRST_STRETCH = 16;
/** The most that one stretch may take of the work, so that a hard one does not starve the rest. */
const STRETCH_SHARE = 1 / 50;

export function searchOneSide(column: Column, work: Work, goal: ColumnGoal): ColumnResult {
  const { figure, members } = column;
  const { steps, budget, onBetter } = goal;
  if (members.length <= USUAL || steps === Infinity || column.straight) return searchColumn(column, work, goal);

  const end = work.spent + steps;
  const best: ColumnResult = { seats: null, cost: Infinity, bound: 0 };
  const offer = (seats: Seat[]): void => {
    const cost = costOf(column, seats);
    if (cost >= best.cost - TOLERANCE) return;
    Object.assign(best, { seats, cost });
    onBetter?.(seats);
  };
  if (figure.bindings > 0 && !figure.strict) {
    // A figure without bindings pays no fees. Its floor is nearly exact and leads straight to a layout.
    const free = { ...column, figure: { ...figure, bindings: 0 } };
    const { seats, bound } = searchColumn(free, work, { steps: steps / 3, slack: Infinity, onBetter: offer });
    if (!seats && bound === Infinity) return { seats, cost: Infinity, bound };
  }
  best.bound = searchColumn(column, work, {
    ...goal,
    steps: members.length <= PROVABLE ? steps * 0.8 : Math.min(steps * 0.6, MOST_FOR_PROOF),
    onBetter: offer,
  }).bound;
  if (!best.seats || isSettled(best, budget)) return best;

  /** Redoes overlapping stretches from top to bottom, and says whether that mended a break. */
  const sweep = (length: number, slack: number, shift: number): boolean => {
    const before = best.cost;
    for (let from = -(shift % length); from < members.length; from += length >> 1) {
      const part = stretchOf(column, best.seats!, Math.max(0, from), from + length);
      work.spend(members.length * (30 + 3 * length) + 3 * figure.bindings);
      const { seats } = searchColumn(part, work, { steps: steps * STRETCH_SHARE, slack });
      if (seats) offer([...best.seats!.slice(0, Math.max(0, from)), ...seats, ...best.seats!.slice(from + length)]);
    }
    return best.cost < before - figure.prices.break / 2;
  };
  work.within(end - work.spent, () => {
    for (let length = FIRST_STRETCH; length < members.length; length += length >> 1) {
      for (let shift = 0; sweep(length, figure.prices.break / (2 * length), shift); shift += 5);
      sweep(length, members[0].half / 4, 3);
    }
  });
  return best;
}

/** A run of consecutive labels as a column of its own, with all the others held where they are. */
function stretchOf(column: Column, seats: readonly Seat[], from: number, to: number): Column {
  const { figure, rail, members } = column;
  const [before, inside, after] = [seats.slice(0, from), seats.slice(from, to), seats.slice(to)];
  const [above, below] = [before.at(-1), after.at(0)];
  const stretch = {
    ...rail,
    top: above ? above.port + above.anchor.half : rail.top,
    bottom: below ? below.port - below.anchor.half : rail.bottom,
  };
  const ranges: Range[] = [];
  const anchors = inside.map(({ anchor }) => anchor).sort((a, b) => a.index - b.index);
  for (const { anchor, low, high } of members) ranges[anchor.index] = { low, high };
  for (const anchor of anchors) {
    const range = ranges[anchor.index];
    const ends = rangeOn(anchor, stretch);
    range.low = Math.max(range.low, ends.low);
    range.high = Math.min(range.high, ends.high);
    // Its leader must still pass the nearer anchors outside the stretch on the same hand.
    const passing = ({ anchor: other }: Seat): number =>
      (other.x - anchor.x) * rail.outward > 0 ? berth(anchor, other, figure.clearance) : -Infinity;
    for (const other of before) range.low = Math.max(range.low, other.anchor.y + passing(other));
    for (const other of after) range.high = Math.min(range.high, other.anchor.y - passing(other));
  }
  return { ...columnOf(figure, stretch, anchors, ranges), above: above?.anchor ?? null, below: below?.anchor ?? null };
}

function costOf({ figure }: Column, seats: readonly Seat[]): number {
  let cost = breaksOf(figure, [seats]).weight * figure.prices.break;
  for (const { anchor, port } of seats) {
    const rise = Math.abs(port - anchor.y);
    if (rise > EPSILON) cost += rise + figure.prices.bend;
  }
  return cost;
}
