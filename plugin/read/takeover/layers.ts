// The layers among which old leaders are sought, as marks.
import { contrast } from "../../../figure/color.js";
import { boundsOf, grow, intersect } from "../../../figure/geometry.js";
import type { Subpath } from "../../../figure/picture/path.js";
import { boxOf } from "../../canvas/geometry.js";
import { colorOf, fillsOf } from "../../canvas/paint.js";
import { shapeOf, subpathsOf } from "../../canvas/shape.js";
import { childrenOf, descendants, lineageOf } from "../../canvas/tree.js";
import type { Mark } from "./marks.js";
import { LARGEST_TIP } from "./tips.js";

const DRAWN: SceneNode["type"][] = ["VECTOR", "LINE", "ELLIPSE", "POLYGON", "RECTANGLE"];
/** Leaders lie on top, so of a large drawing only this many layers are looked at. */
export const TOPMOST = 1500;
const SIBLINGS = 300;
/** Path data longer than this is a drawing. */
const LONGEST_PATH = 6000;

/** The shapes in a figure and on top of it, from the bottom. */
export function layersOver(scope: SceneNode): SceneNode[] {
  const bounds = boxOf(scope);
  const reach = grow(bounds, Math.max(bounds.width, bounds.height) / 2);
  const above = lineageOf(scope).flatMap((branch) => {
    const siblings = branch.parent === null ? [] : childrenOf(branch.parent);
    return siblings.slice(siblings.indexOf(branch) + 1).slice(0, SIBLINGS);
  });
  // A frame with a fill is a figure or a screen of its own.
  const isLoose = (node: SceneNode): boolean => !("children" in node) || fillsOf(node).length === 0;
  const roots = above.filter((node) => intersect(grow(boxOf(node), 1), reach) && isLoose(node));
  const within = (root: SceneNode): SceneNode[] => (DRAWN.includes(root.type) ? [root] : descendants(root, DRAWN));
  return [...descendants(scope, DRAWN), ...roots.flatMap(within)].slice(-TOPMOST);
}

function subpathsOfLayer(node: SceneNode, fromPage: Transform): Subpath[] {
  if (node.type === "VECTOR") {
    const data = node.vectorPaths.map((path) => path.data).join(" ");
    return data.length > LONGEST_PATH ? [] : subpathsOf(node, data, fromPage);
  }
  const { regions, lines } = shapeOf(node, fromPage);
  const rings = regions.flatMap((region) => region.rings).map((points) => ({ points, closed: true }));
  return [...rings, ...lines.map((points) => ({ points, closed: false }))];
}

export function marksOf(node: SceneNode, layer: number, em: number, fromPage: Transform): Mark[] {
  const fill = node.type === "LINE" ? null : colorOf(fillsOf(node));
  const stroke = "strokes" in node ? colorOf(node.strokes) : null;
  const weight =
    stroke !== null && "strokeWeight" in node && typeof node.strokeWeight === "number" ? node.strokeWeight : 0;
  const size = Math.max(node.width, node.height);
  const color = size < LARGEST_TIP * em ? (fill ?? stroke) : (stroke ?? fill);
  if (color === null) return [];
  const hasEdge =
    fill !== null &&
    stroke !== null &&
    weight > 0 &&
    Math.min(contrast(stroke, fill), contrast(stroke, "#ffffff")) > 1.5;
  return subpathsOfLayer(node, fromPage).map((path) => ({
    ...path,
    layer,
    box: boundsOf(path.points),
    color,
    weight,
    filled: fill !== null && path.points.length > 2,
    edged: hasEdge && path.points.length > 2,
  }));
}
