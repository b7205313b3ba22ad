import type { Instance, Labeling } from "../../../instance/instance.js";
import { exactBudget, USUAL } from "../../common/budget.js";
import type { Finding } from "../../common/progress.js";
import type { Work } from "../../common/work.js";
import { AssignmentSolver, type SolvedAssignment } from "./assignment-solver.js";
import { fixedCost, UNDECIDED, type Assignment } from "./assignment.js";
import { completeSearch } from "./complete-search.js";
import { IteratedDescent } from "./iterated-descent.js";

/** Up to here the complete search runs to its end. The limit is far above any need, and only rules out a hang. */
const ALWAYS_COMPLETE = 10;
const AT_ANY_COST = 1.5e9;
/** Past here it seldom ends, unless strict rules cut it short. */
const OFTEN_COMPLETE = 32;
/** While choosing sides, each is solved to within this share of the total length. */
const HASTE = 0.005;

/** A quick descent, a try at a proof, a longer walk, and a last polish, each with its share of the work. */
export function searchTwoSides(instance: Instance, work: Work, onBetter: (labeling: Labeling) => void): Finding {
  const steps = exactBudget(instance);
  const end = work.spent + steps;
  const count = instance.sites.length;
  let labeling: Labeling | null = null;
  let assignment: Assignment | null = null;
  let cutoff = instance.strict ? instance.prices.break : Infinity;
  const offer = (found: SolvedAssignment): void => {
    if (found.cost >= cutoff) return;
    ({ labeling, assignment, cost: cutoff } = found);
    onBetter(found.labeling);
  };

  // The heuristic needs a slope to walk down, so it counts breaks even where none are allowed.
  const slack = (HASTE * fixedCost(instance, new Array<number>(count).fill(UNDECIDED))) / Math.max(count, 1);
  // With groups and orders one hard side could swallow the walk, and its breaks are known long before its length.
  const forSide = steps / (instance.bindings > 0 ? 48 : 16);
  const hasty = new AssignmentSolver({ ...instance, strict: false }, work, { steps: forSide, slack, complete: false });
  const descent = new IteratedDescent(hasty, work, offer);
  work.within(steps / 2, () => descent.start());

  const forProof = instance.problem.options.exhaustive
    ? Infinity
    : count <= ALWAYS_COMPLETE
      ? AT_ANY_COST
      : count <= OFTEN_COMPLETE || instance.strict
        ? steps / 5
        : 0;
  if (work.within(forProof, () => completeSearch(instance, work, slack, cutoff, offer)))
    return { labeling, proven: true };

  // On long sides few choices can be tried, and the work is better spent on the sides of the best one.
  const forPolish = steps * (count <= USUAL ? 0.1 : 0.4);
  const forWalk = end - forPolish - work.spent;
  work.within(descent.hasLayout ? forWalk : Math.min(forWalk, steps / 10), () => descent.iterate());

  const careful = new AssignmentSolver(instance, work, { steps: forPolish / 2.5, slack: 0, complete: count <= USUAL });
  work.within(forPolish, () => {
    const polished = assignment && careful.best(assignment, cutoff);
    if (polished) offer(polished);
  });
  return { labeling, proven: false };
}
