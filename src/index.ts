import { assemble, refusal } from "./layout/assemble.js";
import type { Explanation, Layout, Watcher } from "./layout/types.js";
import type { Problem } from "./problem/types.js";
import { upright } from "./problem/upright.js";
import { validate } from "./problem/validate.js";
import { searchElbows } from "./search/elbows.js";
import { Work } from "./search/work.js";

export { ProblemError } from "./problem/error.js";
export type * from "./layout/types.js";
export type * from "./problem/types.js";

export function solve(problem: Problem, _watcher?: Watcher): Layout {
  const figure = upright(validate(problem));
  const { seating, proven } = searchElbows(figure, new Work(), () => {});
  if (seating) return assemble(figure, seating, proven);
  return refusal(figure, {
    kind: proven ? "crossing" : "undecided",
    message: "No layout was found.",
    sites: [],
    constraints: [],
    minimal: false,
  });
}

export function explain(problem: Problem): Explanation | undefined {
  const { reason } = solve(problem);
  return reason && { reason, fixes: [] };
}
