import { contradictionIn, crossingIn } from "./constraints/conflict.js";
import { contradicts } from "./constraints/contradiction.js";
import { diagnose } from "./constraints/diagnose.js";
import { fixesFor } from "./constraints/fixes.js";
import { lackOfRoom } from "./constraints/room.js";
import { assemble, refusal } from "./layout/assemble.js";
import { watched } from "./layout/progress.js";
import type { Explanation, Layout, Watcher } from "./layout/types.js";
import type { Problem } from "./problem/types.js";
import { upright } from "./problem/upright.js";
import { validate } from "./problem/validate.js";
import { allowance } from "./search/allowance.js";
import { searchElbows } from "./search/elbows.js";
import { sketchOrRefuse, stepsThatBreakLess } from "./sketch/fallback.js";
import { sketchAllowance } from "./sketch/sketch.js";

export { ProblemError } from "./problem/error.js";
export type * from "./layout/types.js";
export type * from "./problem/types.js";

/** The steps that `solve` spends on narrowing a conflict. `explain` goes all the way. */
const BRIEFLY = 3e6;
/** Narrowing a crossing takes many searches, so `solve` leaves it to `explain` past this many sites. */
const FEW = 12;

/**
 * Lines the labels up along the frame. Pure: the same problem gives the same layout, whatever the order of its sites.
 *
 * @throws {ProblemError} if the problem is malformed.
 */
export function solve(problem: Problem, watcher: Watcher = {}): Layout {
  const figure = upright(validate(problem));
  const { leader, strict } = figure.problem.options;
  const [work, onBetter] = watched(figure, allowance(figure) + sketchAllowance(figure), watcher);

  // What can be refuted without a search.
  const room = lackOfRoom(figure);
  if (room) return refusal(figure, room);
  if (strict && contradicts(figure)) return refusal(figure, contradictionIn(figure, work, BRIEFLY));

  // The exact search, over elbow leaders.
  if (leader !== "straight") {
    const { seating, proven } = searchElbows(figure, work, onBetter);
    if (seating) {
      const stepped = stepsThatBreakLess(figure, seating, work, onBetter);
      return assemble(figure, stepped ?? seating, proven && !stepped);
    }
    if (proven && strict && leader === "elbow") {
      return refusal(figure, crossingIn(figure, work, figure.anchors.length <= FEW ? BRIEFLY : 0));
    }
  }

  // The heuristic, for stepped and straight leaders and for the fewest clashes.
  const sketched = sketchOrRefuse(figure, work, onBetter);
  return "message" in sketched ? refusal(figure, sketched) : assemble(figure, sketched, false);
}

/**
 * Says why not every rule holds, and offers changes that were tried and work. Undefined if every rule does hold.
 * It solves the problem several times over.
 *
 * @throws {ProblemError} if the problem is malformed.
 */
export function explain(problem: Problem): Explanation | undefined {
  const layout = solve(problem);
  if (layout.status === "optimal" || layout.status === "feasible") return undefined;
  const figure = upright(validate(problem));
  const reason = diagnose(figure, layout, solve);
  return { reason, fixes: fixesFor(figure, layout, reason, solve) };
}
