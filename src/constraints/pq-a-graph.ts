// The PQ-A-graph (Depian et al., section 2.2): the PQ-tree of the groups, with the orders as arcs on its leaves.
//
// Whether one leaf precedes another is settled at their lowest common ancestor alone, by the order of two of its
// children. So each arc is lifted to those two children, and each node is then arranged by itself.
import { topDown, type PQNode } from "./pq-node.js";
import { pqTree, type PQTree } from "./pq-tree.js";

type Arc = readonly [before: number, after: number];

/** A node of the tree, with the arcs that lead from it to its siblings. */
interface Vertex {
  readonly node: PQNode;
  readonly parent: Vertex | undefined;
  readonly depth: number;
  /** Its place among its siblings in the tree. */
  readonly place: number;
  children: Vertex[];
  readonly successors: Vertex[];
  /** How many arcs lead to it from siblings that are not yet arranged. */
  waiting: number;
  /** The number of leaves below it, and the sum of their numbers. */
  size: number;
  sum: number;
}

/**
 * An order of 0..count-1 in which each group is consecutive and each arc runs forward, or undefined if there is none.
 * Where there is a choice, low numbers come first. An arc from a leaf to itself binds nothing.
 */
export function consistentOrder(
  count: number,
  groups: readonly (readonly number[])[],
  arcs: readonly Arc[],
): number[] | undefined {
  const tree = pqTree(count, groups);
  if (!tree) return undefined;
  const vertices = pqAGraph(tree, arcs);
  for (const vertex of vertices) {
    if (vertex.node.kind === "leaf") continue;
    const arranged = vertex.node.kind === "P" ? arrangeP(vertex.children) : arrangeQ(vertex.children);
    if (!arranged) return undefined;
    vertex.children = arranged;
  }
  return frontier(vertices[0]);
}

/** The vertices, root first. */
function pqAGraph(tree: PQTree, arcs: readonly Arc[]): Vertex[] {
  const vertices = topDown(vertexOf(tree.root, undefined, 0), (vertex) => {
    vertex.children = vertex.node.children.map((child, place) => vertexOf(child, vertex, place));
    return vertex.children;
  });
  const leaves = new Array<Vertex>(tree.leaves.length);
  for (const vertex of [...vertices].reverse()) {
    if (vertex.node.kind === "leaf") leaves[vertex.node.leaf] = vertex;
    if (!vertex.parent) continue;
    vertex.parent.size += vertex.size;
    vertex.parent.sum += vertex.sum;
  }
  for (const [before, after] of arcs) if (before !== after) lift(leaves[before], leaves[after]);
  return vertices;
}

function vertexOf(node: PQNode, parent: Vertex | undefined, place: number): Vertex {
  const depth = parent ? parent.depth + 1 : 0;
  const size = node.kind === "leaf" ? 1 : 0;
  return { node, parent, depth, place, children: [], successors: [], waiting: 0, size, sum: size * node.leaf };
}

/** Records the arc between the ancestors of two leaves that are siblings. */
function lift(before: Vertex, after: Vertex): void {
  while (before.parent && after.parent && before.parent !== after.parent) {
    if (before.depth > after.depth) before = before.parent;
    else after = after.parent;
  }
  before.successors.push(after);
  after.waiting++;
}

/** A topological order that always takes the lowest child that is free to come next. Undefined on a cycle. */
function arrangeP(children: readonly Vertex[]): Vertex[] | undefined {
  const arranged: Vertex[] = [];
  const free = children.filter((child) => child.waiting === 0).sort((a, b) => meanLeaf(b) - meanLeaf(a));
  for (let next = free.pop(); next; next = free.pop()) {
    arranged.push(next);
    for (const successor of next.successors) {
      if (--successor.waiting > 0) continue;
      let place = free.length;
      while (place > 0 && meanLeaf(free[place - 1]) < meanLeaf(successor)) place--;
      free.splice(place, 0, successor);
    }
  }
  return arranged.length === children.length ? arranged : undefined;
}

/** The direction in which all arcs run forward. Undefined if they disagree. */
function arrangeQ(children: Vertex[]): Vertex[] | undefined {
  const forward = children.some(({ place, successors }) => successors.some((next) => next.place > place));
  const backward = children.some(({ place, successors }) => successors.some((next) => next.place < place));
  if (forward && backward) return undefined;
  const descending = meanLeaf(children[0]) > meanLeaf(children[children.length - 1]);
  return backward || (!forward && descending) ? children.reverse() : children;
}

function meanLeaf({ sum, size }: Vertex): number {
  return sum / size;
}

/** The leaves from first to last. */
function frontier(root: Vertex): number[] {
  const leaves: number[] = [];
  const stack = [root];
  for (let vertex = stack.pop(); vertex; vertex = stack.pop()) {
    if (vertex.node.kind === "leaf") leaves.push(vertex.node.leaf);
    for (const child of vertex.children) stack.push(child);
  }
  // The stack yields each node's last child first.
  return leaves.reverse();
}
