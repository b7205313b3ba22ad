import { absoluteBox, absoluteTransform } from "./geometry.js";
import type { Layer } from "./layer.js";
import { mapPoint } from "./matrix.js";

export const ENDS = ["connectorStart", "connectorEnd"] as const;

/** How far across and down its layer each magnet lies. */
const MAGNETS = {
  LEFT: [0, 0.5],
  RIGHT: [1, 0.5],
  TOP: [0.5, 0],
  BOTTOM: [0.5, 1],
  CENTER: [0.5, 0.5],
  NONE: [0.5, 0.5],
  AUTO: [0.5, 0.5],
};

export function attachedId(end: ConnectorEndpoint): string | undefined {
  return "endpointNodeId" in end ? end.endpointNodeId : undefined;
}

/** On the page. */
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
