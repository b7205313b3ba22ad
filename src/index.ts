import { contradictionsIn, contradicts } from "./constraints/contradiction.js";
import { contradictionIn, crossingIn } from "./explain/conflict.js";
import { detoursOf } from "./explain/detours.js";
import { unsolved } from "./explain/diagnose.js";
import { explanationOf } from "./explain/explanation.js";
import { lackOfRoom, unpackable } from "./explain/room.js";
import { instanceOf } from "./instance/instance-of.js";
import { assemble, refusal } from "./layout/assemble.js";
import type { PlacedLabel, Progress, Detour, ExplainOptions, Explanation, Layout, Watcher } from "./layout/types.js";
import type { Problem } from "./problem/types.js";
import { isPlain } from "./problem/plain.js";
import { sceneOf } from "./search/around/scene.js";
import { aroundBudget, searchAround } from "./search/around/search.js";
import { layoutOf } from "./search/around/to-layout.js";
import { isFaultless, type Verdict } from "./search/around/verdict.js";
import { Work } from "./search/common/work.js";
import { unplaced } from "./explain/around.js";
import { validate, type ValidProblem } from "./problem/validate.js";
import { leastBreaksOfElbows } from "./search/break-bound.js";
import { exactBudget } from "./search/common/budget.js";
import { watched } from "./search/common/progress.js";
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
  const layout = isPlain(valid) ? solvePlain(valid, watcher) : solveAround(valid, watcher);
  return withLeastBreaks(layout, () => contradictionsIn(instanceOf(valid)));
}

/** Breaks without a proof come with a lower bound. */
function withLeastBreaks(layout: Layout, bound: () => number): Layout {
  return layout.breaks === 0 || layout.proven ? layout : { ...layout, leastBreaks: layout.leastBreaks ?? bound() };
}

/** The paper's problem: points in a rectangle, labeled on one side or two opposite ones. */
function solvePlain(problem: ValidProblem, watcher: Watcher): Layout {
  const instance = instanceOf(problem);
  const { leader, strict } = instance.problem.options;
  const [work, onBetter] = watched(instance, exactBudget(instance) + localBudget(instance), watcher);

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

/** Everything else: more sides, outlines, obstacles, and earlier layouts. It proves nothing. */
function solveAround(problem: ValidProblem, { onProgress }: Watcher): Layout {
  const scene = sceneOf(problem);
  const { strict, overhang } = problem.options;
  const isUsable = (found: Verdict): boolean => (strict ? isFaultless(scene, found) : found.cramped.length === 0);
  // The search starts from the layouts of simpler problems, whose work counts with its own.
  let [earlier, latest] = [0, 0];
  const report = (found?: Verdict): void =>
    onProgress?.({
      spent: Math.min(1, work.spent / aroundBudget(scene)),
      steps: work.spent + earlier + latest,
      ...(found && isUsable(found) && { layout: layoutOf(scene, found) }),
    });
  const work = new Work(() => report());
  const relay = ({ steps }: Progress): void => {
    latest = steps;
    report();
  };
  const solveSimpler = (simpler: Problem): PlacedLabel[] => {
    [earlier, latest] = [earlier + latest, 0];
    return solve(simpler, onProgress && { onProgress: relay }).labels;
  };
  const found = searchAround(scene, work, solveSimpler, report);
  if ("placements" in found && isUsable(found)) return layoutOf(scene, found);
  return refusal({ overhang: overhang === "auto" ? 0 : overhang }, unplaced(scene, found), false);
}

/**
 * Says why not every rule holds, and offers changes that were tried and work. Undefined if every rule does hold.
 * It solves the problem several times over.
 *
 * @throws {ProblemError} if the problem is malformed.
 */
export function explain(problem: Problem, options: ExplainOptions = {}): Explanation | undefined {
  return explanationOf(validate(problem), options, solve);
}

/**
 * The groups and orders that cost the problem's layout a long detour, the dearest first. Each was tried by solving the
 * problem without it.
 *
 * @throws {ProblemError} if the problem is malformed.
 */
export function detours(problem: Problem, layout: Layout): Detour[] {
  return detoursOf(validate(problem), layout, solve);
}
