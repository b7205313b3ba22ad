import type { Layout, Reason } from "../layout/types.js";
import type { Figure } from "../problem/figure.js";
import { anyElbows } from "../search/elbows.js";
import { Work } from "../search/work.js";
import { contradictionIn, crossingIn } from "./conflict.js";
import { contradicts } from "./contradiction.js";
import { constraintName, labelName, listed } from "./wording.js";

/** The steps that narrowing a conflict may take when an explanation is asked for. */
const THOROUGH = 400e6;

/** The sharpest reason that can be proven for a layout in which not every rule holds. */
export function diagnose(figure: Figure, layout: Layout): Reason {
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
    // Where elbows fail whatever the constraints, leaders step, and what elbows cannot do explains nothing.
    if (leader === "elbow" || crossing.constraints.length > 0) return crossing;
  }
  return reason ?? undecided(figure, layout);
}

function undecided({ problem }: Figure, { clashes, broken }: Layout): Reason {
  const constraints = broken.map(({ kind, index }) => ({ kind, index }));
  const clashing = [...new Set(clashes.flat())];
  const aim =
    clashing.length > 0
      ? `keeps apart the leaders of ${listed(clashing, (id) => labelName(problem, id))}`
      : `also keeps ${listed(constraints, (constraint) => constraintName(problem, constraint))}`;
  const sites = [...new Set([...clashing, ...broken.flatMap((each) => each.sites)])];
  return { kind: "undecided", message: `No layout was found that ${aim}.`, sites, constraints, minimal: false };
}
