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
 * However few steps are asked for, a small problem gets all its fixes. The paper's own problem gets more, about a
 * second's worth, since its searches can end in a proof.
 */
const LEAST_STEPS = { plain: 120e6, other: 12e6 };

export function explanationOf(problem: ValidProblem, options: ExplainOptions, solve: Solve): Explanation | undefined {
  const { steps = Infinity } = options;
  if (!(steps >= 0)) throw new ProblemError("steps", `must be a number of 0 or more, not ${shown(steps)}`);
  const layout = options.layout === undefined ? solve(problem) : ownLayout(problem, options.layout);
  if (layout.status === "optimal" || layout.status === "feasible") return undefined;
  // A variant needs only to show whether it helps, so none is searched to the end.
  // Conflicts are sought with all sides open, so that none is blamed on the labels' keeping to their near sides.
  const instance = instanceOf(withOptions({ ...problem, orders: onNearSides(problem).orders }, { exhaustive: false }));
  const least = isPlain(problem) && !asksForLooks(problem) ? LEAST_STEPS.plain : LEAST_STEPS.other;
  const trials = new Trials(solve, Math.max(steps, least), options);
  const reason = diagnose(instance, layout, trials);
  // Rules that gave way to their price are in no conflict.
  const fixes = reason.traded ? [] : fixesFor(instance, layout, reason, trials);
  return { reason, fixes, ...(trials.cutShort && { cutShort: true }) };
}
