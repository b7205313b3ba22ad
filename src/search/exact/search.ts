import { breaksOf } from "../../constraints/breaks.js";
import { instanceOf } from "../../instance/instance-of.js";
import type { Instance, Labeling } from "../../instance/instance.js";
import { exactBudget } from "../common/budget.js";
import type { Finding } from "../common/progress.js";
import { firstOf, type Work } from "../common/work.js";
import { searchOneSide } from "./one-side/search.js";
import { isSettled, solveSubproblem } from "./one-side/solve-subproblem.js";
import { subproblemOf } from "./one-side/subproblem.js";
import { searchTwoSides } from "./two-sides/search.js";

/** The best layout with elbow leaders. `onBetter` hears of each improvement on the way. */
export function searchExact(instance: Instance, work: Work, onBetter: (labeling: Labeling) => void): Finding {
  const search = instance.sides.length === 2 ? searchTwoSides : searchOnlySide;
  const { labeling, proven, leastBreaks } = search(instance, work, onBetter);
  if (!labeling || !countsBreaksAlike(instance)) return { labeling, proven };
  return { labeling, proven, leastBreaks: proven ? breaksOf(instance, labeling).count : leastBreaks };
}

function searchOnlySide(instance: Instance, work: Work, onBetter: (labeling: Labeling) => void): Finding {
  const subproblem = subproblemOf(instance, instance.sides[0], instance.sites);
  const steps = instance.problem.options.exhaustive ? Infinity : exactBudget(instance);
  const result = searchOneSide(subproblem, work, { steps, onBetter: (leaders) => onBetter([leaders]) });
  return { labeling: result.leaders && [result.leaders], proven: isSettled(result), leastBreaks: result.leastBreaks };
}

/** With required rules or a price, the best layout need not be one with the fewest breaks. */
function countsBreaksAlike({ sites, groups, problem }: Instance): boolean {
  return (
    problem.options.breakPrice === undefined &&
    groups.every(({ weight }) => weight === 1) &&
    sites.every(({ orderWeights }) => orderWeights.every((weight) => weight === 1))
  );
}

/** The first layout with elbow leaders that comes to hand, or a proof that there is none. */
export function anyElbows(instance: Instance, work: Work): Finding {
  const steps = exactBudget(instance);
  if (instance.sides.length === 1) {
    const result = solveSubproblem(subproblemOf(instance, instance.sides[0], instance.sites), work, {
      steps,
      slack: Infinity,
    });
    return { labeling: result.leaders && [result.leaders], proven: isSettled(result) };
  }
  return firstOf<Finding>((found) => searchTwoSides(instance, work, (labeling) => found({ labeling, proven: false })));
}

/**
 * Whether the labels fit at all, between pins and on candidates, which is bin packing. Leaders from one point never
 * clash, so with every site on one point the search for elbows answers just that question.
 */
export function packing({ problem, overhang }: Instance, work: Work): Finding {
  const sites = problem.sites.map((site) => ({ ...site, x: problem.frame.x, y: problem.frame.y }));
  const options = { ...problem.options, leader: "elbow", objective: "length", overhang } as const;
  return anyElbows(instanceOf({ ...problem, sites, options }), work);
}
