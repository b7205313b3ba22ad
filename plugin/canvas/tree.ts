export type Container = PageNode | (SceneNode & ChildrenMixin);

/** The layers round a node, innermost first. The page is not among them. */
export function ancestorsOf(node: SceneNode): (SceneNode & ChildrenMixin)[] {
  const ancestors = [];
  for (let at = node.parent; at !== null && at.type !== "PAGE" && at.type !== "DOCUMENT"; at = at.parent) {
    ancestors.push(at);
  }
  return ancestors;
}

/** A node and the layers round it, innermost first. */
export function lineageOf(node: SceneNode): SceneNode[] {
  return [node, ...ancestorsOf(node)];
}

export function isWithin(node: SceneNode, container: BaseNode): boolean {
  return lineageOf(node).some((at) => at === container);
}

/** The layers that are round all of these, innermost first. */
export function sharedAncestors([first, ...others]: readonly SceneNode[]): (SceneNode & ChildrenMixin)[] {
  let shared = ancestorsOf(first);
  for (const node of others) {
    const own = ancestorsOf(node);
    shared = shared.filter((ancestor) => own.includes(ancestor));
  }
  return shared;
}

export function childrenOf(node: BaseNode): readonly SceneNode[] {
  return node.type !== "DOCUMENT" && "children" in node ? node.children : [];
}

/** Figma searches natively, which is far quicker than a walk from here. */
export function descendants(node: SceneNode, types: SceneNode["type"][]): SceneNode[] {
  return "children" in node ? node.findAllWithCriteria({ types }) : [];
}

/** Null for a component from a library. */
export function figmaPageOf(node: SceneNode): PageNode | null {
  const top = lineageOf(node).pop()?.parent;
  return top?.type === "PAGE" ? top : null;
}

export function present<Value>(values: readonly (Value | null | undefined)[]): Value[] {
  return values.filter((value) => value !== null && value !== undefined);
}

export function isInInstance(node: SceneNode): boolean {
  return ancestorsOf(node).some(({ type }) => type === "INSTANCE");
}

/** A component, or an instance of one: what is inside is shared with other places. */
export function isShared({ type }: BaseNode): boolean {
  return type === "COMPONENT" || type === "COMPONENT_SET" || type === "INSTANCE";
}

export function hasAutoLayout(node: BaseNode | null): boolean {
  return node !== null && "layoutMode" in node && node.layoutMode !== "NONE";
}

/** Whether an auto-layout places this layer. */
export function isInFlow(node: SceneNode): boolean {
  return hasAutoLayout(node.parent) && !("layoutPositioning" in node && node.layoutPositioning === "ABSOLUTE");
}

/** The outermost of the groups that change size with a layer, or the layer itself if it is in none. */
export function outerGroupOf(node: SceneNode): SceneNode {
  return node.parent?.type === "GROUP" ? outerGroupOf(node.parent) : node;
}

export function isHidden(node: SceneNode): boolean {
  return lineageOf(node).some((at) => !at.visible);
}

export function isLocked(node: SceneNode): boolean {
  return lineageOf(node).some((at) => at.locked);
}

export function isMask(node: SceneNode): boolean {
  return "isMask" in node && node.isMask;
}

/** Gives a layer's index among its siblings as they stood when first asked. Each list of siblings is fetched once. */
export function stackIndexer(): (node: SceneNode) => number {
  const indices = new Map<SceneNode, number>();
  return (node) => {
    if (!indices.has(node) && node.parent !== null) {
      childrenOf(node.parent).forEach((sibling, index) => indices.set(sibling, index));
    }
    return indices.get(node) ?? 0;
  };
}

/** Compares two paths of indices from the page down. The lower layer comes first. */
export function compareStacking(a: readonly number[], b: readonly number[]): number {
  const depth = a.findIndex((index, at) => index !== b[at]);
  return depth === -1 || depth >= b.length ? a.length - b.length : a[depth] - b[depth];
}

/** Sorts layers as they are painted. */
export function bottomFirst(nodes: readonly SceneNode[]): SceneNode[] {
  if (nodes.length < 2) return [...nodes];
  const [indexOf, shared] = [stackIndexer(), sharedAncestors(nodes).length];
  return nodes
    .map((node) => ({ node, path: lineageOf(node).reverse().slice(shared).map(indexOf) }))
    .sort((a, b) => compareStacking(a.path, b.path))
    .map(({ node }) => node);
}
