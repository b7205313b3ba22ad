import { attachedId, ENDS, MAGNETS } from "./connector.js";
import { GROUPS, is, isShown, type Layer } from "./layer.js";
import { grow } from "../../../figure/geometry.js";
import { IDENTITY, invert, compose, translation } from "../../../figure/matrix.js";
import { boundsOf, mapBox, mapPoint, union, withOrigin } from "./matrix.js";
import { inkOf } from "./text.js";

/** Where a layer stands in its container. */
export interface Placement {
  relativeTransform: Transform;
  width: number;
  height: number;
}

/** How much of a stroke lies outside its shape. */
export const STROKE_REACH = { INSIDE: 0, CENTER: 0.5, OUTSIDE: 1 };

const fitted = new WeakMap<Layer, { revision: number; placement: Placement }>();

export function placementOf(layer: Layer): Placement {
  if (layer.type === "CONNECTOR") {
    const toContainer = invert(containerTransform(layer));
    const { x, y, width, height } = boundsOf(routeOf(layer).map((point) => mapPoint(toContainer, point)));
    return { relativeTransform: translation(x, y), width, height };
  }
  if (!is(layer, GROUPS)) return layer;
  const known = fitted.get(layer);
  if (known?.revision === layer.store.revision) return known.placement;
  const placement = fit(layer);
  fitted.set(layer, { revision: layer.store.revision, placement });
  return placement;
}

/** The tightest box round a group's children, along the group's own axes. */
function fit(group: Layer): Placement {
  const axes = withOrigin(group.relativeTransform, { x: 0, y: 0 });
  const toGroup = invert(axes);
  const visible = group.children.filter((child) => child.visible);
  const box = union((visible.length > 0 ? visible : group.children).map((child) => boxThrough(toGroup, child)));
  return { relativeTransform: withOrigin(axes, mapPoint(axes, box)), width: box.width, height: box.height };
}

/** The upright box round a layer, after its container's coordinates have been mapped. */
export function boxThrough(transform: Transform, layer: Layer): Rect {
  const { relativeTransform, width, height } = placementOf(layer);
  return mapBox(compose(transform, relativeTransform), { x: 0, y: 0, width, height });
}

/** To the page, from the coordinates that this layer's x and y are in. */
export function containerTransform({ parent }: Layer): Transform {
  if (!parent) return IDENTITY;
  return is(parent, GROUPS) ? containerTransform(parent) : absoluteTransform(parent);
}

export function absoluteTransform(layer: Layer): Transform {
  return compose(containerTransform(layer), placementOf(layer).relativeTransform);
}

export function absoluteBox(layer: Layer): Rect {
  return boxThrough(containerTransform(layer), layer);
}

/** On the page, with strokes and with children that stick out. A text has those of its lines. Null for a hidden layer. */
export function renderBounds(layer: Layer): Rect | null {
  if (!isShown(layer)) return null;
  if (layer.type === "TEXT") return mapBox(absoluteTransform(layer), inkOf(layer));
  const reach = layer.strokes.length > 0 ? STROKE_REACH[layer.strokeAlign] : 0;
  const children = layer.clipsContent ? [] : layer.children.flatMap((child) => renderBounds(child) ?? []);
  if (layer.type === "PAGE") return union(children);
  return union([grow(absoluteBox(layer), reach * layer.strokeWeight), ...children]);
}

/** Where a connector's end is on the page. */
export function pointOf(connector: Layer, end: ConnectorEndpoint): Vector {
  const target = connector.store.find(attachedId(end) ?? "");
  if ("position" in end) return target ? mapPoint(absoluteTransform(target), end.position) : end.position;
  if (!target) return { x: 0, y: 0 };
  const { x, y, width, height } = absoluteBox(target);
  const [across, down] = MAGNETS[end.magnet];
  return { x: x + across * width, y: y + down * height };
}

/** On the page. FigJam's own routing is not published, so an elbowed connector simply turns halfway. */
export function routeOf(connector: Layer): Vector[] {
  const [start, end] = ENDS.map((name) => pointOf(connector, connector[name]));
  if (connector.staleBends) return [start, ...connector.staleBends, end];
  if (connector.connectorLineType !== "ELBOWED" || start.x === end.x || start.y === end.y) return [start, end];
  const arrival = "magnet" in connector.connectorEnd ? connector.connectorEnd.magnet : "AUTO";
  const middle = { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
  const turn = (point: Vector): Vector =>
    arrival === "TOP" || arrival === "BOTTOM" ? { x: point.x, y: middle.y } : { x: middle.x, y: point.y };
  return [start, turn(start), turn(end), end];
}
