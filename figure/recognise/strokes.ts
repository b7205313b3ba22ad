// A figure's lines and small shapes as plain geometry, and the tests that look at one stroke at a time.
import { distance, sum } from "../geometry.js";
import type { Color } from "../model/settings.js";
import type { Subpath } from "../picture/path.js";
import { distanceTo, segmentsOf } from "../segments.js";
import type { Box, Point } from "../../src/problem/types.js";

/** One stroke of the pen. A layer may have several. */
export interface Stroke extends Subpath {
  /** The index of its shape in the scene. */
  layer: number;
  box: Box;
  color: Color;
  /** 0 for a shape that is only filled. */
  weight: number;
  filled: boolean;
  /** Whether it is filled in one colour and edged in another, as a part of a drawing is. A pale edge is a halo. */
  edged: boolean;
}

/** A stroke that could be a leader, or a piece of one. */
export interface Line {
  points: Point[];
  weight: number;
  /** The topmost first. Any other runs beneath it, as a halo does. */
  strokes: Stroke[];
}

/** Its colour and rough weight. Filled slivers of one colour count as one pen. */
export function penOf({ color, weight }: Stroke): string {
  return `${color} ${Math.round(2 * Math.log2(weight))}`;
}

export function polylineLength(points: readonly Point[]): number {
  return sum(segmentsOf(points).map((segment) => distance(...segment)));
}

export function lastOf<Value>(values: readonly Value[]): Value {
  return values[values.length - 1];
}

export function distanceToLine(points: readonly Point[], point: Point): number {
  return segmentsOf(points).reduce((least, segment) => Math.min(least, distanceTo(segment, point)), Infinity);
}

/** All its turns, left and right alike, in radians. */
export function turningOf(points: readonly Point[]): number {
  const headings = points.slice(1).map(([x, y], at) => Math.atan2(y - points[at][1], x - points[at][0]));
  return sum(headings.slice(1).map((heading, at) => Math.acos(Math.cos(heading - headings[at]))));
}

/** The two arms of a line, outward from a point on it. */
export function splitAt(points: readonly Point[], point: Point): Point[][] {
  const gaps = points.slice(1).map((end, at) => distanceToLine([points[at], end], point));
  const after = gaps.indexOf(Math.min(...gaps)) + 1;
  const arms = [points.slice(0, after).reverse(), points.slice(after)];
  return arms.map((arm) => [
    point,
    ...arm.filter((other, at) => at > 0 || arm.length === 1 || distance(other, point) > 0.5),
  ]);
}

/** The arms of a line that turns back sharply, as a V does, outward from that point. Null for any other line. */
export function armsOfV(points: readonly Point[]): Point[][] | null {
  const turns = points.slice(2).map((_, at) => turningOf(points.slice(at, at + 3)));
  const sharpest = turns.reduce((a, b) => Math.max(a, b), Math.PI / 2 + 0.1);
  const corner = turns.indexOf(sharpest) + 1;
  return corner === 0 ? null : [points.slice(0, corner + 1).reverse(), points.slice(corner)];
}

/** Whether a stroke is close to one of these in the layer order, allowing for a dot and a halo in between. */
export function isNearInStack(stroke: Stroke, others: readonly Stroke[]): boolean {
  return others.some(({ layer }) => Math.abs(layer - stroke.layer) <= 2);
}

export function sizeOfStroke({ box }: Stroke): number {
  return Math.max(box.width, box.height);
}

export function areaWithin(points: readonly Point[]): number {
  const next = (at: number): Point => points[(at + 1) % points.length];
  return Math.abs(sum(points.map(([x, y], at) => x * next(at)[1] - y * next(at)[0]))) / 2;
}

/** The line that a long, thin shape stands for, as when a stroke has been outlined. */
function spineOf(stroke: Stroke): Line | null {
  const { points } = stroke;
  const farthestFrom = (from: Point): Point => points.reduce((a, b) => (distance(from, b) > distance(from, a) ? b : a));
  const start = farthestFrom(points[0]);
  const ends = [start, farthestFrom(start)];
  const length = polylineLength(ends);
  const weight = areaWithin(points) / length + stroke.weight;
  const isThin = length > 8 * weight && points.every((point) => distanceToLine(ends, point) <= 1.5 * weight);
  return isThin ? { points: ends, weight, strokes: [stroke] } : null;
}

/** The most that a leader turns in all, in radians: as a bracket with a notch does. */
const MOST_TURNING = 7;
/** In font sizes. */
const HEAVIEST = 0.3;

/** The line without a short last stretch that turns back, as a barb does. */
function withoutBarb(points: readonly Point[], em: number): Point[] {
  const isBarbed =
    points.length > 2 && armsOfV(points.slice(-3)) !== null && polylineLength(points.slice(-2)) < 0.7 * em;
  return points.slice(0, isBarbed ? -1 : undefined);
}

function lineOf(stroke: Stroke, em: number): Line | null {
  if (stroke.edged) return null;
  // Drop the tiny hooks that drawing by hand leaves.
  const smooth: Point[] = [];
  for (const point of stroke.points) {
    if (smooth.length === 0 || distance(point, lastOf(smooth)) > em / 4) smooth.push(point);
  }
  if (smooth.length > 1) smooth[smooth.length - 1] = lastOf(stroke.points);
  const points = withoutBarb(withoutBarb(smooth, em).reverse(), em).reverse();
  // A stroked line is often filled by oversight, which shows only where it bends.
  const line =
    stroke.closed || (stroke.filled && stroke.weight === 0)
      ? spineOf(stroke)
      : { points, weight: stroke.weight, strokes: [stroke] };
  if (line === null || line.points.length < 2 || line.weight > 2 * HEAVIEST * em) return null;
  return (armsOfV(line.points) ?? [line.points]).every((arm) => turningOf(arm) <= MOST_TURNING) ? line : null;
}

/** The strokes that are thin and simple enough to be leaders, for text of the size `em`. */
export function linesAmong(strokes: readonly Stroke[], em: number): Line[] {
  const lines: Line[] = [];
  for (const stroke of [...strokes].reverse()) {
    const line = lineOf(stroke, em);
    if (line === null) continue;
    const ends = [line.points[0], lastOf(line.points)];
    const isTwin = ({ points }: Line): boolean =>
      ends.some(([x]) => Math.abs(x - points[0][0]) < em / 8) &&
      [points[0], lastOf(points)].every((end) => ends.some((own) => distance(own, end) < em / 8)) &&
      Math.abs(polylineLength(points) - polylineLength(line.points)) < em / 4;
    // A halo is drawn just before its line, or along with the other halos.
    const twin = lines.slice(-100).find(isTwin);
    if (twin) twin.strokes.push(stroke);
    else if (line.weight <= HEAVIEST * em) lines.push(line);
  }
  return lines;
}
