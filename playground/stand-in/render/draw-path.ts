import { absoluteTransform, routeOf } from "../model/geometry.js";
import type { Layer } from "../model/layer.js";
import { invert } from "../../../figure/matrix.js";
import { mapPoint } from "../model/matrix.js";
import { chainsOf, command, isStraight, segmentData } from "../model/vector.js";
import { element, type SvgElement } from "./element.js";
import { colorOf, fillAttributes, strokeAttributes } from "./paint.js";

/** In stroke weights, pointing along x at the origin. The sizes are guesses: Figma does not publish them. */
const HEADS: Partial<Record<StrokeCap, string>> = {
  CIRCLE_FILLED: "M -2.2 0 a 2.2 2.2 0 1 0 4.4 0 a 2.2 2.2 0 1 0 -4.4 0",
  DIAMOND_FILLED: "M -2.2 0 L 0 -2.2 L 2.2 0 L 0 2.2 Z",
  TRIANGLE_FILLED: "M 0 -2.2 L 0 2.2 L -3.8 0 Z",
  ARROW_EQUILATERAL: "M -0.5 0 L -4.3 2.2 L -4.3 -2.2 Z",
  ARROW_LINES: "M -3.5 -3.2 L 0 0 L -3.5 3.2 L 0 0",
};

/** The geometry of a vector, a line or a connector, in its own coordinates. */
export function networkOfLayer(layer: Layer): VectorNetwork {
  if (layer.type === "VECTOR") return layer.vectorNetwork;
  const toLayer = invert(absoluteTransform(layer));
  const isLine = layer.type === "LINE";
  const points = isLine ? [0, layer.width].map((x) => ({ x, y: 0 })) : routeOf(layer).map((p) => mapPoint(toLayer, p));
  const caps: Record<number, StrokeCap> = isLine
    ? {}
    : { 0: layer.connectorStartStrokeCap, [points.length - 1]: layer.connectorEndStrokeCap };
  return {
    vertices: points.map((point, at) => ({ ...point, strokeCap: caps[at] })),
    segments: points.slice(1).map((_point, start) => ({ start, end: start + 1 })),
  };
}

export function drawPath(layer: Layer): SvgElement[] {
  const network = networkOfLayer(layer);
  const chains = chainsOf(network);
  const region = network.regions?.[0];
  const path = element("path", {
    d: chains.map((chain) => chainData(layer, network, chain)).join(" "),
    ...fillAttributes(region ? (region.fills ?? layer.fills) : []),
    "fill-rule": region?.windingRule.toLowerCase(),
    ...strokeAttributes(layer),
  });
  const heads = chains.flatMap((chain) => {
    const [first, last] = [chain[0], chain[chain.length - 1]];
    if (first.start === last.end) return [];
    const { vertices } = network;
    return [
      ...drawHead(layer, vertices[first.start], vertices[first.end]),
      ...drawHead(layer, vertices[last.end], vertices[last.start]),
    ];
  });
  return [path, ...heads];
}

function chainData(layer: Layer, network: VectorNetwork, chain: VectorSegment[]): string {
  const { vertices } = network;
  const pieces = chain.map((segment, at) => {
    const next = chain.at(at + 1);
    const radius = vertices[segment.end].cornerRadius ?? layer.cornerRadius;
    if (!next || radius === 0 || !isStraight(segment) || !isStraight(next)) return segmentData(network, segment);
    return roundedCorner(vertices[segment.start], vertices[segment.end], vertices[next.end], radius);
  });
  const isClosed = chain[0].start === chain[chain.length - 1].end;
  return [command("M", vertices[chain[0].start]), ...pieces, isClosed ? "Z" : ""].join(" ");
}

/** A line up to a corner and an arc round it. The arc takes at most half of either edge. */
function roundedCorner(from: Vector, corner: Vector, to: Vector, radius: number): string {
  const [a, b] = [from, to].map(({ x, y }) => ({ x: x - corner.x, y: y - corner.y }));
  const cross = a.x * b.y - a.y * b.x;
  if (cross === 0) return command("L", corner);
  const slope = Math.tan(Math.atan2(Math.abs(cross), a.x * b.x + a.y * b.y) / 2);
  const reach = Math.min(radius / slope, Math.hypot(a.x, a.y) / 2, Math.hypot(b.x, b.y) / 2);
  const along = ({ x, y }: Vector): Vector => {
    const share = reach / Math.hypot(x, y);
    return { x: corner.x + x * share, y: corner.y + y * share };
  };
  const arc = `A ${reach * slope} ${reach * slope} 0 0 ${cross < 0 ? 1 : 0}`;
  return `${command("L", along(a))} ${command(arc, along(b))}`;
}

function drawHead(layer: Layer, end: VectorVertex, from: Vector): SvgElement[] {
  const d = HEADS[end.strokeCap ?? layer.strokeCap];
  const color = colorOf(layer.strokes);
  if (!d || !color) return [];
  const degrees = (Math.atan2(end.y - from.y, end.x - from.x) * 180) / Math.PI;
  const transform = `translate(${end.x} ${end.y}) rotate(${degrees}) scale(${layer.strokeWeight})`;
  return [element("path", { d, transform, fill: color, stroke: color, "stroke-linejoin": "round" })];
}
