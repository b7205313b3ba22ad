import type { Layer } from "../model/layer.js";
import type { Attributes } from "./element.js";

/** `#rrggbb` of the topmost paint that shows. A gradient passes for its first colour. */
export function colorOf(paints: readonly Paint[]): string | undefined {
  const paint = topmostPaint(paints);
  const color = paint && ("color" in paint ? paint.color : "gradientStops" in paint && paint.gradientStops[0]?.color);
  if (!color) return undefined;
  const hex = (channel: number): string => (0x100 + Math.round(channel * 255)).toString(16).slice(1);
  return `#${hex(color.r)}${hex(color.g)}${hex(color.b)}`;
}

export function topmostPaint(paints: readonly Paint[]): Paint | undefined {
  return paints.filter(({ visible }) => visible).at(-1);
}

export function fillAttributes(fills: readonly Paint[]): Attributes {
  return { fill: colorOf(fills) ?? "none", "fill-opacity": topmostPaint(fills)?.opacity };
}

export function strokeAttributes(layer: Layer): Attributes {
  const stroke = colorOf(layer.strokes);
  if (!stroke) return {};
  const { vertices } = layer.vectorNetwork;
  const caps = [layer.strokeCap, ...vertices.map(({ strokeCap }) => strokeCap)];
  return {
    stroke,
    "stroke-opacity": topmostPaint(layer.strokes)?.opacity,
    "stroke-width": layer.strokeWeight,
    "stroke-dasharray": layer.dashPattern.join(" ") || undefined,
    "stroke-linecap": caps.find((cap) => cap === "ROUND" || cap === "SQUARE")?.toLowerCase(),
    "stroke-linejoin": (vertices[1]?.strokeJoin ?? layer.strokeJoin).toLowerCase(),
  };
}
