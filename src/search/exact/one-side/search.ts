// One side of any length: the exact search, and for a long side that it cannot finish, a stretch of labels at a time.
import { breaksOf } from "../../../constraints/breaks.js";
import { rangeOn, separation, type Leader, type Range } from "../../../instance/instance.js";
import { EPSILON } from "../../../problem/limits.js";
import { PROVABLE, USUAL } from "../../common/budget.js";
import type { Work } from "../../common/work.js";
import { TOLERANCE } from "./block-search.js";
import { isSettled, solveSubproblem, type SideGoal, type SideResult } from "./solve-subproblem.js";
import { subproblemOf, type Subproblem } from "./subproblem.js";

/** On a very long side the exact search fills memory with blocks. This many steps keep it well under 500 MB. */
const MOST_FOR_PROOF = 70e6;
const FIRST_STRETCH = 16;
/** The most that one stretch may take of the work, so that a hard one does not starve the rest. */
const STRETCH_SHARE = 1 / 50;

export function searchOneSide(subproblem: Subproblem, work: Work, goal: SideGoal): SideResult {
  const { instance, members } = subproblem;
  const { steps, cutoff, onBetter } = goal;
  if (members.length <= USUAL || (steps === Infinity && instance.sides.length > 1) || !subproblem.shape.orthogonal)
    return solveSubproblem(subproblem, work, goal);

  const end = work.spent + steps;
  const best: SideResult = { leaders: null, cost: Infinity, bound: 0 };
  const offer = (leaders: Leader[]): void => {
    const cost = costOf(subproblem, leaders);
    if (cost >= best.cost - TOLERANCE) return;
    Object.assign(best, { leaders, cost });
    onBetter?.(leaders);
  };
  const countsBreaks = instance.bindings > 0 && !instance.strict;
  if (countsBreaks) {
    // An instance without bindings counts no breaks. Its length bound is nearly exact and leads straight to a layout.
    const free = { ...subproblem, instance: { ...instance, bindings: 0 } };
    const { leaders, bound } = solveSubproblem(free, work, { steps: steps / 3, slack: Infinity, onBetter: offer });
    if (!leaders && bound === Infinity) return { leaders, cost: Infinity, bound };
  }
  const isProvable = members.length <= PROVABLE || steps === Infinity;
  const forProof = isProvable ? steps * 0.8 : Math.min(steps * 0.6, MOST_FOR_PROOF);
  const breaksFirst =
    isProvable && countsBreaks && instance.sides.length === 1 && !instance.prices.traded && !goal.slack;
  const stepsForBreaks = breaksFirst ? 0.7 * forProof : 0;
  const { bound, leastBreaks } = solveSubproblem(subproblem, work, {
    ...goal,
    steps: forProof,
    stepsForBreaks,
    onBetter: offer,
  });
  Object.assign(best, { bound, leastBreaks });
  if (!best.leaders || isSettled(best, cutoff)) return best;

  /** Redoes overlapping stretches from top to bottom, and says whether that mended a break. */
  const sweep = (length: number, slack: number, shift: number): boolean => {
    const before = breaksOf(instance, [best.leaders!]).weight;
    for (let from = -(shift % length); from < members.length; from += length >> 1) {
      const part = stretchOf(subproblem, best.leaders!, Math.max(0, from), from + length);
      work.spend(members.length * (30 + 3 * length) + 3 * instance.bindings);
      const { leaders } = solveSubproblem(part, work, { steps: steps * STRETCH_SHARE, slack });
      if (leaders)
        offer([...best.leaders!.slice(0, Math.max(0, from)), ...leaders, ...best.leaders!.slice(from + length)]);
    }
    return breaksOf(instance, [best.leaders!]).weight < before;
  };
  work.within(end - work.spent, () => {
    for (let length = FIRST_STRETCH; length < members.length; length += length >> 1) {
      for (let shift = 0; sweep(length, instance.prices.break / (2 * length), shift); shift += 5);
      sweep(length, members[0].half / 4, 3);
    }
  });
  return best;
}

/** A run of consecutive labels as a subproblem of its own, with all the others held where they are. */
function stretchOf(subproblem: Subproblem, leaders: readonly Leader[], from: number, to: number): Subproblem {
  const { instance, side, members } = subproblem;
  const [before, inside, after] = [leaders.slice(0, from), leaders.slice(from, to), leaders.slice(to)];
  const [above, below] = [before.at(-1), after.at(0)];
  const stretch = {
    ...side,
    top: above ? above.port + above.site.half : side.top,
    bottom: below ? below.port - below.site.half : side.bottom,
  };
  const ranges: Range[] = [];
  const sites = inside.map(({ site }) => site).sort((a, b) => a.index - b.index);
  for (const { site, low, high } of members) ranges[site.index] = { low, high };
  for (const site of sites) {
    const range = ranges[site.index];
    const ends = rangeOn(site, stretch);
    range.low = Math.max(range.low, ends.low);
    range.high = Math.min(range.high, ends.high);
    // Its leader must still pass the nearer sites outside the stretch on the same hand.
    const passing = ({ site: other }: Leader): number =>
      (other.across - site.across) * side.outward > 0 ? separation(site, other, instance.clearance) : -Infinity;
    for (const other of before) range.low = Math.max(range.low, other.site.along + passing(other));
    for (const other of after) range.high = Math.min(range.high, other.site.along - passing(other));
  }
  return { ...subproblemOf(instance, stretch, sites, ranges), above: above?.site ?? null, below: below?.site ?? null };
}

function costOf({ instance }: Subproblem, leaders: readonly Leader[]): number {
  let cost = breaksOf(instance, [leaders]).weight * instance.prices.break;
  for (const { site, port } of leaders) {
    const rise = Math.abs(port - site.along);
    if (rise > EPSILON) cost += rise + instance.prices.bend;
  }
  return cost;
}
