// An anchor that is attached to a layer keeps its spot on that layer. The layer bears no tag, since any number of
// anchors and figures may share it. So a copy of the figure finds its own by name and place.
import { distance } from "../../figure/geometry.js";
import { carry, invert } from "../../figure/matrix.js";
import type { Point } from "../../src/problem/types.js";
import { centreOf, tidy, tidyPoint } from "../canvas/geometry.js";
import { descendants, lineageOf } from "../canvas/tree.js";
import type { Attachment } from "./schema.js";

/** The names from a layer up to the boundary. A text's name follows its words, and so says nothing. */
function pathOf(layer: SceneNode, boundary: SceneNode): string {
  const lineage = lineageOf(layer);
  const names = lineage.slice(0, lineage.indexOf(boundary)).map((node) => (node.type === "TEXT" ? "" : node.name));
  return names.reverse().join("/");
}

function namesakes(boundary: SceneNode, type: string, path: string, ours: ReadonlySet<SceneNode>): SceneNode[] {
  const isNamed = (node: SceneNode): boolean => type === "TEXT" || path.endsWith(node.name);
  return descendants(boundary, [type as SceneNode["type"]]).filter(
    (node) => !ours.has(node) && isNamed(node) && pathOf(node, boundary) === path,
  );
}

function placeOf(layer: SceneNode, boundary: SceneNode): Point {
  return tidyPoint(carry(invert(boundary.absoluteTransform), centreOf(layer)));
}

export function storeAttachment(
  layer: SceneNode,
  point: Point,
  boundary: SceneNode,
  ours: ReadonlySet<SceneNode>,
): Attachment {
  const { id, type, width, height } = layer;
  const [x, y] = carry(invert(layer.absoluteTransform), point);
  const path = pathOf(layer, boundary);
  const alike = namesakes(boundary, type, path, ours);
  const spot: Point = [width > 0 ? tidy(x / width, 1e6) : 0, height > 0 ? tidy(y / height, 1e6) : 0];
  return { id, spot, type, path, at: placeOf(layer, boundary), rank: alike.indexOf(layer), among: alike.length };
}

/** The spot on the page. */
export function spotOn(layer: SceneNode, { spot: [across, down] }: Attachment): Point {
  return carry(layer.absoluteTransform, [across * layer.width, down * layer.height]);
}

/** The layer that stands for one whose id no longer counts: in a copy, or after it was cut and pasted. */
export function findAgain(
  { type, path, at, rank, among }: Attachment,
  boundary: SceneNode,
  ours: ReadonlySet<SceneNode>,
): SceneNode | null {
  const alike = namesakes(boundary, type, path, ours);
  const inPlace = alike.filter((node) => distance(placeOf(node, boundary), at) < 0.5);
  const ranked = alike.length === among ? alike[rank] : undefined;
  return (ranked && inPlace.includes(ranked) ? ranked : (inPlace.pop() ?? ranked)) ?? null;
}
