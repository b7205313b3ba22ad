// Where layers stand, and numbers that are fit to be stored.
import type { Box, Point } from "../../src/problem/types.js";
import { boundsOf, type Size } from "../../figure/geometry.js";
import { carry, compose, cornersOf, invert, translation } from "../../figure/matrix.js";

/** Drops the noise that a trip through page space leaves, and never gives -0. */
export function tidy(value: number, steps = 100): number {
  return Math.round(value * steps) / steps + 0;
}

export function tidyPoint([x, y]: Point): Point {
  return [tidy(x), tidy(y)];
}

export function tidyBox({ x, y, width, height }: Box): Box {
  return { x: tidy(x), y: tidy(y), width: tidy(width), height: tidy(height) };
}

export function tidyTransform(transform: Transform): Transform {
  const row = ([p, q, r]: Transform[0]): Transform[0] => [tidy(p, 1e6), tidy(q, 1e6), tidy(r, 1e4)];
  return [row(transform[0]), row(transform[1])];
}

export function sizeOf({ width, height }: Size): Size {
  return { width: tidy(width), height: tidy(height) };
}

/** A layer's middle on the page. */
export function centreOf(node: SceneNode): Point {
  return carry(node.absoluteTransform, [node.width / 2, node.height / 2]);
}

/** A layer's bounds in the space that `fromPage` leads to. */
export function boxOf(node: SceneNode, fromPage: Transform = translation(0, 0)): Box {
  return boundsOf(cornersOf({ width: node.width, height: node.height }, compose(fromPage, node.absoluteTransform)));
}

/** A point on the edge counts, whichever way rounding took it. */
const EDGE = 0.005;

export function isInsideSize({ width, height }: Size, [x, y]: Point): boolean {
  return x >= -EDGE && y >= -EDGE && x <= width + EDGE && y <= height + EDGE;
}

/** Whether a layer reaches the edge of a group round it, which would then be smaller without it. */
export function reachesEdge(node: SceneNode, group: SceneNode): boolean {
  const { x, y, width, height } = boxOf(node, invert(group.absoluteTransform));
  return Math.min(x, y, group.width - x - width, group.height - y - height) < 0.05;
}

/** Whether all these points of the page lie on a layer's box. */
export function covers(node: SceneNode, points: readonly Point[]): boolean {
  const [size, fromPage] = [{ width: node.width, height: node.height }, invert(node.absoluteTransform)];
  return points.every((point) => isInsideSize(size, carry(fromPage, point)));
}
