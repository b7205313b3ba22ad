// The PQ-tree of Booth and Lueker (1976): all the orders of some leaves in which given groups are consecutive.
//
// With respect to one group, a node is empty, full or partial: none, all or some of its leaves are members. A partial
// node below the group's root must turn its members to one end, so it dissolves into a row of empty subtrees followed
// by full ones. The group's root then joins at most two such rows, face to face. Booth and Lueker's templates are the
// cases of these two steps, for P-nodes and for Q-nodes.
import { adopt, innerNode, leafNode, topDown, type PQNode } from "./pq-node.js";

export interface PQTree {
  readonly root: PQNode;
  /** By their numbers. */
  readonly leaves: readonly PQNode[];
}

/**
 * The tree that admits exactly those orders of the leaves 0..count-1 in which every group is consecutive, or undefined
 * if there is none. A group costs in proportion to the nodes above its members and their children.
 */
export function pqTree(count: number, groups: readonly (readonly number[])[]): PQTree | undefined {
  const leaves = Array.from({ length: count }, (_, leaf) => leafNode(leaf));
  const tree = { root: innerNode("P", [...leaves]), leaves };
  return groups.every((group) => reduce(tree, group)) ? tree : undefined;
}

/** Restricts the tree to the orders in which the group is consecutive. False if that leaves none. */
function reduce(tree: PQTree, group: readonly number[]): boolean {
  if (group.length === 0) return true;
  const marked = mark(tree, group);
  // The group's root is the lowest node over all its members.
  const depth = marked.findIndex((node) => node.pertinent.length !== 1);
  const below = marked.slice(depth + 1).reverse();
  const possible = below.every(turnMembersLast) && gatherMembers(marked[depth]);
  for (const node of marked) {
    node.fill = "empty";
    node.pertinent = [];
  }
  return possible;
}

/** Marks the nodes that hold members, and returns them from the top down. */
function mark({ root, leaves }: PQTree, group: readonly number[]): PQNode[] {
  for (const leaf of group) {
    // Each climb ends where it meets an earlier one.
    for (let node: PQNode | undefined = leaves[leaf]; node?.fill === "empty"; node = node.parent) {
      node.fill = "partial";
      node.parent?.pertinent.push(node);
    }
  }
  const marked = topDown(root, (node) => node.pertinent);
  for (const node of [...marked].reverse()) if (node.children.every(isFull)) node.fill = "full";
  return marked;
}

/** Makes the children of a partial node a row, for its parent to take over. False if they cannot be one. */
function turnMembersLast(node: PQNode): boolean {
  if (isFull(node)) return true;
  const row = node.kind === "P" ? rowOfP(node) : (membersLast(node.children) ?? membersLast(node.children.reverse()));
  if (row) node.children = row;
  return row !== undefined;
}

function rowOfP(node: PQNode): PQNode[] | undefined {
  const { empty, partial, full } = classify(node);
  if (partial.length > 1) return undefined;
  return bundle(empty).concat(...partial.map(dissolved), bundle(full));
}

/** The row that these siblings make as they stand, if only full ones follow the first that holds a member. */
function membersLast(siblings: readonly PQNode[]): PQNode[] | undefined {
  const first = siblings.findIndex((node) => !isEmpty(node));
  const rest = siblings.slice(first + 1);
  return rest.every(isFull) ? siblings.slice(0, first).concat(dissolved(siblings[first]), rest) : undefined;
}

function gatherMembers(root: PQNode): boolean {
  return isFull(root) || (root.kind === "P" ? gatherInP(root) : gatherInQ(root));
}

function gatherInP(root: PQNode): boolean {
  const { empty, partial, full } = classify(root);
  if (partial.length > 2) return false;
  const [before = [], after = []] = partial.map(dissolved);
  const joined = before.concat(bundle(full), after.reverse());
  if (empty.length > 0) {
    adopt(root, empty.concat(partial.length > 0 ? innerNode("Q", joined) : joined));
  } else {
    root.kind = "Q";
    adopt(root, joined);
  }
  return true;
}

function gatherInQ(root: PQNode): boolean {
  const { children } = root;
  let last = children.length - 1;
  while (isEmpty(children[last])) last--;
  const before = membersLast(children.slice(0, last));
  if (before) adopt(root, before.concat(dissolved(children[last]).reverse(), children.slice(last + 1)));
  return before !== undefined;
}

function classify({ children, pertinent }: PQNode): Record<PQNode["fill"], PQNode[]> {
  const partial = pertinent.filter((node) => node.fill === "partial");
  return { empty: children.filter(isEmpty), partial, full: pertinent.filter(isFull) };
}

/** At most one subtree, in which the nodes stay together but in any order. */
function bundle(nodes: PQNode[]): PQNode[] {
  return nodes.length > 1 ? [innerNode("P", nodes)] : nodes;
}

/** What takes a node's place among its siblings: its row if it is partial. */
function dissolved(node: PQNode): PQNode[] {
  return node.fill === "partial" ? node.children : [node];
}

function isEmpty(node: PQNode): boolean {
  return node.fill === "empty";
}

function isFull(node: PQNode): boolean {
  return node.fill === "full";
}
