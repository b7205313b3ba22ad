// Segments, polylines and polygons.
import type { Box, Point } from "../src/problem/types.js";
import { distance, type Span, toward } from "./geometry.js";

export type Segment = [from: Point, to: Point];

export function segmentsOf(line: readonly Point[]): Segment[] {
  return line.slice(1).map((end, at) => [line[at], end]);
}

/** Whether a segment passes through the inside of a box. */
export function pierces([from, to]: Segment, { x, y, width, height }: Box): boolean {
  const [xs, ys] = [
    [x, x + width],
    [y, y + height],
  ].map((edges, axis) => edges.map((edge) => (edge - from[axis]) / (to[axis] - from[axis])));
  return Math.max(0, Math.min(...xs), Math.min(...ys)) < Math.min(1, Math.max(...xs), Math.max(...ys));
}

/** Positive if the point lies to one side of the segment's line, and negative on the other. */
function sideOf([a, b]: Segment, [x, y]: Point): number {
  return (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);
}

export function distanceTo([a, b]: Segment, point: Point): number {
  const length = distance(a, b);
  const along = ((point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1])) / (length || 1);
  return distance(point, toward(a, b, Math.min(Math.max(along, 0), length)));
}

export function cross(a: Segment, b: Segment): boolean {
  return sideOf(a, b[0]) * sideOf(a, b[1]) < 0 && sideOf(b, a[0]) * sideOf(b, a[1]) < 0;
}

/** The least distance between two segments. */
export function apart(a: Segment, b: Segment): number {
  if (cross(a, b)) return 0;
  return Math.min(...a.map((end) => distanceTo(b, end)), ...b.map((end) => distanceTo(a, end)));
}

/** The stretches of a segment's whole line that lie in a polygon, in shares of the way along the segment. */
function stretchesWithin(ring: readonly Point[], segment: Segment): Span[] {
  const shares: number[] = [];
  ring.forEach((corner, at) => {
    const edge: Segment = [corner, ring[(at + 1) % ring.length]];
    if (sideOf(segment, edge[0]) > 0 === sideOf(segment, edge[1]) > 0) return;
    const [from, to] = segment.map((end) => sideOf(edge, end));
    shares.push(from / (from - to));
  });
  shares.sort((a, b) => a - b);
  return shares.flatMap((start, at) => (at % 2 === 0 ? [{ start, end: shares[at + 1] }] : []));
}

/** Whether a polygon holds a point. */
export function encloses(ring: readonly Point[], [x, y]: Point): boolean {
  return stretchesWithin(ring, [
    [x, y],
    [x + 1, y],
  ]).some(({ start, end }) => start < 0 && end > 0);
}
