import type { LayerType } from "./layer-types.js";
import { isRemoved, type Layer } from "./store.js";

export * from "./layer-types.js";
export { isRemoved, type Layer };

export function is(layer: Layer, types: readonly LayerType[]): boolean {
  return types.includes(layer.type);
}

/** Nearest first. */
export function ancestorsOf({ parent }: Layer): Layer[] {
  return parent ? lineageOf(parent) : [];
}

export function lineageOf(layer: Layer): Layer[] {
  const lineage: Layer[] = [];
  for (let next: Layer | null = layer; next; next = next.parent) lineage.push(next);
  return lineage;
}

/** In paint order: each layer before its children, and bottom first. */
export function descendantsOf(layer: Layer): Layer[] {
  const found: Layer[] = [];
  const visit = (next: Layer): void => {
    found.push(next);
    next.children.forEach(visit);
  };
  layer.children.forEach(visit);
  return found;
}

export function subtreeOf(layer: Layer): Layer[] {
  return [layer, ...descendantsOf(layer)];
}

export function pageOf(layer: Layer): Layer | undefined {
  return lineageOf(layer).find(({ type }) => type === "PAGE");
}

export function checkExists(layer: Layer, isOutdated = false): void {
  if (isOutdated || isRemoved(layer)) throw new Error(`The node with id "${layer.id}" does not exist`);
}

export function isShown(layer: Layer): boolean {
  return lineageOf(layer).every(({ visible }) => visible);
}

export function isInsideInstance(layer: Layer): boolean {
  return ancestorsOf(layer).some(({ type }) => type === "INSTANCE");
}

/** Whether an auto-layout parent decides where this layer stands. */
export function isInFlow({ parent, layoutPositioning }: Layer): boolean {
  return parent !== null && parent.layoutMode !== "NONE" && layoutPositioning === "AUTO";
}

/** Drops repeats, and layers whose ancestor is also listed. */
export function topmost(layers: readonly Layer[]): Layer[] {
  const listed = new Set(layers);
  return [...listed].filter((layer) => !ancestorsOf(layer).some((ancestor) => listed.has(ancestor)));
}
