import { instantiate } from "./model/copy.js";
import { importSvg } from "./model/import-svg.js";
import { descendantsOf, GROUPS, is, NOTES, SCENE, type Layer } from "./model/layer.js";
import type { CharacterStyle } from "./model/properties.js";
import { setStyle } from "./model/text.js";
import { insert } from "./model/tree.js";
import type { Host } from "./session/host.js";

/** Any writable properties of a node, and its size. A text with a width wraps; with a height too, it is a fixed box. */
export interface LayerProperties {
  width?: number;
  height?: number;
  [property: string]: unknown;
}

/** A layer to add, as plain data. */
export interface LayerSpec extends LayerProperties {
  type: (typeof SCENE)[number] | "SVG";
  children?: LayerSpec[];
  /** For an `INSTANCE`: the name of its component. */
  of?: string;
  /** For an `SVG`: its source. */
  svg?: string;
  /** For a `TEXT`: stretches in other styles. */
  ranges?: ({ start: number; end: number } & Partial<CharacterStyle>)[];
}

/** Set last, because a change of size or geometry can move a layer. */
const PLACING = ["relativeTransform", "rotation", "x", "y"];

export function addLayer(host: Host, spec: LayerSpec, parent: Layer): Layer {
  const { type, children = [], of, svg, ranges = [], ...properties } = spec;
  const layer = create(host, spec);
  host.write(() => insert(parent, layer));
  if (is(layer, GROUPS) && children.length === 0) throw new Error(`A ${type} needs children.`);
  // A group has no position until it has children.
  const isGroup = is(layer, GROUPS);
  if (!isGroup) setProperties(host, layer, properties);
  for (const child of children) addLayer(host, child, layer);
  for (const { start, end, ...style } of ranges) host.write(() => setStyle(layer, style, start, end));
  if (isGroup) setProperties(host, layer, properties);
  else if (ranges.length > 0) assign(host, layer, properties, PLACING);
  return layer;
}

function create({ store }: Host, { type, of, svg = "" }: LayerSpec): Layer {
  if (type === "SVG") return importSvg(store, svg);
  if (!SCENE.includes(type)) throw new Error(`There is no layer type "${type}".`);
  if (type !== "INSTANCE") return store.create(type);
  const component = descendantsOf(store.root).find((layer) => layer.type === "COMPONENT" && layer.name === of);
  if (!component) throw new Error(`There is no component named "${of}".`);
  return instantiate(component);
}

/** Goes through the API, so that a scene is held to the same rules as the plugin. */
export function setProperties(host: Host, layer: Layer, { width, height, ...properties }: LayerProperties): void {
  const names = Object.keys(properties);
  const sizing = names.filter((name) => /AutoResize$|SizingMode$/.test(name));
  const plain = names.filter((name) => !sizing.includes(name) && !PLACING.includes(name));
  assign(host, layer, properties, plain);
  if (width !== undefined || height !== undefined) {
    const node = host.nodeOf(layer) as TextNode;
    if (layer.type === "TEXT") node.textAutoResize = "NONE";
    node.resize(width ?? node.width, height ?? node.height);
    if (layer.type === "TEXT" && height === undefined) node.textAutoResize = "HEIGHT";
  }
  assign(host, layer, properties, [...sizing, ...PLACING]);
}

function assign(host: Host, layer: Layer, properties: LayerProperties, names: string[]): void {
  const node = host.nodeOf(layer);
  for (const name of names.filter((candidate) => properties[candidate] !== undefined)) {
    const target = name === "characters" && is(layer, NOTES) ? (node as StickyNode).text : node;
    Reflect.set(target, name, properties[name]);
  }
}
