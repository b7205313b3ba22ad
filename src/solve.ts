// The whole pipeline: refute what can be refuted, let the searches propose, and let the one evaluation choose.
import { terrainOf } from "./candidates/terrain.js";
import { contradictionsIn, contradicts } from "./constraints/contradiction.js";
import { onNearSides } from "./constraints/near-sides.js";
import { flawsIn } from "./cost/terms.js";
import { isFaultless, type Verdict } from "./cost/verdict.js";
import { contradictionIn, crossingIn } from "./explain/conflict.js";
import { unsolved } from "./explain/diagnose.js";
import { lackOfPage } from "./explain/page.js";
import { lackOfRoom, unpackable } from "./explain/room.js";
import { unplaced } from "./explain/unplaced.js";
import { instanceOf } from "./instance/instance-of.js";
import type { Instance, Labeling } from "./instance/instance.js";
import { assemble, refusal } from "./layout/assemble.js";
import { layoutOf } from "./layout/of-placements.js";
import type { Layout, SolveOptions } from "./layout/types.js";
import { asksForLooks, isPlain, isPlainAtHeart, plainOn } from "./problem/plain.js";
import type { ValidProblem } from "./problem/validate.js";
import { exactBudget, USUAL } from "./search/common/budget.js";
import { ProgressReporter } from "./search/common/progress.js";
import { leastBreaksOfElbows } from "./search/exact/break-bound.js";
import { searchExact } from "./search/exact/search.js";
import { isEdit, judgedBudget, JudgedSearch } from "./search/judged.js";
import { localBudget } from "./search/local/late-acceptance.js";
import { isUsable, searchLocally, stepsThatBreakLess } from "./search/local/search.js";

/** The steps that `solve` spends on narrowing a conflict. `explain` goes all the way. */
const BRIEFLY = 3e6;
/** Narrowing a crossing takes many searches, so `solve` leaves it to `explain` past this many sites. */
const FEW = 12;

export function solveValid(problem: ValidProblem, options: SolveOptions): Layout {
  const near = onNearSides(problem);
  const layout = solveInstance(instanceOf(near), options);
  // A leader across the picture is better than no layout.
  return layout.reason && near !== problem ? solveInstance(instanceOf(problem), options) : layout;
}

function solveInstance(instance: Instance, options: SolveOptions): Layout {
  const { problem } = instance;
  const reporter = new ProgressReporter(options);
  const shortest = isPlain(problem) ? solvePlain(instance, reporter) : undefined;
  // For the paper's problem the shortest layout is the answer, and a proof that there is none is final.
  const isFinal = shortest && (!asksForLooks(problem) || shortest.status === "infeasible");
  const layout = isFinal ? shortest : solveJudged(instance, reporter, shortest);
  return withLeastBreaks(layout, () => contradictionsIn(instance));
}

/** The paper's problem: points in a rectangle, labeled on one side or two opposite ones. */
function solvePlain(instance: Instance, reporter: ProgressReporter): Layout {
  const { leader, strict } = instance.problem.options;
  const { work } = reporter;
  reporter.expect(exactBudget(instance) + localBudget(instance));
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

/**
 * Any problem, under the one evaluation. Where the exact search applies, its layout is judged first, and stands unless
 * the verdict finds something that it was blind to. `shortest` is that layout, if the problem is plain.
 */
function solveJudged(instance: Instance, reporter: ProgressReporter, shortest: Layout | undefined): Layout {
  const { problem } = instance;
  const { strict, overhang, sides } = problem.options;
  const limits = { overhang: overhang === "auto" ? 0 : overhang };

  // What can be refuted without a search.
  const room = lackOfPage(problem);
  if (room) return refusal(limits, room);
  if (strict && contradicts(instance)) return refusal(limits, contradictionIn(instance, reporter.work, BRIEFLY));

  const terrain = terrainOf(instance);
  reporter.expect(judgedBudget(terrain));
  const solveSimpler = (simpler: ValidProblem): Layout["labels"] =>
    solveValid(simpler, reporter.nestedWatcher()).labels;
  const isUsable = (found: Verdict): boolean => (strict ? isFaultless(terrain, found) : found.cramped.length === 0);
  let isShown = !shortest?.labels.length;
  const search = new JudgedSearch(terrain, reporter.work, solveSimpler, (better) =>
    reporter.report(isShown && isUsable(better) ? (): Layout => layoutOf(terrain, better) : undefined),
  );

  const mayPropose = !shortest && isPlainAtHeart(problem) && !isEdit(instance) && instance.sites.length <= USUAL;
  const proposed = search.consider(shortest?.labels ?? (mayPropose ? solveSimpler(plainOn(problem, sides)) : []));
  isShown = true;
  if (proposed && shortest) {
    search.refine();
    const best = search.best!;
    const isWorse = !isUsable(best) || best.clashes.length > shortest.clashes.length;
    return best === proposed || isWorse ? { ...shortest, terms: proposed.terms } : layoutOf(terrain, best);
  }
  if (proposed) search.tryOtherRoutes();
  const isSound = search.best && isFaultless(terrain, search.best) && flawsIn(search.best.terms) === 0;
  const homeless = isSound && problem.previous.length === 0 ? undefined : search.run();
  if (!homeless && isUsable(search.best!)) return layoutOf(terrain, search.best!);
  return shortest ?? refusal(limits, unplaced(terrain, homeless ?? search.best!), false);
}

/** Breaks without a proof come with a lower bound. */
function withLeastBreaks(layout: Layout, bound: () => number): Layout {
  return layout.breaks === 0 || layout.proven ? layout : { ...layout, leastBreaks: layout.leastBreaks ?? bound() };
}
