import { detoursOf } from "./explain/detours.js";
import { explanationOf } from "./explain/explanation.js";
import { ownLayout } from "./explain/own-layout.js";
import type { Detour, ExplainOptions, Explanation, Layout, SolveOptions } from "./layout/types.js";
import type { Problem } from "./problem/types.js";
import { validate } from "./problem/validate.js";
import { solveValid } from "./solve.js";

export { ProblemError } from "./problem/error.js";
export type * from "./layout/types.js";
export type * from "./problem/types.js";

/**
 * Places the labels round the figure. Pure: the same problem gives the same layout, whatever the order of its sites.
 *
 * @throws {ProblemError} if the problem is malformed.
 */
export function solve(problem: Problem, options: SolveOptions = {}): Layout {
  return solveValid(validate(problem), options);
}

/**
 * Says why not every rule holds, and offers changes that were tried and work. Undefined if every rule does hold.
 * It solves the problem several times over.
 *
 * @throws {ProblemError} if the problem is malformed.
 */
export function explain(problem: Problem, options?: ExplainOptions): Explanation | undefined;
/** This form lets `problems.map(explain)` compile, which passes an index in place of options. */
export function explain(problem: Problem): Explanation | undefined;
export function explain(problem: Problem, options: ExplainOptions = {}): Explanation | undefined {
  return explanationOf(validate(problem), options, solve);
}

/**
 * The groups and orders that cost the problem's layout a long detour, the dearest first. Each was tried by solving the
 * problem without it.
 *
 * @throws {ProblemError} if the problem is malformed, or the layout is not its own.
 */
export function detours(problem: Problem, layout: Layout): Detour[] {
  const valid = validate(problem);
  return detoursOf(valid, ownLayout(valid, layout), solve);
}
