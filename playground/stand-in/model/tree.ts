import { attachedId, ENDS } from "./connector.js";
import { absoluteTransform, containerTransform, pointOf, routeOf } from "./geometry.js";
import { FRAMES, GROUPS, is, isInsideInstance, lineageOf, pageOf, subtreeOf, type Layer } from "./layer.js";
import { invert, compose } from "../../../figure/matrix.js";
import { place } from "./transform.js";

function checkInsert(parent: Layer, child: Layer): void {
  const lineage = lineageOf(parent);
  const refuse = (why: string): never => {
    throw new Error(`Cannot move node. ${why}`);
  };
  if ((child.type === "PAGE") !== (parent.type === "DOCUMENT")) refuse("Pages, and only pages, belong to the document");
  if (lineage.includes(child)) refuse("New parent is the node itself or one of its descendants");
  if (lineage.some(({ type }) => type === "INSTANCE")) refuse("New parent is an instance or is inside of an instance");
  if (isInsideInstance(child)) refuse("Node is inside of an instance");
  if (parent.type === "COMPONENT_SET" && child.type !== "COMPONENT") refuse("A component set holds only components");
  if (child.type === "SECTION" && (is(parent, FRAMES) || is(parent, GROUPS))) {
    refuse("A section cannot be inside a frame or group");
  }
  const components = lineage.filter(({ type }) => type === "COMPONENT");
  const isForbidden = ({ type, source }: Layer): boolean =>
    type === "COMPONENT" || (source !== null && components.includes(source));
  if (components.length > 0 && subtreeOf(child).some(isForbidden)) {
    refuse("A component cannot hold a component, or an instance of itself");
  }
}

/** The attached connectors in a layer that is about to change its parent. */
function freezeBends(layer: Layer): void {
  const { store } = layer;
  if (!store.environment.facts.reparentedConnectorsKeepBends) return;
  for (const connector of store.connectors) {
    if (!lineageOf(connector).includes(layer) || ENDS.every((end) => !attachedId(connector[end]))) continue;
    store.derive(connector, { staleBends: routeOf(connector).slice(1, -1) });
  }
}

/** Keeps the child's x and y, so it jumps if its container changes. `index` counts the children as they are now. */
export function insert(parent: Layer, child: Layer, index = parent.children.length): void {
  checkInsert(parent, child);
  if (index > parent.children.length) throw new Error("Cannot insert node at an index past the last child");
  const former = child.parent;
  const movesUp = former === parent && parent.children.indexOf(child) < index;
  if (former && former !== parent) freezeBends(child);
  parent.store.link(child, parent, movesUp ? index - 1 : index);
  if (parent.layoutMode === "NONE") parent.store.derive(child, { layoutPositioning: "AUTO" });
  if (former) removeIfEmpty(former);
}

/** As `insert`, but the child stays where it is on the page. */
function insertInPlace(parent: Layer, child: Layer, index?: number): void {
  const [onPage, container] = [absoluteTransform(child), containerTransform(child)];
  insert(parent, child, index);
  if (String(container) !== String(containerTransform(child))) {
    place(child, compose(invert(containerTransform(child)), onPage));
  }
}

export function remove(layer: Layer): void {
  if (isInsideInstance(layer)) throw new Error("Removing this node is not allowed");
  const { parent, store } = layer;
  releaseConnectors(layer);
  store.link(layer, null);
  if (parent) removeIfEmpty(parent);
}

function removeIfEmpty(layer: Layer): void {
  if (is(layer, GROUPS) && layer.children.length === 0) remove(layer);
}

export function connectorsOn(layers: Layer[]): Layer[] {
  const ids = new Set<string | undefined>(layers.map(({ id }) => id));
  const page = pageOf(layers[0]);
  return [...layers[0].store.connectors].filter(
    (connector) => pageOf(connector) === page && ENDS.some((end) => ids.has(attachedId(connector[end]))),
  );
}

/** A connector outlives what it was attached to, and its end stays where it was. */
function releaseConnectors(layer: Layer): void {
  const doomed = subtreeOf(layer);
  for (const connector of connectorsOn(doomed)) {
    for (const end of ENDS.filter((name) => doomed.some(({ id }) => id === attachedId(connector[name])))) {
      layer.store.update(connector, { [end]: { position: pointOf(connector, connector[end]) } });
    }
  }
}

export function group(type: (typeof GROUPS)[number], members: Layer[], parent: Layer, index?: number): Layer {
  if (members.length === 0) throw new Error("First argument must be an array of at least one node");
  if (members.some((member) => pageOf(member) !== pageOf(parent))) {
    throw new Error("Grouped nodes must be in the same page as the parent");
  }
  if (members.some((member) => member.type === "SECTION")) throw new Error("A section cannot be grouped");
  for (const member of members) checkInsert(parent, member);
  const stacked = [...members].sort(byStacking);
  const created = parent.store.create(type);
  insert(parent, created, index);
  for (const member of stacked) insertInPlace(created, member);
  return created;
}

export function ungroup(layer: Layer): Layer[] {
  const { parent } = layer;
  if (!parent || layer.type === "PAGE") throw new Error("Only a layer can be ungrouped");
  const children = [...layer.children];
  for (const child of children) insertInPlace(parent, child, parent.children.indexOf(layer));
  if (layer.parent) remove(layer);
  return children;
}

/** Bottom first. */
function byStacking(a: Layer, b: Layer): number {
  const [toA, toB] = [lineageOf(a).reverse(), lineageOf(b).reverse()];
  const fork = toA.findIndex((layer, depth) => layer !== toB[depth]);
  if (fork < 0) return toA.length - toB.length;
  const siblings = toA[fork - 1].children;
  return siblings.indexOf(toA[fork]) - siblings.indexOf(toB[fork]);
}
