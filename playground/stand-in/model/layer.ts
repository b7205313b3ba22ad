import type { Properties } from "./properties.js";
import type { Store } from "./store.js";

export const FRAMES = ["FRAME", "COMPONENT", "COMPONENT_SET", "INSTANCE"] as const;
/** These have no coordinates of their own, and take their bounds from their children. */
export const GROUPS = ["GROUP", "BOOLEAN_OPERATION"] as const;
export const TEXTS = ["TEXT", "TEXT_PATH"] as const;
export const SHAPES = ["RECTANGLE", "ELLIPSE", "POLYGON", "LINE", "VECTOR"] as const;
/** FigJam's shapes with text in them. */
export const NOTES = ["STICKY", "SHAPE_WITH_TEXT"] as const;
export const SCENE = [...FRAMES, ...GROUPS, ...TEXTS, ...SHAPES, "SECTION", "CONNECTOR", ...NOTES] as const;
export const PARENTS = [...FRAMES, ...GROUPS, "SECTION", "PAGE", "DOCUMENT"] as const;
export const ALL = [...SCENE, "PAGE", "DOCUMENT"] as const;

export type LayerType = (typeof ALL)[number];

/** The stand-in's own record of a node. Only the store changes it; the plugin sees it only through a proxy. */
export interface Layer extends Readonly<Properties> {
  readonly store: Store;
  readonly id: string;
  readonly type: LayerType;
  readonly parent: Layer | null;
  readonly children: Layer[];
  /** For an instance and its sublayers: the layer that this one mirrors, but for its `overrides`. */
  readonly source: Layer | null;
  readonly overrides: readonly string[];
}

export function is(layer: Layer, types: readonly LayerType[]): boolean {
  return types.includes(layer.type);
}

/** Nearest first. */
export function ancestorsOf(layer: Layer): Layer[] {
  return layer.parent ? [layer.parent, ...ancestorsOf(layer.parent)] : [];
}

export function lineageOf(layer: Layer): Layer[] {
  return [layer, ...ancestorsOf(layer)];
}

/** In paint order: each layer before its children, and bottom first. */
export function descendantsOf(layer: Layer): Layer[] {
  return layer.children.flatMap(subtreeOf);
}

export function subtreeOf(layer: Layer): Layer[] {
  return [layer, ...descendantsOf(layer)];
}

export function pageOf(layer: Layer): Layer | undefined {
  return lineageOf(layer).find(({ type }) => type === "PAGE");
}

export function isRemoved(layer: Layer): boolean {
  return layer.parent ? isRemoved(layer.parent) : layer.type !== "DOCUMENT";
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
