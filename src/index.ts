import { contradictionsIn, contradicts } from "./constraints/contradiction.js";
import { onNearSides } from "./constraints/near-sides.js";
import { unplaced } from "./explain/around.js";
import { contradictionIn, crossingIn } from "./explain/conflict.js";
import { detoursOf } from "./explain/detours.js";
import { unsolved } from "./explain/diagnose.js";
import { explanationOf } from "./explain/explanation.js";
import { ownLayout } from "./explain/own-layout.js";
import { lackOfPage } from "./explain/page.js";
import { lackOfRoom, unpackable } from "./explain/room.js";
import { instanceOf } from "./instance/instance-of.js";
import type { Labeling } from "./instance/instance.js";
import { assemble, refusal } from "./layout/assemble.js";
import type { Detour, ExplainOptions, Explanation, Layout, Watcher } from "./layout/types.js";
import type { Problem } from "./problem/types.js";
import { isPlain } from "./problem/plain.js";
import { aroundInstanceOf } from "./search/around/instance.js";
import { aroundBudget, searchAround } from "./search/around/search.js";
import { layoutOf } from "./search/around/to-layout.js";
import { isFaultless, type Verdict } from "./search/around/verdict.js";
import { validate, type ValidProblem } from "./problem/validate.js";
import { leastBreaksOfElbows } from "./search/break-bound.js";
import { exactBudget } from "./search/common/budget.js";
import { ProgressReporter } from "./search/common/progress.js";
import { searchExact } from "./search/exact.js";
import { localBudget } from "./search/local/late-acceptance.js";
import { isUsable, searchLocally, stepsThatBreakLess } from "./search/local/search.js";

export { ProblemError } from "./problem/error.js";
export type * from "./layout/types.js";
export type * from "./problem/types.js";

/** The steps that `solve` spends on narrowing a conflict. `explain` goes all the way. */
const BRIEFLY = 3e6;
/** Narrowing a crossing takes many searches, so `solve` leaves it to `explain` past this many sites. */
const FEW = 12;

/**
 * Places the labels round the figure. Pure: the same problem gives the same layout, whatever the order of its sites.
 *
 * @throws {ProblemError} if the problem is malformed.
 */
export function solve(problem: Problem, watcher: Watcher = {}): Layout {
  const valid = validate(problem);
  const near = onNearSides(valid);
  const layout = solveValid(near, watcher);
  // A leader across the picture is better than no layout.
  return layout.reason && near !== valid ? solveValid(valid, watcher) : layout;
}

function solveValid(problem: ValidProblem, watcher: Watcher): Layout {
  const layout = isPlain(problem) ? solvePlain(problem, watcher) : solveAround(problem, watcher);
  return withLeastBreaks(layout, () => contradictionsIn(instanceOf(problem)));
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

/** The paper's problem: points in a rectangle, labeled on one side or two opposite ones. */
function solvePlain(problem: ValidProblem, watcher: Watcher): Layout {
  const instance = instanceOf(problem);
  const { leader, strict } = instance.problem.options;
  const reporter = new ProgressReporter(exactBudget(instance) + localBudget(instance), watcher);
  const { work } = reporter;
  const onBetter = (labeling: Labeling): void => reporter.report(() => assemble(instance, labeling, false));

  // What can be refuted without a search.
  const room = lackOfRoom(instance);
  if (room) return refusal(instance, room);
  if (strict && contradicts(instance)) return refusal(instance, contradictionIn(instance, work, BRIEFLY));

  // The exact search, over elbow leaders.
  if (leader !== "straight") {
    const { labeling, proven, leastBreaks } = searchExact(instance, work, onBetter);
    if (labeling) {
      const stepped = stepsThatBreakLess(instance, labeling, work, onBetter);
      if (stepped) return assemble(instance, stepped, false);
      const layout = assemble(instance, labeling, proven);
      return withLeastBreaks(layout, () => leastBreaks ?? leastBreaksOfElbows(instance, layout.breaks, work));
    }
    if (proven && strict && leader === "elbow") {
      return refusal(instance, crossingIn(instance, work, instance.sites.length <= FEW ? BRIEFLY : 0));
    }
  }

  // The heuristic, for stepped and straight leaders and for the fewest clashes.
  const solution = searchLocally(instance, work, onBetter);
  if (solution && isUsable(instance, solution)) return assemble(instance, solution.labeling, false);
  return refusal(instance, solution ? unsolved(instance, solution) : unpackable(instance));
}

/** Everything else: more sides, outlines, obstacles, and earlier layouts. */
function solveAround(problem: ValidProblem, watcher: Watcher): Layout {
  const around = aroundInstanceOf(problem);
  const { strict, overhang } = problem.options;
  const reporter = new ProgressReporter(aroundBudget(around), watcher);
  const limits = { overhang: overhang === "auto" ? 0 : overhang };

  // What can be refuted without a search.
  const room = lackOfPage(problem);
  if (room) return refusal(limits, room);
  const instance = strict && instanceOf(problem);
  if (instance && contradicts(instance)) return refusal(limits, contradictionIn(instance, reporter.work, BRIEFLY));

  // The heuristic, which proves nothing.
  const isUsable = (found: Verdict): boolean => (strict ? isFaultless(around, found) : found.cramped.length === 0);
  const found = searchAround(
    around,
    reporter.work,
    (simpler) => solve(simpler, reporter.nestedWatcher()).labels,
    (better) => reporter.report(isUsable(better) ? (): Layout => layoutOf(around, better) : undefined),
  );
  if ("placements" in found && isUsable(found)) return layoutOf(around, found);
  return refusal(limits, unplaced(around, found), false);
}

/** Breaks without a proof come with a lower bound. */
function withLeastBreaks(layout: Layout, bound: () => number): Layout {
  return layout.breaks === 0 || layout.proven ? layout : { ...layout, leastBreaks: layout.leastBreaks ?? bound() };
}
