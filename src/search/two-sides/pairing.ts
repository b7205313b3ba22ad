// Two columns at once, for a given choice of sides.
import { berth, depth, type Anchor, type Figure, type Seat, type Seating } from "../../problem/figure.js";
import { orthogonalClash } from "../../layout/clashes.js";
import { clamp, EPSILON, portAfter, portBefore } from "../../problem/ports.js";
import { TOLERANCE } from "../block-search.js";
import { columnOf, rangeOn, type Range } from "../column.js";
import type { ColumnResult } from "../column-search.js";
import { searchOneSide } from "../one-side.js";
import type { Work } from "../work.js";
import { anchorsByRail, floorOfSides, fixedCost, type Sides } from "./sides.js";

export interface Paired {
  readonly sides: Sides;
  readonly seating: Seating;
  readonly cost: number;
}

/** How hard to look. A complete search with no limit misses the best by no more than the slack of its labels. */
interface Care {
  /** The steps that one column may take. */
  readonly steps: number;
  readonly slack: number;
  /** Whether to try leaders that pass each other's anchors, head to tail, and every way to share the room between. */
  readonly complete: boolean;
}

/** How many clashes between the sides an incomplete search will branch on. */
const BRANCHES = 6;

export class Pairing {
  private readonly columns = new Map<string, ColumnResult>();

  constructor(
    readonly figure: Figure,
    private readonly work: Work,
    private readonly care: Care,
  ) {}

  /** The best layout of the anchors that have a side, if it costs less than the budget. The others count at their least. */
  best(sides: Sides, budget: number): Paired | null {
    const { figure, care } = this;
    const { anchors, rails, clearance } = figure;
    const columns = anchorsByRail(figure, sides);
    const fixed = fixedCost(figure, sides);
    const floors = floorOfSides(figure, columns, this.work);
    if (fixed + floors[0] + floors[1] >= budget - TOLERANCE) return null;

    const start = anchors.map((anchor) => rangeOn(anchor, rails[Math.max(0, sides[anchor.index])]));
    this.work.spend(200 + 4 * columns[0].length * columns[1].length);
    for (const left of columns[0]) {
      for (const right of columns[1]) {
        const apart = berth(left, right, clearance);
        if (!mayMeet(left, right, apart)) continue;
        const forced = left.x - right.x < apart - EPSILON || (!care.complete && Math.abs(left.y - right.y) >= apart);
        if (forced) stack(start, left.y < right.y ? left : right, left.y < right.y ? right : left, apart);
      }
    }

    // Each side is solved by itself. Where the two clash, every way out is tried, each with narrower ranges.
    let best: Paired | null = null;
    const open = [start];
    for (let branches = 0; open.length > 0 && (care.complete || branches <= 2 * BRANCHES); branches++) {
      const ranges = open.pop()!;
      const room = (best?.cost ?? budget) - fixed;
      const left = this.column(0, columns[0], ranges, room - floors[1]);
      if (left.cost >= room - floors[1] - TOLERANCE) continue;
      const right = this.column(1, columns[1], ranges, room - left.cost);
      if (left.cost + right.cost >= room - TOLERANCE) continue;
      const clash = firstClash(left.seats!, right.seats!, clearance);
      if (clash) open.push(...waysOut(clash, ranges, clearance));
      else best = { sides, seating: [left.seats!, right.seats!], cost: fixed + left.cost + right.cost };
    }
    return best;
  }

  private column(side: number, anchors: readonly Anchor[], ranges: readonly Range[], budget: number): ColumnResult {
    const { figure, work, care } = this;
    work.spend(400 + 120 * anchors.length);
    const key = `${side}:${anchors.map(({ index }) => `${index} ${ranges[index].low} ${ranges[index].high}`).join()}`;
    const known = this.columns.get(key);
    const isGoodEnough = ({ cost, bound }: ColumnResult): boolean =>
      bound >= Math.min(cost - care.slack * anchors.length, budget) - TOLERANCE || (!care.complete && cost < budget);
    if (known && isGoodEnough(known)) return known;
    const column = columnOf(figure, figure.rails[side], anchors, ranges);
    const result = searchOneSide(column, work, { steps: care.steps, slack: care.slack, budget });
    // Stops here if it was the caller's allowance that ran out, so that a search cut short never passes for a proof.
    work.spend(0);
    this.columns.set(key, result);
    return result;
  }
}

/** A leader to the left and one to the right can meet only if their anchors have changed places, or nearly. */
function mayMeet(left: Anchor, right: Anchor, apart: number): boolean {
  return apart > 0 && right.x - left.x < apart - EPSILON;
}

/** Has one leader pass above the other's anchor, and the other below the first's. Says whether that narrowed anything. */
function stack(ranges: Range[], upper: Anchor, lower: Anchor, apart: number): boolean {
  const [above, below] = [ranges[upper.index], ranges[lower.index]];
  if (above.high <= lower.y - apart && below.low >= upper.y + apart) return false;
  ranges[upper.index] = { low: above.low, high: Math.min(above.high, lower.y - apart) };
  ranges[lower.index] = { low: Math.max(below.low, upper.y + apart), high: below.high };
  return true;
}

function firstClash(left: readonly Seat[], right: readonly Seat[], clearance: number): [Seat, Seat] | null {
  for (const a of left) {
    for (const b of right) {
      if (depth(b.anchor, a.rail) < depth(a.anchor, a.rail) + clearance && orthogonalClash(a, b, clearance))
        return [a, b];
    }
  }
  return null;
}

/** Narrower ranges that rule a clash out, and between them keep every layout without it. The likeliest comes last. */
function waysOut([a, b]: [Seat, Seat], ranges: readonly Range[], clearance: number): Range[][] {
  const apart = berth(a.anchor, b.anchor, clearance);
  const [first, second] = (a.anchor.y - b.anchor.y || a.port - b.port) < 0 ? [a, b] : [b, a];
  const [asIs, reversed] = [[...ranges], [...ranges]];
  const narrowsAsIs = stack(asIs, first.anchor, second.anchor, apart);
  const narrowsReversed = stack(reversed, second.anchor, first.anchor, apart);
  if (narrowsAsIs && narrowsReversed) return [reversed, asIs];

  // They already pass clear of each other's anchors, so it is the ports that are too close. Draw a line between them.
  const [upper, lower] = narrowsAsIs ? [second, first] : [first, second];
  const { ports } = upper.rail;
  const middle = ports.atOrBefore((upper.port + lower.port - apart) / 2);
  const line = clamp(middle, ports.atOrBefore(lower.port - apart), portBefore(ports, upper.port));
  const next = portAfter(ports, line);
  const [raised, lowered] = [[...ranges], [...ranges]];
  const [u, l] = [upper.anchor.index, lower.anchor.index];
  raised[u] = { low: ranges[u].low, high: line };
  lowered[u] = { low: Math.max(ranges[u].low, next), high: ranges[u].high };
  lowered[l] = { low: Math.max(ranges[l].low, next + apart), high: ranges[l].high };
  return line > -Infinity ? [lowered, raised] : [lowered];
}
