import { breaksOf } from "../../constraints/breaks.js";
import type { IndexedSite, Instance, Labeling } from "../../instance/instance.js";
import { clashesOf } from "../../leaders/clashes.js";
import { leaderShapeOf } from "../../leaders/kinds.js";
import { isStepped } from "../../leaders/opo-leader.js";
import { isLevel } from "../../leaders/shape.js";
import type { Work } from "../common/work.js";
import { assignLanes } from "./lanes.js";
import { spread, steering } from "./spread.js";

/** The sites of each side, in the order of their labels. */
export type Ordering = readonly (readonly IndexedSite[])[];

/** An ordering, drawn and judged. */
export interface Solution {
  readonly ordering: Ordering;
  readonly labeling: Labeling;
  readonly overflow: number;
  readonly clashes: readonly [IndexedSite, IndexedSite][];
  /** The pairs that a break lies between. */
  readonly strays: readonly [IndexedSite, IndexedSite][];
  /** Breaks, bends and length. */
  readonly cost: number;
}

export function solutionOf(instance: Instance, ordering: Ordering, work: Work): Solution {
  const { sides } = instance;
  work.spend(ordering.reduce((sum, order) => sum + order.length * (250 + 4 * order.length), 300));
  const spreads = ordering.map((order, side) =>
    spread(instance, sides[side], order, steering(instance, sides[side], order)),
  );
  const overflow = spreads.reduce((sum, each) => sum + each.overflow, 0);
  const labeling = spreads.map(({ leaders }) => leaders);
  return judge(instance, labeling, overflow, work);
}

/** Gives the leaders their lanes, and weighs the result. */
export function judge(instance: Instance, labeling: Labeling, overflow: number, work: Work): Solution {
  const { clearance, prices } = instance;
  const shape = leaderShapeOf(instance);
  if (shape.hasLanes) assignLanes(labeling, clearance, work);

  const { weight, strays } = breaksOf(instance, labeling);
  const clashes = clashesOf(instance, labeling);
  work.spend(instance.bindings + 10 * (strays.length + clashes.length));
  let cost = weight * prices.break;
  for (const leaders of labeling) {
    for (const leader of leaders) {
      const bends = isLevel(leader) ? 0 : isStepped(leader) ? 2 : 1;
      // Even where bends do not count, an elbow beats a step of the same length.
      cost += shape.length(leader) + bends * prices.bend + (bends > 1 ? 1e-3 : 0);
    }
  }
  const ordering = labeling.map((leaders) => leaders.map(({ site }) => site));
  return { ordering, labeling, overflow, clashes, strays, cost };
}

/** Negative if the first solution is the better. */
export function compareSolutions(a: Solution, b: Solution): number {
  return a.overflow - b.overflow || a.clashes.length - b.clashes.length || a.cost - b.cost;
}

export function isFlawless({ overflow, clashes, strays }: Solution): boolean {
  return overflow === 0 && clashes.length === 0 && strays.length === 0;
}
