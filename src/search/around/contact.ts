// How two placements get on: whether they overlap or clash, and if not, what their nearness costs.
import { distanceBetween, distanceTo, lengthInside, norm } from "../../geometry/plane.js";
import { EPSILON } from "../../problem/limits.js";
import { AIR, crowdingCost, nearMissCost, pastSiteCost } from "./cost.js";
import type { AroundInstance } from "./instance.js";
import type { Placement } from "./placement.js";

/** What `contactOf` returns in place of a cost. */
export const CLASH = -1;
export const OVERLAP = -2;

/** Placements whose bounds are farther apart than this have no contact. */
export function reachOf({ em, problem }: AroundInstance): number {
  return Math.max(AIR.words * em, problem.options.gap, problem.options.clearance);
}

export function contactOf(instance: AroundInstance, a: Placement, b: Placement): number {
  const { em } = instance;
  const { orthogonal } = instance.routing;
  const { gap, clearance } = instance.problem.options;
  const dx = Math.max(a.box.x0 - b.box.x1, b.box.x0 - a.box.x1);
  const dy = Math.max(a.box.y0 - b.box.y1, b.box.y0 - a.box.y1);
  // Two labels that the user put there are still drawn.
  if (Math.max(dx, dy) < gap - EPSILON) return a.label.fixed && b.label.fixed ? CLASH : OVERLAP;
  let cost = Math.max(dx, dy) < AIR.words * em ? crowdingCost(instance, a, b, dx, dy) : 0;

  const reach = Math.max(AIR.leaders * em, clearance);
  for (const p of a.leaders) {
    for (const q of b.leaders) {
      const distance = distanceBetween(p, q, reach, orthogonal);
      if (distance >= reach) continue;
      // Leaders need be no farther apart than their starts. Slanted ones only pass, so half the clearance serves them.
      const starts = orthogonal
        ? Math.max(Math.abs(p[0] - q[0]), Math.abs(p[1] - q[1]))
        : norm(p[0] - q[0], p[1] - q[1]);
      const least = Math.min(Math.max(clearance, 1e-4), starts) * (orthogonal ? 1 : 0.5);
      if (distance < least - (orthogonal ? 2 * EPSILON : 0)) return CLASH;
      cost += nearMissCost(instance, distance, Math.min(reach, starts));
      if (starts > reach)
        cost += pastSiteCost(instance, Math.min(distanceTo(p, q[0], q[1]), distanceTo(q, p[0], p[1])));
    }
  }
  const onA = passingCost(instance, b, a);
  const onB = passingCost(instance, a, b);
  return onA === CLASH || onB === CLASH ? CLASH : cost + onA + onB;
}

/** The leaders of one placement against the box of another. */
function passingCost(instance: AroundInstance, { leaders }: Placement, { box }: Placement): number {
  const passing = AIR.passing * instance.em;
  let cost = 0;
  for (const leader of leaders) {
    if (lengthInside(leader, box, passing) === 0) continue;
    if (lengthInside(leader, box, EPSILON) > 0) return CLASH;
    cost += nearMissCost(instance, lengthInside(leader, box, passing / 2) > 0 ? 0 : passing / 2, passing);
  }
  return cost;
}
