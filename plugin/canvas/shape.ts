// What a layer paints, read from its geometry. Flattening it in Figma would be a write.
import type { Region, Shape } from "../../figure/picture/inside.js";
import { flattenPath, type Subpath } from "../../figure/picture/path.js";
import { carry, compose, cornersOf } from "../../figure/matrix.js";
import { fillsOf } from "./paint.js";

/** A layer's paths in the space that `fromPage` leads to. */
export function subpathsOf(node: SceneNode, data: string, fromPage: Transform): Subpath[] {
  const transform = compose(fromPage, node.absoluteTransform);
  return flattenPath(data).map(({ points, closed }) => ({ closed, points: points.map((at) => carry(transform, at)) }));
}

/** A closed line without a fill counts as the area within it, as in a line drawing. */
export function shapeOf(node: SceneNode, fromPage: Transform): Shape {
  const corners = (): Region["rings"][0] => {
    const { width, height } = node;
    return cornersOf({ width, height }, compose(fromPage, node.absoluteTransform));
  };
  if (node.type === "LINE") return { regions: [], lines: [corners().slice(0, 2)] };
  if (node.type === "VECTOR" && fillsOf(node).length === 0) {
    const subpaths = node.vectorPaths.flatMap(({ data }) => subpathsOf(node, data, fromPage));
    const only = (wanted: boolean): Region["rings"] =>
      subpaths.filter(({ closed }) => closed === wanted).map(({ points }) => points);
    return { regions: [{ rings: only(true), evenOdd: true }], lines: only(false) };
  }
  const paths = !node.type.startsWith("TEXT") && "fillGeometry" in node ? node.fillGeometry : [];
  const regions = paths.map(({ data, windingRule }) => ({
    rings: subpathsOf(node, data, fromPage).map(({ points }) => points),
    evenOdd: windingRule === "EVENODD",
  }));
  return { regions: regions.length > 0 ? regions : [{ rings: [corners()], evenOdd: true }], lines: [] };
}
