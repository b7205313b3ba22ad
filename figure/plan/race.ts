// The race of the looks. Each stands at the score that it can hope for. The one in front is worked on, first as a sketch
// and then in full, until the one in front is a finished one: no other can hope to beat that.
import type { Layout } from "../../src/layout/types.js";
import { FEW, type Solved } from "./lay-out.js";
import type { Plan } from "./plan.js";
import { bestLook, scoreAtBest, scoreLook } from "./score.js";

/** A full search is assumed able to mend this many of a sketch's clashes, and to lower the rest of its score to this share. */
const HOPE = { clashes: 2, share: 0.8 };

interface Runner {
  plan: Plan;
  score: number;
  solved?: Solved;
  isRough?: boolean;
}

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
  const field = plans.map((plan): Runner => ({ plan, score: scoreAtBest(plan) }));
  for (;;) {
    const front = bestLook(field);
    const { plan, solved } = front;
    if (solved && !front.isRough) return { plan, ...solved };
    front.isRough = !solved && isWorthSketching(plan);
    front.solved = solve(plan, front.isRough);
    front.score = standingOf(plan, front.solved.layout, front.isRough);
  }
}
