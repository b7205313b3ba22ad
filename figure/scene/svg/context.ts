// What an element of an SVG inherits: its transform and its style.
import svgpath from "svgpath";
import { readColor } from "../../css-color.js";
import type { Size } from "../../geometry.js";
import { compose, type Matrix } from "../../matrix.js";
import type { Color } from "../../model/settings.js";
import type { Cascade, Properties } from "./cascade.js";
import { elementsIn, hrefOf, numberOf, type XmlElement } from "./element.js";
import { lengthOf } from "./lengths.js";

export interface Context {
  /** To the space that the drawing is read into. */
  transform: Matrix;
  style: Readonly<Properties>;
  /** The font size, in the element's own units. */
  em: number;
  /** What percentages refer to. */
  viewport: Size;
  /** Whether it, or something round it, is not displayed. */
  isOff: boolean;
  /** Its opacity, times that of all round it. */
  alpha: number;
  file: SvgFile;
}

/** What is the same for all elements. */
interface SvgFile {
  /** The elements that have an id. */
  named: ReadonlyMap<string, XmlElement>;
  cascade: Cascade;
  /** The colours that have been read, by their CSS. */
  colors: Map<string, Color>;
}

export interface Paint {
  color: Color;
  opacity: number;
}

const FONT_SIZES = new Map(
  Object.entries({
    "xx-small": "9",
    "x-small": "10",
    small: "13",
    medium: "16",
    large: "18",
    "x-large": "24",
    "xx-large": "32",
    smaller: "83%",
    larger: "120%",
  }),
);

export function enter(element: XmlElement, outer: Context): Context {
  const { opacity, display, transform, ...inherited } = outer.style;
  const style: Properties = inherited;
  const own = outer.file.cascade(element);
  for (const [name, value] of Object.entries(own)) {
    const resolved = value?.includes("var(") ? withVariables(value, { ...style, ...own }) : value;
    if (resolved && resolved !== "inherit") style[name] = resolved;
  }
  const size = own["font-size"] && style["font-size"];
  const em = lengthOf(FONT_SIZES.get(size ?? "") ?? size, outer.em, outer.em) ?? outer.em;
  if (size) style["font-size"] = `${em}px`;
  // The root's transform moves the page as a whole, and not the things on it.
  const moves = element.parent && (style.transform ? asAttribute(style.transform) : element.attributes.transform);
  return {
    ...outer,
    transform: moves ? compose(outer.transform, parseTransform(moves)) : outer.transform,
    style,
    em,
    isOff: outer.isOff || style.display === "none",
    alpha: outer.alpha * shareOf(style.opacity),
  };
}

function withVariables(value: string, style: Properties): string {
  const found = /^var\(\s*(--[\w-]+)\s*(?:,(.*))?\)$/s.exec(value);
  return found ? (style[found[1].toLowerCase()] ?? found[2] ?? "").trim() : value;
}

/** An opacity, from 0 to 1. */
export function shareOf(text: string | undefined): number {
  return Math.max(0, Math.min(1, numberOf(text, 1) / (text?.endsWith("%") ? 100 : 1)));
}

export function isShown({ isOff, style }: Context): boolean {
  return !isOff && style.visibility !== "hidden" && style.visibility !== "collapse";
}

/** An element's attributes as lengths, with 0 for those that it lacks. */
export function lengthsOf({ attributes }: XmlElement, { em, viewport }: Context, ...names: string[]): number[] {
  const wholeOf = (name: string): number => (/y|height/.test(name) ? viewport.height : viewport.width);
  return names.map((name) => lengthOf(attributes[name], em, wholeOf(name)) ?? 0);
}

/** A CSS transform, as the attribute would have it. */
function asAttribute(css: string): string {
  return css
    .replace(/px|deg/g, "")
    .replace(/translateX\(/g, "translate(")
    .replace(/translateY\(/g, "translate(0,");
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
export function target(reference: string | undefined, { file }: Context): XmlElement | undefined {
  return reference === undefined ? undefined : file.named.get(/#([^"')]+)/.exec(reference)?.[1] ?? "");
}

/** A gradient may take its stops from another, and that from a third. */
function stopsOf(gradient: XmlElement | undefined, context: Context, hops = 4): XmlElement[] {
  if (gradient === undefined || hops === 0) return [];
  const stops = elementsIn(gradient);
  return stops.length > 0 ? stops : stopsOf(target(hrefOf(gradient), context), context, hops - 1);
}

/** Null for none. A gradient passes for its middle stop, and a colour that cannot be read for black. */
export function paintOf(kind: "fill" | "stroke", context: Context): Paint | null {
  const { style, file } = context;
  const value = style[kind] ?? (kind === "fill" ? "black" : "none");
  const isServed = value.startsWith("url(");
  const stops = isServed ? stopsOf(target(value, context), context) : [];
  if (value === "none" || value === "transparent" || (isServed && stops.length === 0)) return null;
  const stop = isServed ? file.cascade(stops[stops.length >> 1]) : {};
  const css = (isServed ? stop["stop-color"] : /^currentcolor$/i.test(value) ? style.color : value) ?? "black";
  const hex = file.colors.get(css) ?? readColor(css) ?? "#000000";
  file.colors.set(css, hex);
  const alpha = hex.length > 7 ? parseInt(hex.slice(7), 16) / 255 : 1;
  const opacity = alpha * shareOf(style[`${kind}-opacity`]);
  // A gradient that is clear in its middle still shows at an end.
  return { color: hex.slice(0, 7), opacity: opacity * Math.max(shareOf(stop["stop-opacity"]), 0.01) };
}
