// The race of the looks. Each is sketched, and stands at the score that it can hope for. The one in front is then solved
// in full, until the one in front is a finished one: no other can hope to beat that.
import type { Layout } from "../../src/layout/types.js";
import { FEW, type Solved } from "./lay-out.js";
import type { Plan } from "./plan.js";
import { bestLook, scoreLook } from "./score.js";

/** A full search is assumed able to mend this many of a sketch's clashes, and to lower the rest of its score to this share. */
const HOPE = { clashes: 2, share: 0.8 };

export function isWorthSketching({ problem }: Plan): boolean {
  return problem.sites.length > FEW;
}

/** The score of a finished layout, or the one that a sketch can hope for. A sketch that found nothing proves nothing. */
export function standingOf(plan: Plan, layout: Layout, isRough: boolean): number {
  if (!isRough) return scoreLook(plan, layout);
  return layout.status === "unknown"
    ? 0
    : HOPE.share * scoreLook(plan, { ...layout, clashes: layout.clashes.slice(HOPE.clashes) });
}

/** The plan with the best look, solved in full. Give the plans in the order of `LOOKS`. */
export function raceLooks(
  plans: readonly Plan[],
  solve: (plan: Plan, rough: boolean) => Solved,
): Solved & { plan: Plan } {
  if (plans.length === 1) return { plan: plans[0], ...solve(plans[0], false) };
  const enter = (plan: Plan, isRough: boolean): { plan: Plan; solved: Solved; isRough: boolean; score: number } => {
    const solved = solve(plan, isRough);
    return { plan, solved, isRough, score: standingOf(plan, solved.layout, isRough) };
  };
  const field = plans.map((plan) => enter(plan, isWorthSketching(plan)));
  for (;;) {
    const front = bestLook(field);
    if (!front.isRough) return { plan: front.plan, ...front.solved };
    field[field.indexOf(front)] = enter(front.plan, false);
  }
}
