// An automatic dot only says that a leader ends on a surface. Where it would say anything else, it is left out.
import type { Point } from "../../src/problem/types.js";
import { distance } from "../geometry.js";
import type { LeaderMark } from "../model/drawing.js";
import { labelOf, type Plan } from "../plan/plan.js";
import { type Backdrop, shareUnlike } from "./backdrop.js";

/** Dots read as separate only with this share of their size between them. */
const APART = 0.5;
/** A point is on a small part, or among many, if more than this share of its surroundings is something else. */
const BUSY = 0.4;
const DIRECTIONS = Array.from({ length: 12 }, (_, at) => (at * Math.PI) / 6);

function isOnSmallPart([x, y]: Point, size: number, backdrop: Backdrop): boolean {
  const around = [size, 1.5 * size].flatMap((radius) =>
    DIRECTIONS.map((angle) => backdrop([x + radius * Math.cos(angle), y + radius * Math.sin(angle)])),
  );
  return shareUnlike(around, backdrop([x, y])) > BUSY;
}

/** The leaders, less the automatic dots that would fuse with another, or hide a small part or pass for one. */
export function withoutStrayDots(plan: Plan, leaders: LeaderMark[], backdrop: Backdrop | undefined): LeaderMark[] {
  if (plan.style.tip !== "auto") return leaders;
  const { fine } = plan.style;
  return leaders.map((leader) => {
    const { tip, points, owner, branch } = leader;
    // A dot on a marker only gives it the leader's colour.
    if (!tip || (branch === undefined && labelOf(plan, owner).term.anchor.kind === "marker")) return leader;
    const gaps = leaders.map((other) => distance(points[0], other.points[0]));
    const fuses = gaps.some((gap) => gap > 0 && gap <= (fine ? 1 + APART : 1) * tip.size);
    return fuses || (fine && backdrop && isOnSmallPart(points[0], tip.size, backdrop))
      ? { ...leader, tip: null }
      : leader;
  });
}
