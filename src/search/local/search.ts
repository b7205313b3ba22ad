import { breaksOf } from "../../constraints/breaks.js";
import { sharesColumns, type Instance, type Labeling } from "../../instance/instance.js";
import { USUAL } from "../common/budget.js";
import type { Work } from "../common/work.js";
import { packing } from "../exact/search.js";
import { lateAcceptance, localBudget } from "./late-acceptance.js";
import { isFlawless, solutionOf, type Solution } from "./solution.js";
import { startingSolutions } from "./starts.js";

/** The best that the local search finds. Null if it is proven that the labels do not fit in any order. */
export function searchLocally(instance: Instance, work: Work, onBetter: (labeling: Labeling) => void): Solution | null {
  const report = (found: Solution): void => {
    if (isUsable(instance, found)) onBetter(found.labeling);
  };
  const steps = localBudget(instance);
  const best = lateAcceptance(instance, startingSolutions(instance, work, steps / 3), work, steps, report);
  if (best.overflow === 0) return best;
  const { labeling, proven } = packing(instance, work);
  if (!labeling) return proven ? null : best;
  const ordering = labeling.map((leaders) => leaders.map(({ site }) => instance.siteOf(site.id)));
  return lateAcceptance(instance, [solutionOf(instance, ordering, work)], work, steps, report);
}

export function isUsable({ strict }: Instance, solution: Solution): boolean {
  return strict ? isFlawless(solution) : solution.overflow === 0;
}

/**
 * Elbows cannot pass a site in their own column, and that alone may force their breaks. Returns a labeling whose
 * steps break less without a clash, if a short search finds one.
 */
export function stepsThatBreakLess(
  instance: Instance,
  elbows: Labeling,
  work: Work,
  onBetter: (labeling: Labeling) => void,
): Labeling | null {
  const { sites, problem } = instance;
  if (problem.options.leader !== "auto" || sites.length > USUAL || instance.prices.traded) return null;
  const { weight } = breaksOf(instance, elbows);
  if (weight === 0 || !sharesColumns(instance)) return null;

  const breaksLess = ({ overflow, clashes, labeling }: Solution): boolean =>
    overflow === 0 && clashes.length === 0 && breaksOf(instance, labeling).weight < weight;
  const steps = localBudget(instance) / 4;
  const best = lateAcceptance(instance, startingSolutions(instance, work, steps / 3), work, steps, (found) => {
    if (breaksLess(found)) onBetter(found.labeling);
  });
  return breaksLess(best) ? best.labeling : null;
}
