// Which control or shape lies at a point.
import { distanceToBox } from "../../figure/geometry.js";
import { translation } from "../../figure/matrix.js";
import { isOnShape } from "../../figure/picture/on-shape.js";
import type { Point } from "../../src/problem/types.js";
import { boxOf, covers } from "../canvas/geometry.js";
import { fillsOf } from "../canvas/paint.js";
import { shapeOf } from "../canvas/shape.js";
import { childrenOf, isMask, lineageOf } from "../canvas/tree.js";
import { badgeOf } from "./kinds.js";

/** Layers looked at for one point, from the top down. */
const BUDGET = 3000;
/** A layer with this share of the boundary's area is its picture or its background, and points already follow that. */
const WHOLE = 0.9;
/** How far a click may miss a line, beyond its stroke. */
const REACH = 2;

function paints(node: SceneNode, point: Point): boolean {
  const weight =
    "strokes" in node && node.strokes.length > 0 && typeof node.strokeWeight === "number" ? node.strokeWeight : 0;
  // An icon is hit anywhere in its box, though it paints only a few lines.
  if (node.type === "INSTANCE" || node.type === "TEXT") return covers(node, [point]);
  if (node.type === "GROUP" || (fillsOf(node).length === 0 && weight === 0)) return false;
  return isOnShape(shapeOf(node, translation(0, 0)), point, weight / 2 + REACH);
}

/** The topmost layer in the boundary that paints this point of the page. A part of a control stands for the control. */
export function layerAt(point: Point, boundary: SceneNode, ours: ReadonlySet<SceneNode>): SceneNode | null {
  let budget = BUDGET;
  const within = (parent: SceneNode): SceneNode | null => {
    const children = parent.type === "BOOLEAN_OPERATION" ? [] : childrenOf(parent);
    for (let at = children.length - 1; at >= 0 && budget-- > 0; at--) {
      const node = children[at];
      if (ours.has(node) || !node.visible || isMask(node) || ("opacity" in node && node.opacity === 0)) continue;
      const isNear = distanceToBox(point, boxOf(node)) <= REACH;
      const overflows = "clipsContent" in node && !node.clipsContent;
      const hit = (isNear || overflows ? within(node) : null) ?? (isNear && paints(node, point) ? node : null);
      if (hit !== null) return hit;
    }
    return null;
  };
  const hit = within(boundary);
  if (hit === null) return null;
  const isPart = ({ width, height }: SceneNode): boolean => width * height < WHOLE * boundary.width * boundary.height;
  const lineage = lineageOf(hit);
  // The layers of an instance come and go with its variant.
  const instance = lineage.slice(0, lineage.indexOf(boundary)).find(({ type }) => type === "INSTANCE");
  return (
    [instance, hit.type === "TEXT" ? badgeOf(hit, boundary) : null, hit].find((node) => node && isPart(node)) ?? null
  );
}
