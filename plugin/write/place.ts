import { compose, invert } from "../../figure/matrix.js";
import { tidyTransform } from "../canvas/geometry.js";
import { type Container, hasAutoLayout } from "../canvas/tree.js";

function setTransform(node: SceneNode, transform: Transform): void {
  const [current, wanted] = [node.relativeTransform, tidyTransform(transform)];
  const differs = (row: number, column: number, by: number): boolean =>
    Math.abs(wanted[row][column] - current[row][column]) > by;
  if ([0, 1].some((row) => differs(row, 0, 1e-5) || differs(row, 1, 1e-5))) {
    node.relativeTransform = wanted;
    return;
  }
  if (differs(0, 2, 1e-4)) node.x = wanted[0][2];
  if (differs(1, 2, 1e-4)) node.y = wanted[1][2];
}

/** Gives a layer this transform on the page, whatever it is in. */
export function place(node: SceneNode, toPage: Transform): void {
  // A layer's coordinates are not always its parent's, so their space is worked out from the layer itself.
  setTransform(node, compose(compose(node.relativeTransform, invert(node.absoluteTransform)), toPage));
}

/**
 * Gives a layer the coordinates that it will need in a group, which it keeps on the way in. Arriving anywhere else
 * would stretch the group for a moment, and an auto-layout round that would move the artwork.
 */
export function aim(node: SceneNode, group: GroupNode, toPage: Transform): void {
  const fromPage = compose(group.relativeTransform, invert(group.absoluteTransform));
  setTransform(node, compose(fromPage, toPage));
}

/** Keeps an auto-layout parent from placing a layer, or making room for it. */
export function keepOutOfFlow(node: SceneNode, parent: Container): void {
  if (hasAutoLayout(parent) && "layoutPositioning" in node && node.layoutPositioning !== "ABSOLUTE") {
    node.layoutPositioning = "ABSOLUTE";
  }
}
