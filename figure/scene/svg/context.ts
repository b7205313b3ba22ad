// What an element of an SVG inherits: its transform and its style.
import svgpath from "svgpath";
import { readColor } from "../../css-color.js";
import { compose, type Matrix } from "../../matrix.js";
import type { Color } from "../../model/settings.js";
import { elementsIn, hrefOf, numberOf, type XmlElement } from "./element.js";

export interface Context {
  /** To the drawing's pixels. */
  transform: Matrix;
  style: Readonly<Partial<Record<string, string>>>;
  /** The elements that have an id. */
  named: ReadonlyMap<string, XmlElement>;
}

export interface Paint {
  color: Color;
  opacity: number;
}

/** An element's attributes, overruled by its `style`. Style sheets are not read. */
function ownStyle(element: XmlElement): Record<string, string> {
  const declarations = (element.getAttribute("style") ?? "").split(";").map((text) => text.split(/:(.*)/s));
  const entries = [...[...element.attributes].map(({ name, value }) => [name, value]), ...declarations];
  return Object.fromEntries(
    entries.filter(([, value]) => value && value !== "inherit").map(([name, value]) => [name.trim(), value.trim()]),
  );
}

export function enter(element: XmlElement, outer: Context): Context {
  const { opacity, display, ...inherited } = outer.style;
  const transform = compose(outer.transform, parseTransform(element.getAttribute("transform") ?? ""));
  return { ...outer, transform, style: { ...inherited, ...ownStyle(element) } };
}

/** Read off from where the transform takes three points. */
function parseTransform(text: string): Matrix {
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

/** The element that a `url(#id)` or an `href` names. */
export function target(reference: string | null | undefined, { named }: Context): XmlElement | undefined {
  return named.get(/#([^"')]+)/.exec(reference ?? "")?.[1] ?? "");
}

/** Null for none. A gradient passes for its middle stop, and a colour that cannot be read for black. */
export function paintOf(kind: "fill" | "stroke", context: Context): Paint | null {
  const { style } = context;
  const value = style[kind] ?? (kind === "fill" ? "black" : "none");
  const gradient = value.startsWith("url(") ? target(value, context) : undefined;
  const stops = gradient ? [gradient, target(hrefOf(gradient), context) ?? gradient].flatMap(elementsIn) : [];
  if (value === "none" || (value.startsWith("url(") && stops.length === 0)) return null;
  const stop: Context["style"] = stops.length > 0 ? ownStyle(stops[stops.length >> 1]) : {};
  const css = gradient ? stop["stop-color"] : value === "currentColor" ? style.color : value;
  const hex = readColor(css ?? "black") ?? "#000000";
  const alpha = hex.length > 7 ? parseInt(hex.slice(7), 16) / 255 : 1;
  const opacity = alpha * numberOf(style[`${kind}-opacity`], 1) * numberOf(stop["stop-opacity"], 1);
  return { color: hex.slice(0, 7), opacity: Math.min(1, opacity) };
}
