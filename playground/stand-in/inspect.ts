// The document as plain data, for tests and for the playground's page. Nothing here counts as a read.
import { absoluteBox, absoluteTransform, placementOf } from "./model/geometry.js";
import {
  ancestorsOf,
  descendantsOf,
  is,
  isShown,
  lineageOf,
  TEXTS,
  type Layer,
  type LayerType,
} from "./model/layer.js";
import { contains, grow } from "../../figure/geometry.js";
import { invert, compose } from "../../figure/matrix.js";
import { mapPoint, mapBox } from "./model/matrix.js";
import { defaultsOf, isEqual, propertiesOf, type Properties } from "./model/properties.js";
import { networkOfLayer } from "./render/draw-path.js";
import { colorOf } from "./render/paint.js";
import type { Host } from "./session/host.js";

const CLIP_TOLERANCE = 0.01;

/** A layer and all beneath it, with each property that differs from a new layer's. */
export interface Snapshot extends Partial<Properties> {
  id: string;
  type: LayerType;
  children: Snapshot[];
}

/** A layer as it looks on the page. */
export interface LayerView {
  id: string;
  type: LayerType;
  name: string;
  parent: string;
  /** The names of the layers round it, outermost first. */
  ancestors: string[];
  box: Rect;
  /** `visible` and `locked` take its ancestors into account. */
  visible: boolean;
  locked: boolean;
  /** Whether a frame cuts off any of its box. */
  clipped: boolean;
  selected: boolean;
  /** The commands of its relaunch buttons. */
  relaunch: string[];
  fill?: string;
  stroke?: string;
  strokeWeight: number;
  dashPattern: number[];
  cornerRadius: number;
  characters?: string;
  textAlign?: TextNode["textAlignHorizontal"];
  fontSize?: number;
  /** The vertices of a vector, a line or a connector, and the caps at its two ends. */
  points?: [x: number, y: number][];
  caps?: StrokeCap[];
}

export function snapshotOf(layer: Layer): Snapshot {
  const defaults = defaultsOf(layer.type);
  const properties = propertiesOf(layer, (name) => !isEqual(layer[name], defaults[name]));
  return { id: layer.id, type: layer.type, ...properties, children: layer.children.map(snapshotOf) };
}

export function viewsOf(host: Host): LayerView[] {
  const selection = new Set(host.selectionOn(host.page));
  return descendantsOf(host.page).map((layer) => ({
    id: layer.id,
    type: layer.type,
    name: layer.name,
    parent: (layer.parent ?? host.page).id,
    ancestors: ancestorsOf(layer)
      .filter((ancestor) => !is(ancestor, ["PAGE", "DOCUMENT"]))
      .map(({ name }) => name)
      .reverse(),
    box: absoluteBox(layer),
    visible: isShown(layer),
    locked: lineageOf(layer).some(({ locked }) => locked),
    clipped: ancestorsOf(layer).some((frame) => frame.clipsContent && sticksOut(layer, frame)),
    selected: selection.has(layer),
    relaunch: Object.keys(layer.relaunchData),
    fill: colorOf(layer.fills),
    stroke: colorOf(layer.strokes),
    strokeWeight: layer.strokeWeight,
    dashPattern: [...layer.dashPattern],
    cornerRadius: layer.vectorNetwork.vertices[1]?.cornerRadius ?? layer.cornerRadius,
    ...(is(layer, TEXTS) && textView(layer)),
    ...(is(layer, ["VECTOR", "LINE", "CONNECTOR"]) && pathView(layer)),
  }));
}

function sticksOut(layer: Layer, frame: Layer): boolean {
  const ownBox = (of: Layer): Rect => ({ x: 0, y: 0, width: placementOf(of).width, height: placementOf(of).height });
  const toFrame = compose(invert(absoluteTransform(frame)), absoluteTransform(layer));
  return !contains(grow(ownBox(frame), CLIP_TOLERANCE), mapBox(toFrame, ownBox(layer)));
}

function textView({ characters, textAlignHorizontal, characterStyles: [style] }: Layer): Partial<LayerView> {
  return { characters, textAlign: textAlignHorizontal, fontSize: style.fontSize, fill: colorOf(style.fills) };
}

function pathView(layer: Layer): Partial<LayerView> {
  const { vertices } = networkOfLayer(layer);
  const toPage = absoluteTransform(layer);
  return {
    points: vertices.map((vertex) => mapPoint(toPage, vertex)).map(({ x, y }) => [x, y]),
    caps: [vertices.at(0), vertices.at(-1)].map((vertex) => vertex?.strokeCap ?? layer.strokeCap),
  };
}
