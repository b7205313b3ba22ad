import { bucket } from "../bucket.js";
import { childrenOf, type Container, present } from "../canvas/tree.js";
import type { Parts } from "../record/locate.js";
import { partName, ROOT } from "../record/tags.js";
import { restyle, FOLDERS, type Piece } from "./piece.js";
import { keepOutOfFlow, place } from "./place.js";

/** Puts layers in a group in this order, bottom first. A group vanishes with its last child, and is then made anew. */
function gather(nodes: readonly SceneNode[], known: SceneNode | undefined): GroupNode {
  const group =
    known?.type === "GROUP" && !known.removed
      ? known
      : Object.assign(figma.group(nodes, figma.currentPage), { expanded: false });
  const wanted = new Set(nodes);
  const held = childrenOf(group).filter((child) => wanted.has(child));
  if (nodes.some((node, index) => node !== held[index])) for (const node of nodes) group.appendChild(node);
  return group;
}

/** Sorts the pieces into one named group in the host, so that the layer list reads in their order. Returns the groups. */
export function fileAway(pieces: readonly Piece[], parts: Parts, host: Container, name: string): Piece[] {
  const sorted = bucket(pieces, ({ folder }) => folder);
  const group = (part: string, nodes: SceneNode[], title: string): Piece => {
    const node = gather(nodes, parts.get(part));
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
  if (root.node.parent !== host) {
    const { absoluteTransform } = root.node;
    host.appendChild(root.node);
    keepOutOfFlow(root.node, host);
    // An old group may hold resting parts or the user's own layers, which nothing else will put back in place.
    if (root.node === parts.get(ROOT)) place(root.node, absoluteTransform);
  }
  return [...folders, root];
}
