// Lower bounds on the breaks, for layouts that have no proof.
import { contradictionsIn } from "../../constraints/contradiction.js";
import { instanceOf } from "../../instance/instance-of.js";
import type { Instance } from "../../instance/instance.js";
import { firstOf, type Work } from "../common/work.js";
import { Blocks } from "./one-side/blocks.js";
import { FewestBreaks } from "./one-side/fewest-breaks.js";
import { subproblemOf } from "./one-side/subproblem.js";
import { completeSearch } from "./two-sides/complete-search.js";

/** The steps that a bound may take, for each site. */
const STEPS_A_SITE = 30_000;
const MOST_STEPS = 6e6;

/**
 * No layout of elbows without a clash has fewer breaks than this. Required rules and prices play no part: every break
 * counts as one. `found` breaks are known to suffice.
 */
export function leastBreaksOfElbows({ problem, overhang }: Instance, found: number, work: Work): number {
  const instance = instanceOf({
    ...problem,
    groups: problem.groups.map((group) => ({ ...group, required: false })),
    orders: problem.orders.map((order) => ("sequence" in order ? { ...order, required: false } : order)),
    options: { ...problem.options, objective: "length", breakPrice: undefined, overhang },
  });
  const { sites, sides, prices } = instance;
  const steps = Math.min(STEPS_A_SITE * sites.length, MOST_STEPS);
  let least = contradictionsIn(instance);
  if (sides.length === 1) {
    let search: FewestBreaks | undefined;
    work.within(steps, () => {
      const subproblem = subproblemOf(instance, sides[0], sites);
      search = new FewestBreaks(subproblem, new Blocks(subproblem, work), work);
      search.run(found - 1);
    });
    return Math.max(least, search?.bound ?? 0);
  }
  // All lengths come to less than half a break, so this cutoff lets through just the layouts with so many breaks.
  const [slack, cutoff] = [
    prices.break / (4 * sites.length),
    (breaks: number): number => (breaks + 0.5) * prices.break,
  ];
  const suffice = (breaks: number): boolean =>
    firstOf<boolean>((stop) => {
      completeSearch(instance, work, slack, cutoff(breaks), () => stop(true));
      return false;
    });
  work.within(steps, () => {
    while (least < found && !suffice(least)) least++;
  });
  return least;
}
