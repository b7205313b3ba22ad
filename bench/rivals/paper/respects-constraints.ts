// The procedure RespectsConstraints of Depian et al., section 2.2: a walk up the PQ-A-graph for one leader.
import { consistentOrder } from "../../../src/constraints/pq-a-graph.js";
import { innerNode, leafNode, topDown, type PQNode } from "../../../src/constraints/pq-node.js";
import { pqTree } from "../../../src/constraints/pq-tree.js";
import type { Arc, Instance } from "./instance.js";

/** A leader in a sub-instance, as far as the constraints can tell. */
export interface Split {
  /** The sites whose leaders bound the sub-instance from above and below. */
  s1: number;
  s2: number;
  /** The sub-instance's leftmost site, whose leader this is. */
  pivot: number;
  /** Its other sites from the top down, and how many of them are above the leader. */
  others: readonly number[];
  above: number;
}

interface Vertex {
  kind: PQNode["kind"];
  parent: Vertex | undefined;
  children: Vertex[];
  /** Its canonical group. */
  leaves: number[];
  /** The arcs between those leaves. */
  arcs: Arc[];
}

// Where a site is, or the sites of a subtree are. They are bits, so a subtree that the leader splits is both.
const OUTSIDE = 0;
const ABOVE = 1;
const BELOW = 2;
const IN_SUB_INSTANCE = 4;

/** A site's side of the pivot at one node is -1 (above), 0 (in the pivot's own subtree), 1 (below), or this. */
const SETTLED = 2;

/**
 * Builds the PQ-A-graph and returns the test, or undefined if the constraints are not consistent. The artificial sites
 * above and below all n others have the numbers n and n + 1.
 */
export function respectsConstraints({ sites, groups, arcs }: Instance): ((split: Split) => boolean) | undefined {
  const count = sites.length;
  const tree = pqTree(count, groups);
  if (!tree || !consistentOrder(count, groups, arcs)) return undefined;
  const root = innerNode("Q", [leafNode(count), tree.root, leafNode(count + 1)]);
  const leaves = leavesOf(root, transitiveReduction(count, arcs));
  const ancestors = leaves.map((leaf) => leaves.map((_, other) => lowestAncestor(leaf, other)));
  const position = new Uint8Array(count + 2);
  const sideOfPivot = new Int8Array(count + 2);

  /** Whether the children of t can be arranged round the child `own`, which holds the pivot, as the leader has it. */
  function respectsAt(t: Vertex, own: Vertex, { s1, s2 }: Split): boolean {
    const [holdsS1, holdsS2] = [own.leaves.includes(s1), own.leaves.includes(s2)];
    let [before, after, passed] = [OUTSIDE, OUTSIDE, false];
    for (const child of t.children) {
      let found = OUTSIDE;
      if (child === own) passed = true;
      else for (const leaf of child.leaves) found |= position[leaf];
      // The leader splits a canonical group that the pivot is not in.
      if (found & ABOVE && found & BELOW) return false;
      // The child would have to be labeled beyond s1 or s2, outside the sub-instance.
      if (found & IN_SUB_INSTANCE && (found & ABOVE ? holdsS1 : holdsS2)) return false;
      if (passed) after |= found;
      else before |= found;
      // A child with only outside sites was settled by an earlier leader, and so were its arcs.
      const side = child === own ? 0 : found & ABOVE ? -1 : found & BELOW ? 1 : SETTLED;
      for (const leaf of child.leaves) sideOfPivot[leaf] = side;
    }
    if (t.kind === "Q" && (before & BELOW || after & ABOVE) && (before & ABOVE || after & BELOW)) return false;
    return t.arcs.every(([from, to]) => sideOfPivot[from] === SETTLED || sideOfPivot[from] <= sideOfPivot[to]);
  }

  return (split) => {
    const { s1, s2, pivot, others, above } = split;
    position.fill(OUTSIDE);
    position[s1] = ABOVE;
    position[s2] = BELOW;
    others.forEach((site, i) => (position[site] = IN_SUB_INSTANCE | (i < above ? ABOVE : BELOW)));
    for (let own = leaves[pivot]; own.parent && own !== ancestors[s1][s2]; own = own.parent) {
      if (!respectsAt(own.parent, own, split)) return false;
    }
    return true;
  };
}

/** The tree's leaves by their numbers, each with the way up. */
function leavesOf(root: PQNode, arcs: readonly Arc[]): Vertex[] {
  const leaves: Vertex[] = [];
  const vertexOf = (node: PQNode, parent: Vertex | undefined): Vertex => {
    const group = topDown(node, ({ children }) => children).flatMap(({ kind, leaf }) => (kind === "leaf" ? leaf : []));
    const inner = arcs.filter((ends) => ends.every((end) => group.includes(end)));
    const vertex: Vertex = { kind: node.kind, parent, children: [], leaves: group, arcs: inner };
    vertex.children = node.children.map((child) => vertexOf(child, vertex));
    if (node.kind === "leaf") leaves[node.leaf] = vertex;
    return vertex;
  };
  vertexOf(root, undefined);
  return leaves;
}

function lowestAncestor(vertex: Vertex, leaf: number): Vertex {
  return vertex.parent && !vertex.leaves.includes(leaf) ? lowestAncestor(vertex.parent, leaf) : vertex;
}

/** Drops each arc that a longer path implies. The arcs have no cycle. */
function transitiveReduction(count: number, arcs: readonly Arc[]): Arc[] {
  const successors = Array.from({ length: count }, (): number[] => []);
  for (const [from, to] of arcs) successors[from].push(to);
  const implied = successors.map((next) => {
    const reached = new Set(next.flatMap((site) => successors[site]));
    for (const site of reached) for (const later of successors[site]) reached.add(later);
    return reached;
  });
  return arcs.filter(([from, to]) => !implied[from].has(to));
}
