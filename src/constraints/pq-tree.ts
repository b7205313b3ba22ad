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

/** What is known of the nodes that hold members of a group. A node that is not mentioned is empty. */
interface Marks {
  full: Set<PQNode>;
  /** For each partial node, the subtrees that it dissolves into, the empty ones first. */
  rows: Map<PQNode, PQNode[]>;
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
  const [root, ...below] = pertinentNodes(tree, group);
  const marks: Marks = { full: new Set(), rows: new Map() };
  const isFull = (node: PQNode): boolean => node.children.every((child) => marks.full.has(child));

  for (const node of below.reverse()) {
    if (isFull(node)) {
      marks.full.add(node);
      continue;
    }
    const row = node.kind === "P" ? dissolveP(node, marks) : dissolveQ(node, marks);
    if (!row) return false;
    marks.rows.set(node, row);
  }
  return isFull(root) || (root.kind === "P" ? joinInP(root, marks) : joinInQ(root, marks));
}

/** The group's root, which is the lowest node over all its members, then the nodes on the way down to them. */
function pertinentNodes(tree: PQTree, group: readonly number[]): PQNode[] {
  const ways = new Map<PQNode, PQNode[]>();
  for (const leaf of new Set(group)) {
    // Each climb ends where it meets an earlier one.
    for (let node = tree.leaves[leaf]; node.parent; node = node.parent) {
      const known = ways.get(node.parent);
      if (known) {
        known.push(node);
        break;
      }
      ways.set(node.parent, [node]);
    }
  }
  const waysDown = (node: PQNode): PQNode[] => ways.get(node) ?? [];
  let root = tree.root;
  while (waysDown(root).length === 1) root = waysDown(root)[0];
  return topDown(root, waysDown);
}

function dissolveP(node: PQNode, marks: Marks): PQNode[] | undefined {
  const { empty, rows, full } = classify(node.children, marks);
  if (rows.length > 1) return undefined;
  return [...bundle(empty), ...(rows[0] ?? []), ...bundle(full)];
}

function dissolveQ(node: PQNode, marks: Marks): PQNode[] | undefined {
  return membersLast(node.children, marks) ?? membersLast([...node.children].reverse(), marks);
}

/** The row that these siblings make, if only full ones follow the first that holds a member. */
function membersLast(siblings: readonly PQNode[], marks: Marks): PQNode[] | undefined {
  const first = siblings.findIndex((node) => !isEmpty(node, marks));
  const rest = siblings.slice(first + 1);
  if (!rest.every((node) => marks.full.has(node))) return undefined;
  return [...siblings.slice(0, first), ...rowOf(siblings[first], marks), ...rest];
}

function joinInP(root: PQNode, marks: Marks): boolean {
  const { empty, rows, full } = classify(root.children, marks);
  if (rows.length > 2) return false;
  const [before = [], after = []] = rows;
  const joined = [...before, ...bundle(full), ...after.reverse()];
  if (empty.length > 0) {
    adopt(root, [...empty, rows.length > 0 ? innerNode("Q", joined) : joined[0]]);
  } else {
    root.kind = "Q";
    adopt(root, joined);
  }
  return true;
}

function joinInQ(root: PQNode, marks: Marks): boolean {
  const { children } = root;
  let last = children.length - 1;
  while (isEmpty(children[last], marks)) last--;
  const before = membersLast(children.slice(0, last), marks);
  if (!before) return false;
  adopt(root, [...before, ...rowOf(children[last], marks).reverse(), ...children.slice(last + 1)]);
  return true;
}

function classify(nodes: readonly PQNode[], marks: Marks): { empty: PQNode[]; rows: PQNode[][]; full: PQNode[] } {
  const empty: PQNode[] = [];
  const rows: PQNode[][] = [];
  const full: PQNode[] = [];
  for (const node of nodes) {
    const row = marks.rows.get(node);
    if (row) rows.push(row);
    else (marks.full.has(node) ? full : empty).push(node);
  }
  return { empty, rows, full };
}

/** At most one subtree, in which the nodes stay together but in any order. */
function bundle(nodes: PQNode[]): PQNode[] {
  return nodes.length > 1 ? [innerNode("P", nodes)] : nodes;
}

function rowOf(node: PQNode, marks: Marks): PQNode[] {
  return marks.rows.get(node) ?? [node];
}

function isEmpty(node: PQNode, marks: Marks): boolean {
  return !marks.full.has(node) && !marks.rows.has(node);
}
