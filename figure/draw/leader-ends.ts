// What is done to the two ends of the solver's leader before it is drawn. None of it makes leaders cross.
import { isUpright } from "../../src/problem/sides.js";
import type { Box, Point, Side } from "../../src/problem/types.js";
import { boundsOf, centre, distance, grow, intersect, outwardOf, pointAt, spanOutward, toward } from "../geometry.js";
import { apart, pierces, type Segment, segmentsOf } from "../segments.js";

/**
 * The solver rounds a site to a whole pixel. This moves the first segment of an upright or level leader back onto the
 * site, by half a pixel at most, which cannot make it cross a leader that was more than a pixel away.
 */
export function startAt(site: Point, points: readonly Point[]): Point[] {
  const [first, second, ...rest] = points;
  const shared = [0, 1].map((axis) => second[axis] === first[axis]);
  if (shared[0] === shared[1]) return [...points];
  return [site, shared[0] ? [site[0], second[1]] : [second[0], site[1]], ...rest];
}

/** The part of a leader after it leaves the box in which it starts. One that never does keeps its last `stub`. */
export function trimTo(box: Box, points: readonly Point[], stub: number): Point[] {
  const [low, high] = [
    [box.x, box.y],
    [box.x + box.width, box.y + box.height],
  ];
  for (let at = 1; at < points.length; at++) {
    const [from, to] = [points[at - 1], points[at]];
    const shares = [0, 1].map((axis) => {
      const step = to[axis] - from[axis];
      return step === 0 ? Infinity : ((step > 0 ? high : low)[axis] - from[axis]) / step;
    });
    const share = Math.max(0, Math.min(...shares));
    if (share < 1) return [toward(from, to, share * distance(from, to)), ...points.slice(at)];
  }
  const [before, last] = points.slice(-2);
  return [toward(last, before, Math.min(stub, distance(last, before))), last];
}

/**
 * A trimmed leader that bends within `reach` of its layer would run along the layer's edge, like a second outline. Its
 * first segment slides along that edge to near the corner, unless one of the `others` comes within `clearance` of there.
 */
export function leaveAtCorner(
  box: Box,
  side: Side,
  points: readonly Point[],
  { reach, clearance }: { reach: number; clearance: number },
  others: readonly (readonly Point[])[],
): Point[] {
  const [start, bend, next] = points;
  const along = isUpright(side) ? 1 : 0;
  if (points.length < 3 || start[1 - along] !== bend[1 - along] || distance(start, bend) >= reach) return [...points];
  const corner = spanOutward(side, box).end - reach;
  if (corner <= outwardOf(side, start) || corner >= outwardOf(side, next)) return [...points];

  const moved = [start, bend].map((point) => pointAt(side, point[along], corner));
  const kept = grow(boundsOf(moved), clearance);
  const isTaken = others.some((other) => other.slice(1).some((to, at) => intersect(kept, boundsOf([other[at], to]))));
  return isTaken ? [...points] : [...moved, ...points.slice(2)];
}

/** Carries a leader straight out to `end`, which an indented label has moved beyond its port. */
export function extendTo(end: Point, side: Side, points: readonly Point[]): Point[] {
  const [before, last] = points.slice(-2);
  const along = isUpright(side) ? 1 : 0;
  const reached: Point = along === 1 ? [end[0], last[1]] : [last[0], end[1]];
  if (distance(last, reached) < 1e-6) return [...points];
  return [...(before[along] === last[along] ? points.slice(0, -1) : points), reached];
}

/**
 * Cuts across a first bend that comes too soon for an arrowhead, so that the leader starts with a straight `length`.
 * Another leader could enter the corner that is cut off only by turning or ending there, at one of the `corners`.
 */
export function cutCorner(points: readonly Point[], length: number, corners: readonly Point[]): Point[] {
  const [start, bend, next] = points;
  if (points.length < 3 || distance(start, bend) >= length || (start[0] !== bend[0] && start[1] !== bend[1]))
    return [...points];
  const cut = toward(bend, next, Math.min(1.25 * length, distance(bend, next) / 2));
  const inCorner = (point: Point): boolean =>
    [0, 1].every(
      (axis) => Math.abs(2 * point[axis] - start[axis] - cut[axis]) <= Math.abs(cut[axis] - start[axis]) + 2,
    );
  return corners.some(inCorner) ? [...points] : [start, cut, ...points.slice(2)];
}

/**
 * Turns a leader's last segment toward the centre of the circle in `box`, and ends it on the circle. It stays as it is
 * if that would bring it within `clearance` of one of the `lines`, or into one of the `boxes` that it had missed.
 */
export function aimAtCentre(
  box: Box,
  points: readonly Point[],
  lines: readonly (readonly Point[])[],
  boxes: readonly Box[],
  clearance: number,
): Point[] {
  const [before, last] = points.slice(-2);
  if (before[0] === last[0] || before[1] === last[1]) return [...points];
  const aimed: Segment = [before, toward(centre(box), before, box.width / 2)];
  const isBlocked =
    boxes.some((other) => pierces(aimed, other) && !pierces([before, last], other)) ||
    lines.flatMap(segmentsOf).some((other) => apart(aimed, other) < Math.min(clearance, apart([before, last], other)));
  return isBlocked ? [...points] : [...points.slice(0, -1), aimed[1]];
}
