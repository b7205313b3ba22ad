import type { Point } from "../../src/problem/types.js";
import { covers } from "../canvas/geometry.js";
import {
  ancestorsOf,
  childrenOf,
  type Container,
  hasAutoLayout,
  isInFlow,
  isMask,
  isShared,
  lineageOf,
  outerGroupOf,
} from "../canvas/tree.js";
import { EXPORT_LIMIT } from "../read/artwork.js";

/** Whether all these points of the page would show, were they drawn on top in this container. */
export function shows(container: SceneNode, points: readonly Point[]): boolean {
  const lineage = lineageOf(container);
  const clips = (node: SceneNode): boolean => "clipsContent" in node && node.clipsContent && !covers(node, points);
  return (
    !lineage.some((node) => !node.visible || clips(node)) && !lineage.some((node) => childrenOf(node).some(isMask))
  );
}

/** Whether adding to a container leaves everything else as it is. */
function isInert(container: SceneNode, boundary: SceneNode): boolean {
  if (container.type === "GROUP") return container !== boundary && !isInFlow(outerGroupOf(container));
  if (container.type === "SECTION") return container !== boundary;
  if (container.type !== "FRAME" || container.layoutMode === "GRID") return false;
  // The preview could not leave the labels out of a boundary with very many children.
  return container !== boundary || (!hasAutoLayout(container) && container.children.length <= EXPORT_LIMIT);
}

/**
 * Where the labels go: where they already are, or else as near the boundary as they can be seen in full, so that they
 * move and are copied with it. They are never put into a component, where every instance would get them.
 */
export function chooseHost(boundary: SceneNode, root: SceneNode | undefined, points: readonly Point[]): Container {
  const fits = (node: SceneNode): boolean => isInert(node, boundary) && shows(node, points);
  const [present] = root === undefined ? [] : ancestorsOf(root);
  if (present !== undefined && (present.type === "COMPONENT" ? shows(present, points) : fits(present))) return present;
  const isOpen = (node: SceneNode): boolean => !lineageOf(node).some((at) => isShared(at) || at.locked);
  const host = lineageOf(boundary).find((node) => isOpen(node) && fits(node));
  return host !== undefined && "children" in host ? host : figma.currentPage;
}
