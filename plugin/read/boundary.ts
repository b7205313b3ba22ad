import type { Point } from "../../src/problem/types.js";
import { covers } from "../canvas/geometry.js";
import { childrenOf, type Container, lineageOf, sharedAncestors } from "../canvas/tree.js";
import { isArtwork, readTag } from "../record/tags.js";
import { longerSideOf, isMarker, isMovable, isWrapper } from "./kinds.js";

/** The anchors of a figure, or the text that stands for them, and their places on the page. */
export interface Spots {
  layers: readonly SceneNode[];
  points: readonly Point[];
  labels: ReadonlySet<SceneNode>;
}

/** A picture lies at the bottom of its container, or just beneath the anchors. This many layers of each are tried. */
const DEPTH = 20;

function hasArea({ width, height }: SceneNode): boolean {
  return width >= 1 && height >= 1;
}

/** The layers in a container that lie beneath all the spots, topmost first. */
function picturesIn(container: Container, { layers, points, labels }: Spots, depth: number): SceneNode[] {
  const children = childrenOf(container);
  const branches = new Set(layers.flatMap(lineageOf));
  const lowest = children.findIndex((child) => branches.has(child));
  const beneath = children.slice(0, Math.max(0, lowest)).filter((_, at) => at < depth || at >= lowest - depth);
  return beneath.reverse().filter((node) => {
    if (labels.has(node) || !covers(node, points) || !node.visible || !hasArea(node)) return false;
    const tag = readTag(node);
    return tag === null || isArtwork(tag.part);
  });
}

/** Whether a container only keeps markers and text together, and has no artwork. */
function isBare(container: SceneNode, labels: ReadonlySet<SceneNode>): boolean {
  const extent = longerSideOf(container);
  const isBit = (node: SceneNode): boolean =>
    node.type === "TEXT" || labels.has(node) || (node.type !== "VECTOR" && isMarker(node, extent));
  return isWrapper(container) && childrenOf(container).every((child) => isBit(child) || isBare(child, labels));
}

/** Whether a layer is a group that would vanish once these labels had moved out of it. */
export function holdsOnly(node: SceneNode, labels: ReadonlySet<SceneNode>): boolean {
  const leaves = (child: SceneNode): boolean => (labels.has(child) ? isMovable(child) : holdsOnly(child, labels));
  return node.type === "GROUP" && node.children.every(leaves);
}

/**
 * The layers that could be the boundary, the default first: the nearest frame, group or component round the spots,
 * or else the picture beneath them. Sections and groups with no artwork come last.
 * Only when `thorough`, and as a last resort, is every layer beneath them tried, since that may be the whole page.
 */
export function boundariesFor(spots: Spots, thorough: boolean): SceneNode[] {
  const around = sharedAncestors(spots.layers).filter(
    (node) => node.type !== "BOOLEAN_OPERATION" && hasArea(node) && !holdsOnly(node, spots.labels),
  );
  const frames = around.filter((node) => node.type !== "SECTION" && !isBare(node, spots.labels));
  const containers =
    frames.length > 0 ? around.slice(0, around.indexOf(frames[0]) + 1) : [...around, figma.currentPage];
  const search = (depth: number): SceneNode[] => containers.flatMap((container) => picturesIn(container, spots, depth));
  const likely = [...frames, ...search(DEPTH)];
  return [...new Set([...(likely.length === 0 && thorough ? search(Infinity) : likely), ...around])];
}
