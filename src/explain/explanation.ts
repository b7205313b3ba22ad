import { onNearSides } from "../constraints/near-sides.js";
import { instanceOf } from "../instance/instance-of.js";
import type { ExplainOptions, Explanation } from "../layout/types.js";
import { ProblemError, shown } from "../problem/error.js";
import { asksForLooks, isPlain } from "../problem/plain.js";
import type { ValidProblem } from "../problem/validate.js";
import { diagnose } from "./diagnose.js";
import { fixesFor } from "./fixes.js";
import { ownLayout } from "./own-layout.js";
import { Trials, type Solve } from "./trials.js";
import { withOptions } from "./variants.js";

/**
 * However few steps are asked for, this many are allowed. About a second's worth finds all the fixes of a small problem,
 * and the proofs of the paper's own. Any other would only keep its caller waiting, so it gets enough to name a conflict.
 */
const LEAST_STEPS = { ample: 120e6, brief: 6e6 };
const SMALL = 12;

export function explanationOf(problem: ValidProblem, options: ExplainOptions, solve: Solve): Explanation | undefined {
  const { steps = Infinity } = options;
  if (!(steps >= 0)) throw new ProblemError("steps", `must be a number of 0 or more, not ${shown(steps)}`);
  const layout = options.layout === undefined ? solve(problem) : ownLayout(problem, options.layout);
  if (layout.status === "optimal" || layout.status === "feasible") return undefined;
  // A variant needs only to show whether it helps, so none is searched to the end.
  // Conflicts are sought with all sides open, so that none is blamed on the labels' keeping to their near sides.
  const instance = instanceOf(withOptions({ ...problem, orders: onNearSides(problem).orders }, { exhaustive: false }));
  const isQuick = problem.sites.length <= SMALL || (isPlain(problem) && !asksForLooks(problem));
  const trials = new Trials(solve, Math.max(steps, isQuick ? LEAST_STEPS.ample : LEAST_STEPS.brief), options);
  const reason = diagnose(instance, layout, trials);
  // Rules that gave way to their price are in no conflict.
  const fixes = reason.traded ? [] : fixesFor(instance, layout, reason, trials);
  return { reason, fixes, ...(trials.cutShort && { cutShort: true }) };
}
