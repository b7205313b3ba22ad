// Both sides at once, for a given choice of sides.
import { clamp, portAfter, portBefore } from "../../../boundary/ports.js";
import {
  depth,
  rangeOn,
  separation,
  type IndexedSite,
  type Instance,
  type Labeling,
  type Leader,
  type Range,
} from "../../../instance/instance.js";
import { PO_LEADER } from "../../../leaders/po-leader.js";
import { EPSILON } from "../../../problem/limits.js";
import type { Work } from "../../common/work.js";
import { TOLERANCE } from "../one-side/block-search.js";
import { searchOneSide } from "../one-side/search.js";
import type { SideResult } from "../one-side/solve-subproblem.js";
import { subproblemOf } from "../one-side/subproblem.js";
import { fixedCost, lengthBounds, sitesBySide, type Assignment } from "./assignment.js";

export interface SolvedAssignment {
  readonly assignment: Assignment;
  readonly labeling: Labeling;
  readonly cost: number;
}

/** How hard to look. A complete search with no limit misses the best by no more than the slack of its labels. */
interface Care {
  /** The steps that one subproblem may take. */
  readonly steps: number;
  readonly slack: number;
  /** Whether to try leaders that pass each other's sites, head to tail, and every way to share the room between. */
  readonly complete: boolean;
}

/** How many clashes between the sides an incomplete search will branch on. */
const BRANCHES = 6;

export class AssignmentSolver {
  private readonly solved = new Map<string, SideResult>();

  constructor(
    readonly instance: Instance,
    private readonly work: Work,
    private readonly care: Care,
  ) {}

  /** The best layout of the sites that have a side, if it costs less than the cutoff. The others count at their least. */
  best(assignment: Assignment, cutoff: number): SolvedAssignment | null {
    const { instance, care } = this;
    const { sites, sides, clearance } = instance;
    const bySide = sitesBySide(instance, assignment);
    const fixed = fixedCost(instance, assignment);
    const bounds = lengthBounds(instance, bySide, this.work);
    if (fixed + bounds[0] + bounds[1] >= cutoff - TOLERANCE) return null;

    const start = sites.map((site) => rangeOn(site, sides[Math.max(0, assignment[site.index])]));
    this.work.spend(200 + 4 * bySide[0].length * bySide[1].length);
    for (const left of bySide[0]) {
      for (const right of bySide[1]) {
        const apart = separation(left, right, clearance);
        if (!mayMeet(left, right, apart)) continue;
        const forced =
          left.across - right.across < apart - EPSILON ||
          (!care.complete && Math.abs(left.along - right.along) >= apart);
        if (forced)
          passAbove(start, left.along < right.along ? left : right, left.along < right.along ? right : left, apart);
      }
    }

    // Each side is solved by itself. Where the two clash, every way out is tried, each with narrower ranges.
    let best: SolvedAssignment | null = null;
    const open = [start];
    for (let branches = 0; open.length > 0 && (care.complete || branches <= 2 * BRANCHES); branches++) {
      const ranges = open.pop()!;
      const room = (best?.cost ?? cutoff) - fixed;
      const left = this.solveSide(0, bySide[0], ranges, room - bounds[1]);
      if (left.cost >= room - bounds[1] - TOLERANCE) continue;
      const right = this.solveSide(1, bySide[1], ranges, room - left.cost);
      if (left.cost + right.cost >= room - TOLERANCE) continue;
      const clash = firstClash(left.leaders!, right.leaders!, clearance);
      if (clash) open.push(...waysOut(clash, ranges, clearance));
      else best = { assignment, labeling: [left.leaders!, right.leaders!], cost: fixed + left.cost + right.cost };
    }
    return best;
  }

  private solveSide(side: number, sites: readonly IndexedSite[], ranges: readonly Range[], cutoff: number): SideResult {
    const { instance, work, care } = this;
    work.spend(400 + 120 * sites.length);
    const key = `${side}:${sites.map(({ index }) => `${index} ${ranges[index].low} ${ranges[index].high}`).join()}`;
    const known = this.solved.get(key);
    const isGoodEnough = ({ cost, bound }: SideResult): boolean =>
      bound >= Math.min(cost - care.slack * sites.length, cutoff) - TOLERANCE || (!care.complete && cost < cutoff);
    if (known && isGoodEnough(known)) return known;
    const subproblem = subproblemOf(instance, instance.sides[side], sites, ranges);
    const result = searchOneSide(subproblem, work, { steps: care.steps, slack: care.slack, cutoff });
    // Stops here if it was the caller's budget that ran out, so that a search cut short never passes for a proof.
    work.spend(0);
    this.solved.set(key, result);
    return result;
  }
}

/** A leader to the left and one to the right can meet only if their sites have changed places, or nearly. */
function mayMeet(left: IndexedSite, right: IndexedSite, apart: number): boolean {
  return apart > 0 && right.across - left.across < apart - EPSILON;
}

/** Has one leader pass above the other's site, and the other below the first's. Says whether that narrowed anything. */
function passAbove(ranges: Range[], upper: IndexedSite, lower: IndexedSite, apart: number): boolean {
  const [above, below] = [ranges[upper.index], ranges[lower.index]];
  if (above.high <= lower.along - apart && below.low >= upper.along + apart) return false;
  ranges[upper.index] = { low: above.low, high: Math.min(above.high, lower.along - apart) };
  ranges[lower.index] = { low: Math.max(below.low, upper.along + apart), high: below.high };
  return true;
}

function firstClash(left: readonly Leader[], right: readonly Leader[], clearance: number): [Leader, Leader] | null {
  for (const a of left) {
    for (const b of right) {
      if (depth(b.site, a.side) < depth(a.site, a.side) + clearance && PO_LEADER.clash(a, b, clearance)) return [a, b];
    }
  }
  return null;
}

/** Narrower ranges that rule a clash out, and between them keep every layout without it. The likeliest comes last. */
function waysOut([a, b]: [Leader, Leader], ranges: readonly Range[], clearance: number): Range[][] {
  const apart = separation(a.site, b.site, clearance);
  const [first, second] = (a.site.along - b.site.along || a.port - b.port) < 0 ? [a, b] : [b, a];
  const [asIs, reversed] = [[...ranges], [...ranges]];
  const narrowsAsIs = passAbove(asIs, first.site, second.site, apart);
  const narrowsReversed = passAbove(reversed, second.site, first.site, apart);
  if (narrowsAsIs && narrowsReversed) return [reversed, asIs];

  // They already pass clear of each other's sites, so it is the ports that are too close. Draw a line between them.
  const [upper, lower] = narrowsAsIs ? [second, first] : [first, second];
  const { ports } = upper.side;
  const middle = ports.atOrBefore((upper.port + lower.port - apart) / 2);
  const line = clamp(middle, ports.atOrBefore(lower.port - apart), portBefore(ports, upper.port));
  const next = portAfter(ports, line);
  const [raised, lowered] = [[...ranges], [...ranges]];
  const [u, l] = [upper.site.index, lower.site.index];
  raised[u] = { low: ranges[u].low, high: line };
  lowered[u] = { low: Math.max(ranges[u].low, next), high: ranges[u].high };
  lowered[l] = { low: Math.max(ranges[l].low, next + apart), high: ranges[l].high };
  return line > -Infinity ? [lowered, raised] : [lowered];
}
