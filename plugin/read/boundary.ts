import type { Point } from "../../src/problem/types.js";
import { covers } from "../canvas/geometry.js";
import { childrenOf, type Container, lineageOf, sharedAncestors } from "../canvas/tree.js";
import { readTag, isArtwork } from "../record/tags.js";
import { extentOf, isMarker, isWrapper } from "./kinds.js";

/** The anchors of a figure, or the text that stands for them, and their places on the page. */
export interface Spots {
  layers: readonly SceneNode[];
  points: readonly Point[];
  /** All its anchors and labels. */
  members: ReadonlySet<SceneNode>;
}

/** A picture lies at the bottom of its container, or just beneath the anchors. This many layers of each are tried. */
const DEPTH = 20;

function hasArea({ width, height }: SceneNode): boolean {
  return width >= 1 && height >= 1;
}

/** The layers in a container that lie beneath all the spots, topmost first. */
function picturesIn(container: Container, { layers, points, members }: Spots, depth: number): SceneNode[] {
  const children = childrenOf(container);
  const branches = new Set(layers.flatMap(lineageOf));
  const lowest = children.findIndex((child) => branches.has(child));
  const beneath = children.slice(0, Math.max(0, lowest)).filter((_, at) => at < depth || at >= lowest - depth);
  return beneath.reverse().filter((node) => {
    if (members.has(node) || !covers(node, points) || !node.visible || !hasArea(node)) return false;
    const tag = readTag(node);
    return tag === null || isArtwork(tag.part);
  });
}

/** Whether a container only keeps markers and text together, and has no artwork. */
function isBare(container: SceneNode, labels: ReadonlySet<SceneNode>): boolean {
  const extent = extentOf(container);
  const isBit = (node: SceneNode): boolean =>
    node.type === "TEXT" || labels.has(node) || (node.type !== "VECTOR" && isMarker(node, extent));
  return isWrapper(container) && childrenOf(container).every((child) => isBit(child) || isBare(child, labels));
}

/**
 * The layers that could be the boundary, the default first: the nearest frame, group or component round the spots,
 * or else the picture beneath them. Sections and groups with no artwork come last.
 */
export function boundariesFor(spots: Spots, labels: ReadonlySet<SceneNode>): SceneNode[] {
  const around = sharedAncestors(spots.layers).filter((node) => node.type !== "BOOLEAN_OPERATION" && hasArea(node));
  const frames = around.filter((node) => node.type !== "SECTION" && !isBare(node, labels));
  const depth = frames.length > 0 ? DEPTH : Infinity;
  const pictures = around.flatMap((container) => picturesIn(container, spots, depth));
  // The page is searched only as a last resort, since that costs in proportion to the page.
  const loose = frames.length + pictures.length > 0 ? [] : picturesIn(figma.currentPage, spots, depth);
  return [...new Set([...frames, ...pictures, ...loose, ...around])];
}
