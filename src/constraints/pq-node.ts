/**
 * A node of a PQ-tree. The children of a P-node may stand in any order, those of a Q-node only as they are or
 * reversed. A leaf has no children.
 */
export interface PQNode {
  kind: "leaf" | "P" | "Q";
  /** For a leaf, its number. */
  readonly leaf: number;
  parent: PQNode | undefined;
  children: PQNode[];
  /** While a group is being added: how many of the leaves below are members. Otherwise "empty". */
  fill: "empty" | "partial" | "full";
  /** While a group is being added: the children that hold members. Otherwise none. */
  pertinent: PQNode[];
}

export function leafNode(leaf: number): PQNode {
  return { kind: "leaf", leaf, parent: undefined, children: [], fill: "empty", pertinent: [] };
}

export function innerNode(kind: "P" | "Q", children: PQNode[]): PQNode {
  const node: PQNode = { kind, leaf: -1, parent: undefined, children, fill: "empty", pertinent: [] };
  adopt(node, children);
  return node;
}

export function adopt(parent: PQNode, children: PQNode[]): void {
  parent.children = children;
  for (const child of children) child.parent = parent;
}

/** The nodes reached from `root`, each before its children. Nested groups make trees too deep for recursion. */
export function topDown<Node>(root: Node, childrenOf: (node: Node) => readonly Node[]): Node[] {
  const nodes = [root];
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
  return nodes;
}
