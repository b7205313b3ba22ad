import { contradicts } from "../constraints/contradiction.js";
import { idsOf, type Instance } from "../instance/instance.js";
import type { Constraint, Layout, Reason } from "../layout/types.js";
import { isPlain } from "../problem/plain.js";
import type { Problem } from "../problem/types.js";
import type { ValidProblem } from "../problem/validate.js";
import type { Solution } from "../search/local/solution.js";
import { contradictionIn, crossingIn } from "./conflict.js";
import { goalAfter } from "./fixes.js";
import type { Trials } from "./trials.js";
import { atAnyLength, isAmong, keeping, mayGiveWay, withOptions } from "./variants.js";
import { constraintNames, keepingApart, labelNames } from "./wording.js";

/** The steps that narrowing a conflict may take when an explanation is asked for. */
const THOROUGH = 400e6;

/** The sharpest reason that can be proven for a layout in which not every rule holds. */
export function diagnose(instance: Instance, layout: Layout, trials: Trials): Reason {
  const { problem } = instance;
  const { reason } = layout;
  if (reason?.kind === "room" && reason.constraints.length === 0) {
    return layout.proven ? reason : inTheWay(problem, layout, reason, trials);
  }
  const steps = (): number => Math.min(THOROUGH, trials.stepsForNext);
  if (contradicts(instance)) return contradictionIn(instance, trials.work, steps());

  const { leader } = problem.options;
  // With a price on breaks, a proven layout may break what could have been kept.
  const isRefuted = layout.proven && leader === "elbow" && !mayGiveWay(problem);
  if (leader !== "straight" && isPlain(problem) && (isRefuted || trials.refutes(instance))) {
    const crossing = crossingIn(instance, trials.work, steps());
    if (leader === "elbow") return crossing;
    // What elbows cannot do explains nothing if steps can do it, as they may in this very layout.
    const isKept =
      layout.labels.length > 0 && !crossing.constraints.some((constraint) => isAmong(layout.broken, constraint));
    const alone = withOptions(keeping(problem, crossing.constraints), { strict: true });
    const failsWithSteps = (): boolean => trials.layout(alone, () => true)?.labels.length === 0;
    if (crossing.constraints.length > 0 && !isKept && failsWithSteps()) return crossing;
  }
  return traded(problem, layout, trials) ?? inTheWay(problem, layout, reason ?? undecided(instance, layout), trials);
}

/** The reason if every rule holds once leaders may be of any length. */
function traded(problem: ValidProblem, layout: Layout, trials: Trials): Reason | undefined {
  if (!mayGiveWay(problem) || layout.breaks === 0 || layout.clashes.length > 0) return undefined;
  const suffices = goalAfter(problem, layout);
  if (!suffices(trials.layout(atAnyLength(problem), suffices))) return undefined;
  const constraints = layout.broken.map(({ kind, index }) => ({ kind, index }));
  const [names, they] = [constraintNames(problem, constraints), constraints.length > 1 ? "they" : "it"];
  const message = `Keeping ${names} would take much longer leaders, so ${they} gave way.`;
  const sites = [...new Set(layout.broken.flatMap((each) => each.sites))];
  return { kind: "crossing", traded: true, message, sites, constraints, minimal: false };
}

/** Adds to a reason without a proof that the page or the obstacles are in the way, if all is well without them. */
function inTheWay(problem: ValidProblem, layout: Layout, reason: Reason, trials: Trials): Reason {
  const suffices = goalAfter(problem, layout);
  const helps = (freer: Problem): boolean => suffices(trials.layout(freer, suffices));
  const saying = (cause: string): Reason => ({ ...reason, message: `${reason.message} ${cause}` });
  if (problem.obstacles.length > 0 && helps({ ...problem, obstacles: [] })) return saying("Obstacles are in the way.");
  if (problem.options.page && reason.kind !== "room" && helps(withOptions(problem, { page: undefined })))
    return saying(`The ${problem.options.pageName} is too tight.`);
  return reason;
}

function undecided({ problem }: Instance, layout: Layout): Reason {
  const { clashes, broken } = layout;
  const constraints = broken.map(({ kind, index }) => ({ kind, index }));
  const clashing = [...new Set(clashes.flat())];
  const aim =
    clashing.length > 0 ? keepingApart(problem, layout) : `also keeps ${constraintNames(problem, constraints)}`;
  const sites = [...new Set([...clashing, ...broken.flatMap((each) => each.sites)])];
  return notFound(aim, sites, constraints);
}

/** For a local search that ended with nothing to show. */
export function unsolved({ problem, sites: all }: Instance, { overflow, clashes, strays }: Solution): Reason {
  if (overflow > 0) return notFound("fits all the labels", idsOf(all), []);
  const sites = idsOf(new Set((clashes.length > 0 ? clashes : strays).flat()));
  const aim = clashes.length > 0 ? "keeps apart the leaders" : "keeps the groups and orders";
  return notFound(`${aim} of ${labelNames(problem, sites)}`, sites, []);
}

function notFound(aim: string, sites: string[], constraints: Constraint[]): Reason {
  return { kind: "undecided", message: `No layout was found that ${aim}.`, sites, constraints, minimal: false };
}
