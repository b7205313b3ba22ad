import type { Layout, Reason } from "../layout/types.js";
import type { Figure } from "../problem/figure.js";
import { anyElbows } from "../search/elbows.js";
import { Work } from "../search/work.js";
import { contradictionIn, crossingIn, isAmong, keeping } from "./conflict.js";
import { contradicts } from "./contradiction.js";
import type { Solve } from "./fixes.js";
import { constraintNames, labelNames } from "./wording.js";

/** The steps that narrowing a conflict may take when an explanation is asked for. */
const THOROUGH = 400e6;

/** The sharpest reason that can be proven for a layout in which not every rule holds. */
export function diagnose(figure: Figure, layout: Layout, solve: Solve): Reason {
  const { reason } = layout;
  if (reason?.kind === "room" && reason.constraints.length === 0) return reason;
  const work = new Work();
  if (contradicts(figure)) return contradictionIn(figure, work, THOROUGH);

  const { leader } = figure.problem.options;
  const refuted = (): boolean => {
    const { seating, proven } = anyElbows({ ...figure, strict: true }, work);
    return proven && !seating;
  };
  if (leader !== "straight" && ((layout.proven && leader === "elbow") || refuted())) {
    const crossing = crossingIn(figure, work, THOROUGH);
    if (leader === "elbow") return crossing;
    // What elbows cannot do explains nothing if steps can do it, as they may in this very layout.
    const isKept =
      layout.labels.length > 0 && !crossing.constraints.some((constraint) => isAmong(layout.broken, constraint));
    const alone = keeping(figure.problem, crossing.constraints);
    const holdsWithSteps = (): boolean =>
      solve({ ...alone, options: { ...alone.options, strict: true } }).labels.length > 0;
    if (crossing.constraints.length > 0 && !isKept && !holdsWithSteps()) return crossing;
  }
  return reason ?? undecided(figure, layout);
}

function undecided({ problem }: Figure, { clashes, broken }: Layout): Reason {
  const constraints = broken.map(({ kind, index }) => ({ kind, index }));
  const clashing = [...new Set(clashes.flat())];
  const aim =
    clashing.length > 0
      ? `keeps apart the leaders of ${labelNames(problem, clashing)}`
      : `also keeps ${constraintNames(problem, constraints)}`;
  const sites = [...new Set([...clashing, ...broken.flatMap((each) => each.sites)])];
  return { kind: "undecided", message: `No layout was found that ${aim}.`, sites, constraints, minimal: false };
}
