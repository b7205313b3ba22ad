import { absoluteTransform, placementOf } from "../model/geometry.js";
import { FRAMES, TEXTS, type Layer } from "../model/layer.js";
import { invert, compose } from "../../../figure/matrix.js";
import { mapPoint } from "../model/matrix.js";
import { command, networkOf, pathsOf } from "../model/vector.js";
import { NotModelled } from "../not-modelled.js";
import { readOnly, type Member } from "./member.js";

/** Figma gives four curves. A polygon is as good for what the plugin does with them. */
const ELLIPSE_CORNERS = 32;

function cornersOf(layer: Layer): Vector[] {
  const { width, height } = placementOf(layer);
  const at = (across: number, down: number): Vector => ({ x: across * width, y: down * height });
  if (layer.type === "POLYGON") return [at(0.5, 0), at(1, 1), at(0, 1)];
  if (layer.type !== "ELLIPSE") return [at(0, 0), at(1, 0), at(1, 1), at(0, 1)];
  const angles = Array.from({ length: ELLIPSE_CORNERS }, (_, step) => (2 * Math.PI * step) / ELLIPSE_CORNERS);
  return angles.map((angle) => at((1 + Math.cos(angle)) / 2, (1 + Math.sin(angle)) / 2));
}

/** Corners are not rounded, and a boolean is its operands, as it is drawn. */
function fillGeometryOf(layer: Layer): VectorPath[] {
  if (layer.type === "VECTOR") return pathsOf(layer.vectorNetwork).filter(({ windingRule }) => windingRule !== "NONE");
  if (layer.type === "LINE") return [];
  if (layer.type !== "BOOLEAN_OPERATION") {
    const lines = cornersOf(layer).map((corner, at) => command(at === 0 ? "M" : "L", corner));
    return [{ windingRule: "NONZERO", data: `${lines.join(" ")} Z` }];
  }
  return layer.children.flatMap((operand) => {
    const transform = compose(invert(absoluteTransform(layer)), absoluteTransform(operand));
    const network = networkOf(fillGeometryOf(operand));
    return pathsOf({ ...network, vertices: network.vertices.map((vertex) => mapPoint(transform, vertex)) });
  });
}

export const GEOMETRY_MEMBERS: Member[] = [
  readOnly(
    "fillGeometry",
    [...FRAMES, "RECTANGLE", "ELLIPSE", "POLYGON", "LINE", "VECTOR", "BOOLEAN_OPERATION"],
    fillGeometryOf,
  ),
  readOnly("fillGeometry", TEXTS, () => {
    throw new NotModelled("the outlines of letters");
  }),
];
