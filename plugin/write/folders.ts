import { bucket } from "../../figure/bucket.js";
import { childrenOf, type Container, figmaPageOf, present } from "../canvas/tree.js";
import type { Parts } from "../record/locate.js";
import { partName, ROOT } from "../record/tags.js";
import { FOLDERS, type Piece, restyle } from "./piece.js";
import { keepOutOfFlow, place } from "./place.js";

type Test = (node: SceneNode) => boolean;

/** A folder may hold resting parts or the user's own layers, which nothing else would put back in place. */
function moveInPlace(node: SceneNode, move: () => void): void {
  const before = node.type === "GROUP" ? node.absoluteTransform : null;
  move();
  if (before !== null) place(node, before);
}

/**
 * Puts layers in a group in this order, bottom first, but for those that are stuck, which end up on top.
 * A group vanishes with its last child, and is then made anew.
 */
function gather(nodes: readonly SceneNode[], known: SceneNode | undefined, isStuck: Test): GroupNode {
  const free = nodes.filter((node) => !isStuck(node));
  const group =
    known?.type === "GROUP" && !known.removed
      ? known
      : Object.assign(figma.group(free, figma.currentPage), { expanded: false });
  const wanted = new Set(free);
  const held = childrenOf(group).filter((child) => wanted.has(child));
  if (free.every((node, index) => node === held[index])) return group;
  if (free.length === nodes.length) for (const node of free) moveInPlace(node, () => group.appendChild(node));
  else for (const node of free.reverse()) moveInPlace(node, () => group.insertChild(0, node));
  return group;
}

/** Sorts the pieces into one named group in the host, so that the layer list reads in their order. Returns the groups. */
export function fileAway(
  pieces: readonly Piece[],
  parts: Parts,
  host: Container,
  name: string,
  isStuck: Test,
): Piece[] {
  const sorted = bucket(pieces, ({ folder }) => folder);
  const group = (part: string, nodes: SceneNode[], title: string): Piece => {
    const node = gather(nodes, parts.get(part), isStuck);
    return { part, node, folder: null, at: null, style: restyle(node, { name: title }) };
  };
  const folders = present(
    FOLDERS.map((folder) => {
      const nodes = sorted.get(folder)?.map(({ node }) => node);
      return nodes && group(partName("folder", folder), nodes.reverse(), folder);
    }),
  );
  const root = group(
    ROOT,
    folders.map(({ node }) => node),
    `${name} labels`,
  );
  if (root.node.parent !== host && !isStuck(root.node)) {
    moveInPlace(root.node, () => {
      host.appendChild(root.node);
      keepOutOfFlow(root.node, host);
    });
  }
  return [...folders, root];
}

/** Brings over the group of labels that stayed on another page when its figure was cut from there. */
export function fetchLabels(parts: Parts): void {
  const root = parts.get(ROOT);
  if (root !== undefined && figmaPageOf(root) !== figma.currentPage) figma.currentPage.appendChild(root);
}
