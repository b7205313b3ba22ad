// What an element of an SVG inherits: its transform and its style.
import type { Element } from "@xmldom/xmldom";
import { rgb } from "d3-color";
import svgpath from "svgpath";
import { multiply } from "../model/matrix.js";

export interface Context {
  /** To the frame that the SVG becomes. */
  transform: Transform;
  style: Readonly<Partial<Record<string, string>>>;
  /** The elements that have an id. */
  named: ReadonlyMap<string, Element>;
}

export function elementsIn(parent: Element): Element[] {
  return [...parent.childNodes].filter((node): node is Element => node.nodeType === node.ELEMENT_NODE);
}

/** An element's attributes, overruled by its `style`. Style sheets are not read. */
function ownStyle(element: Element): Record<string, string> {
  const declarations = (element.getAttribute("style") ?? "").split(";").map((text) => text.split(/:(.*)/s));
  const entries = [...[...element.attributes].map(({ name, value }) => [name, value]), ...declarations];
  return Object.fromEntries(
    entries.filter(([, value]) => value && value !== "inherit").map(([name, value]) => [name.trim(), value.trim()]),
  );
}

export function enter(element: Element, outer: Context): Context {
  const { opacity, display, ...inherited } = outer.style;
  const transform = multiply(outer.transform, parseTransform(element.getAttribute("transform") ?? ""));
  return { ...outer, transform, style: { ...inherited, ...ownStyle(element) } };
}

/** Read off from where the transform takes three points. */
function parseTransform(text: string): Transform {
  const points: number[][] = [];
  svgpath("M0 0L1 0L0 1")
    .transform(text)
    .iterate(([, ...point]) => void points.push(point));
  const [[x, y], [ax, ay], [bx, by]] = points;
  return [
    [ax - x, bx - x, x],
    [ay - y, by - y, y],
  ];
}

export function scaleOf({ transform: [[a, c], [b, d]] }: Context): number {
  return Math.sqrt(Math.abs(a * d - b * c));
}

export function numberOf(text: string | null | undefined, otherwise = 0): number {
  const value = parseFloat(text ?? "");
  return Number.isFinite(value) ? value : otherwise;
}

/** The element that a `url(#id)` or an `href` names. */
export function target(reference: string | null | undefined, { named }: Context): Element | undefined {
  return named.get(/#([^"')]+)/.exec(reference ?? "")?.[1] ?? "");
}

export function hrefOf(element: Element): string | null {
  return element.getAttribute("href") || element.getAttribute("xlink:href");
}

/** A gradient passes for its middle stop. */
export function paintsOf(kind: "fill" | "stroke", context: Context): SolidPaint[] {
  const { style } = context;
  const value = style[kind] ?? (kind === "fill" ? "black" : "none");
  const gradient = value.startsWith("url(") ? target(value, context) : undefined;
  const stops = gradient ? [gradient, target(hrefOf(gradient), context) ?? gradient].flatMap(elementsIn) : [];
  const stop: Context["style"] = stops.length > 0 ? ownStyle(stops[stops.length >> 1]) : {};
  const plain = value === "currentColor" ? (style.color ?? "black") : value;
  const color = rgb(gradient ? (stop["stop-color"] ?? "black") : plain).clamp();
  if (plain === "none" || (value.startsWith("url(") && stops.length === 0)) return [];
  const opacity = color.opacity * numberOf(style[`${kind}-opacity`], 1) * numberOf(stop["stop-opacity"], 1);
  const [r, g, b] = [color.r, color.g, color.b].map((channel) => channel / 255);
  return [{ type: "SOLID", color: { r, g, b }, opacity: Math.min(1, opacity) }];
}
