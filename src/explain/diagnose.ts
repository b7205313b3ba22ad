import { contradicts } from "../constraints/contradiction.js";
import { idsOf, type Instance } from "../instance/instance.js";
import type { Constraint, Layout, Reason } from "../layout/types.js";
import { Work } from "../search/common/work.js";
import { anyElbows } from "../search/exact.js";
import type { Solution } from "../search/local/solution.js";
import { contradictionIn, crossingIn, isAmong, keeping } from "./conflict.js";
import type { Solve } from "./fixes.js";
import { constraintNames, labelNames } from "./wording.js";

/** The steps that narrowing a conflict may take when an explanation is asked for. */
const THOROUGH = 400e6;

/** The sharpest reason that can be proven for a layout in which not every rule holds. */
export function diagnose(instance: Instance, layout: Layout, solve: Solve): Reason {
  const { reason } = layout;
  if (reason?.kind === "room" && reason.constraints.length === 0) return reason;
  const work = new Work();
  if (contradicts(instance)) return contradictionIn(instance, work, THOROUGH);

  const { leader } = instance.problem.options;
  const refuted = (): boolean => {
    const { labeling, proven } = anyElbows({ ...instance, strict: true }, work);
    return proven && !labeling;
  };
  if (leader !== "straight" && ((layout.proven && leader === "elbow") || refuted())) {
    const crossing = crossingIn(instance, work, THOROUGH);
    if (leader === "elbow") return crossing;
    // What elbows cannot do explains nothing if steps can do it, as they may in this very layout.
    const isKept =
      layout.labels.length > 0 && !crossing.constraints.some((constraint) => isAmong(layout.broken, constraint));
    const alone = keeping(instance.problem, crossing.constraints);
    const holdsWithSteps = (): boolean =>
      solve({ ...alone, options: { ...alone.options, strict: true } }).labels.length > 0;
    if (crossing.constraints.length > 0 && !isKept && !holdsWithSteps()) return crossing;
  }
  return reason ?? undecided(instance, layout);
}

function undecided({ problem }: Instance, { clashes, broken }: Layout): Reason {
  const constraints = broken.map(({ kind, index }) => ({ kind, index }));
  const clashing = [...new Set(clashes.flat())];
  const aim =
    clashing.length > 0
      ? `keeps apart the leaders of ${labelNames(problem, clashing)}`
      : `also keeps ${constraintNames(problem, constraints)}`;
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
