import type { Box, Point } from "../../src/problem/types.js";
import { EPSILON, pointAt, type Rail } from "./rules.js";

export type Segment = [Point, Point];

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

/** Whether two leaders come nearer, as the crow flies, than half the clearance or half the distance of their starts. */
export function crowd(a: readonly Point[], b: readonly Point[], clearance: number): boolean {
  if (samePoint(a[0], b[0])) return false;
  const needed = Math.max(Math.min(clearance, lengthOf([a[0], b[0]])) / 2 - EPSILON, EPSILON);
  const others = segmentsOf(b);
  return segmentsOf(a).some((s) => others.some((t) => distance(s, t) < needed));
}

export function boundsOf(points: readonly Point[]): Box {
  const [xs, ys] = [0, 1].map((k) => points.map((point) => point[k]));
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export function cornersOf({ x, y, width, height }: Box): [Point, Point] {
  return [
    [x, y],
    [x + width, y + height],
  ];
}

/** The larger of dx and dy between two boxes, which is negative if they overlap. */
export function spaceBetween(a: Box, b: Box): number {
  return Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height);
}

export function overlap(a: Box, b: Box): boolean {
  return spaceBetween(a, b) < -EPSILON;
}

/** How far a point is outside a box: zero on its edge, and negative within. */
export function outside(box: Box, [x, y]: Point): number {
  return spaceBetween(box, { x, y, width: 0, height: 0 });
}

export function encloses(outer: Box, inner: Box): boolean {
  return cornersOf(inner).every((corner) => outside(outer, corner) < EPSILON);
}

/** Whether a line passes through the inside of a box, more than `depth` from its edge. */
export function pierces(line: readonly Point[], box: Box, depth = 0): boolean {
  return segmentsOf(line).some((segment) => meetsBox(segment, box, -depth - EPSILON));
}

/** Whether a box touches a polygon's edge or lies within it. */
export function touchesPolygon(box: Box, polygon: readonly Point[]): boolean {
  const edges = segmentsOf([...polygon, polygon[0]]);
  const { x, y } = box;
  const toTheRight = edges.filter(
    ([p, q]) => p[1] > y !== q[1] > y && p[0] + ((y - p[1]) / (q[1] - p[1])) * (q[0] - p[0]) > x,
  );
  return toTheRight.length % 2 === 1 || edges.some((edge) => meetsBox(edge, box, EPSILON));
}

/** A segment misses a box only if an axis or the segment's own line separates them. */
function meetsBox([p, q]: Segment, box: Box, grown: number): boolean {
  const [[left, top], [right, bottom]] = cornersOf(box);
  const [xs, ys] = [
    [left - grown, right + grown],
    [top - grown, bottom + grown],
  ];
  const spans = [xs, ys].every(
    ([low, high], k) => low < high && Math.max(p[k], q[k]) > low && Math.min(p[k], q[k]) < high,
  );
  if (!spans) return false;
  const turns = xs.flatMap((x) => ys.map((y) => turn(p, q, [x, y])));
  return Math.min(...turns) <= 0 && Math.max(...turns) >= 0;
}

function distance(s: Segment, t: Segment): number {
  const isCut = ([p, q]: Segment, [r, u]: Segment): boolean => turn(p, q, r) * turn(p, q, u) < 0;
  if (boundsApart(s, t) === 0 && isCut(s, t) && isCut(t, s)) return 0;
  return Math.min(...s.map((end) => distanceTo(end, t)), ...t.map((end) => distanceTo(end, s)));
}

function distanceTo([x, y]: Point, [p, q]: Segment): number {
  const [dx, dy] = [q[0] - p[0], q[1] - p[1]];
  const share = Math.min(1, Math.max(0, ((x - p[0]) * dx + (y - p[1]) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(p[0] + share * dx - x, p[1] + share * dy - y);
}

/** Positive on one side of the line from p to q, and negative on the other. */
function turn(p: Point, q: Point, [x, y]: Point): number {
  return (q[0] - p[0]) * (y - p[1]) - (q[1] - p[1]) * (x - p[0]);
}

/** The larger of dx and dy between the segments' bounding boxes: their distance, if neither is slanted. */
function boundsApart([p, q]: Segment, [r, s]: Segment): number {
  const apart = (k: number): number =>
    Math.max(Math.min(p[k], q[k]) - Math.max(r[k], s[k]), Math.min(r[k], s[k]) - Math.max(p[k], q[k]));
  return Math.max(0, apart(0), apart(1));
}

export function isSlanted([p, q]: Segment): boolean {
  return !near(p[0], q[0]) && !near(p[1], q[1]);
}

/** Whether the second segment touches or crosses the line through the first. */
function straddles([p, q]: Segment, ends: Segment): boolean {
  const [one, other] = ends.map((end) => turn(p, q, end));
  return Math.min(one, other) < EPSILON && Math.max(one, other) > -EPSILON;
}
