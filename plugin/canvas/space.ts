import type { Point } from "../../src/problem/types.js";
import { boundsOf, type Size } from "../../figure/geometry.js";
import { angleOf, compose, cornersOf, invert, isMirrored, rotation, translation } from "../../figure/matrix.js";
import { boxOf, reachesEdge, sizeOf } from "./geometry.js";
import { ancestorsOf, childrenOf } from "./tree.js";

/** A rectangle on the page, with coordinates that count from its top left corner. */
export interface Space extends Size {
  toPage: Transform;
  fromPage: Transform;
}

function spaceAround(points: readonly Point[], axes: Transform): Space {
  const box = boundsOf(points);
  const toPage = compose(axes, translation(box.x, box.y));
  return { ...sizeOf(box), toPage, fromPage: invert(toPage) };
}

/**
 * A boundary's own coordinates, which turn and flip with it. The record is kept in these.
 * A group grows round its labels, so it is measured without them: that makes it the same before and after Apply.
 */
export function ownSpace(boundary: SceneNode, labels: readonly SceneNode[]): Space {
  const axes = boundary.absoluteTransform;
  const [fromPage, same] = [invert(axes), translation(0, 0)];
  const { width, height } = boundary;
  const whole = cornersOf({ width, height }, same);
  if (boundary.type !== "GROUP") return spaceAround(whole, axes);

  const inside = labels.filter((label) => ancestorsOf(label).includes(boundary));
  if (!inside.some((label) => reachesEdge(label, boundary))) return spaceAround(whole, axes);

  const [leftOut, holders] = [new Set(inside), new Set<SceneNode>(inside.flatMap(ancestorsOf))];
  const artwork = (node: SceneNode): Point[] => {
    if (leftOut.has(node)) return [];
    if (node.type === "GROUP" && holders.has(node)) return childrenOf(node).flatMap(artwork);
    return cornersOf(boxOf(node, fromPage), same);
  };
  const points = artwork(boundary);
  return spaceAround(points.length > 0 ? points : whole, axes);
}

export const QUARTER = Math.PI / 2;

/**
 * The space in which a figure is laid out. It runs along the boundary's edges and is never mirrored. Of the four ways
 * to do that, it takes the one nearest to `uprights`, the labels' own axes, or else the one nearest to upright.
 */
export function figureSpace(own: Space, uprights: readonly Transform[]): Space {
  // The page's own vote is too small to count unless there is no other.
  let [x, y] = [1e-6, 0];
  for (const axes of uprights) {
    if (isMirrored(axes)) continue;
    x += axes[0][0];
    y += axes[1][0];
  }
  const edge = angleOf(own.toPage);
  const axes = rotation(edge + QUARTER * Math.round((Math.atan2(y, x) - edge) / QUARTER));
  return spaceAround(cornersOf(sizeOf(own), compose(invert(axes), own.toPage)), axes);
}
