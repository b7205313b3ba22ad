import type { Point } from "../../src/problem/types.js";
import { EPSILON, pointAt, type Rail } from "./rules.js";

type Segment = [Point, Point];

export function near(a: number, b: number): boolean {
  return Math.abs(a - b) < EPSILON;
}

export function samePoint(p: Point, q: Point): boolean {
  return near(p[0], q[0]) && near(p[1], q[1]);
}

export function segmentsOf(leader: readonly Point[]): Segment[] {
  return leader.slice(1).map((end, i) => [leader[i], end]);
}

export function lengthOf(leader: readonly Point[]): number {
  return segmentsOf(leader).reduce((sum, [p, q]) => sum + Math.hypot(q[0] - p[0], q[1] - p[1]), 0);
}

/** From a site in line with the ports, the last leg has no length but is still there. */
export function elbow(origin: Point, rail: Rail, port: number): Point[] {
  const corner = pointAt(rail, port, origin[rail.across]);
  const end = pointAt(rail, port, rail.edge);
  return samePoint(corner, origin) ? [origin, end] : [origin, corner, end];
}

/** Whether two leaders cross or crowd. A slanted segment clashes only with what it meets. */
export function clash(a: readonly Point[], b: readonly Point[], clearance: number): boolean {
  if (samePoint(a[0], b[0])) return false;
  const needed = Math.min(clearance, boundsApart([a[0], a[0]], [b[0], b[0]]));
  const others = segmentsOf(b);
  return segmentsOf(a).some((s) =>
    others.some((t) => {
      const apart = boundsApart(s, t);
      if (isSlanted(s) || isSlanted(t)) return apart < EPSILON && straddles(s, t) && straddles(t, s);
      return apart < Math.max(needed - EPSILON, EPSILON);
    }),
  );
}

/** The larger of dx and dy between the segments' bounding boxes: their distance, if neither is slanted. */
function boundsApart([p, q]: Segment, [r, s]: Segment): number {
  const apart = (k: number): number =>
    Math.max(Math.min(p[k], q[k]) - Math.max(r[k], s[k]), Math.min(r[k], s[k]) - Math.max(p[k], q[k]));
  return Math.max(0, apart(0), apart(1));
}

function isSlanted([p, q]: Segment): boolean {
  return !near(p[0], q[0]) && !near(p[1], q[1]);
}

/** Whether the second segment touches or crosses the line through the first. */
function straddles([p, q]: Segment, ends: Segment): boolean {
  const [one, other] = ends.map(([x, y]) => (q[0] - p[0]) * (y - p[1]) - (q[1] - p[1]) * (x - p[0]));
  return Math.min(one, other) < EPSILON && Math.max(one, other) > -EPSILON;
}
