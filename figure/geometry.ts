// A side has two directions: along it, and outward from the frame. Code written in those serves all four sides.
import { isUpright } from "../src/problem/sides.js";
import type { Box, Point, Side } from "../src/problem/types.js";

export type Size = Pick<Box, "width" | "height">;

export type Align = "left" | "center" | "right";

export interface Span {
  start: number;
  end: number;
}

function outwardSign(side: Side): number {
  return side === "right" || side === "bottom" ? 1 : -1;
}

/** The alignment that turns a text toward the figure. */
export function alignToward(side: Side): Align {
  if (!isUpright(side)) return "center";
  return side === "left" ? "right" : "left";
}

/** How much of the side a thing of this size takes up. */
export function lengthOn(side: Side, size: Size): number {
  return isUpright(side) ? size.height : size.width;
}

export function spanAlong(side: Side, box: Box): Span {
  const start = isUpright(side) ? box.y : box.x;
  return { start, end: start + lengthOn(side, box) };
}

/** From the box's inner edge to its outer one, on a scale that grows away from the figure. */
export function spanOutward(side: Side, box: Box): Span {
  const [low, depth] = isUpright(side) ? [box.x, box.width] : [box.y, box.height];
  const start = outwardSign(side) > 0 ? low : -low - depth;
  return { start, end: start + depth };
}

export function positionAlong(side: Side, point: Point): number {
  return point[isUpright(side) ? 1 : 0];
}

export function outwardOf(side: Side, point: Point): number {
  return point[isUpright(side) ? 0 : 1] * outwardSign(side);
}

export function pointAt(side: Side, along: number, outward: number): Point {
  const across = outward * outwardSign(side);
  return isUpright(side) ? [across, along] : [along, across];
}

/** The box whose spans start at `along` and `outward`. */
export function boxAt(side: Side, along: number, outward: number, { width, height }: Size): Box {
  const depth = isUpright(side) ? width : height;
  const [x, y] = pointAt(side, along, outwardSign(side) > 0 ? outward : outward + depth);
  return { x, y, width, height };
}

export function middle({ start, end }: Span): number {
  return (start + end) / 2;
}

export function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function centre({ x, y, width, height }: Box): Point {
  return [x + width / 2, y + height / 2];
}

export function boxAround([x, y]: Point, { width, height }: Size): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function squareAround(point: Point, size: number): Box {
  return boxAround(point, { width: size, height: size });
}

export function turned({ width, height }: Size): Size {
  return { width: height, height: width };
}

export function grow({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function intersect(a: Box, b: Box): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function contains(outer: Box, { x, y, width, height }: Box): boolean {
  return outer.x <= x && outer.y <= y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}

/** What two boxes share, if they share any area. */
export function intersection(a: Box, b: Box): Box | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [width, height] = [Math.min(a.x + a.width, b.x + b.width) - x, Math.min(a.y + a.height, b.y + b.height) - y];
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** Nothing has no area, so the result of `intersection` can be passed as it is. */
export function areaOf(size: Size | null | undefined): number {
  return size ? size.width * size.height : 0;
}

export function enclose(boxes: readonly Box[]): Box {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}

export function boundsOf(points: readonly Point[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

/** The point that lies `length` from `from`, on the way to `to`. */
export function toward(from: Point, to: Point, length: number): Point {
  const share = length / (distance(from, to) || 1);
  return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** Of an even number of values, the greater of the middle two. There must be at least one. */
export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** How far a point is from a box. Zero inside it. */
export function distanceToBox([x, y]: Point, box: Box): number {
  return Math.hypot(Math.max(0, box.x - x, x - box.x - box.width), Math.max(0, box.y - y, y - box.y - box.height));
}
