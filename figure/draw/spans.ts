// A span is drawn as two leaders, one from each end, which meet at the stem. So each end is dragged as any anchor is.
import { distance, toward } from "../geometry.js";
import type { Point } from "../../src/problem/types.js";
import type { LeaderMark } from "../model/drawing.js";
import type { Plan } from "../plan/plan.js";

/** The second half ends once it has turned into the stem. Drawn twice, that would look darker and lose its dashes. */
function shortOfStem(points: Point[], cornerRadius: number): Point[] {
  if (cornerRadius === 0 || points.length < 4) return points.slice(0, 3);
  const [before, last] = points.slice(-2);
  return [...points.slice(0, -1), toward(before, last, Math.min(2 * cornerRadius, distance(before, last)))];
}

/** One of the two, without a tip. Rounded corners make a brace, whose point is where the two halves turn into the stem. */
export function asHalfOfSpan({ style, metrics }: Plan, mark: LeaderMark, restyledRadius?: number): LeaderMark {
  const cornerRadius = restyledRadius ?? (style.spans === "brace" ? metrics.em : 0);
  const points = mark.branch === undefined ? mark.points : shortOfStem(mark.points, cornerRadius);
  return { ...mark, points, tip: null, stroke: { ...mark.stroke, cornerRadius }, isSpan: true };
}
