// What an SVG draws, as a tree in its own pixels. Clips, masks and filters are not followed.
import type { Point } from "../../../src/problem/types.js";
import { compose, cornersOf, type Matrix, translation } from "../../matrix.js";
import { type Context, enter, target } from "./context.js";
import { elementsIn, hrefOf, numberOf, withDescendants, type XmlElement } from "./element.js";
import { readShape, type SvgShape } from "./shape.js";
import { readText, type SvgText } from "./text.js";

/** `outer` is what its element inherits, and `context` has the element's own transform and style too. */
export type SvgNode = { source: XmlElement; outer: Context; context: Context; opacity: number } & (
  | { kind: "group"; children: SvgNode[] }
  | { kind: "shape"; shape: SvgShape }
  | { kind: "text"; text: SvgText }
  | { kind: "image"; corners: Point[] }
);

export interface SvgTree {
  width: number;
  height: number;
  children: SvgNode[];
}

const PIXELS_PER: Partial<Record<string, number>> = { "": 1, px: 1, pt: 4 / 3, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 };
/** A `use` may name itself, or a group round it. */
const DEEPEST_USE = 4;

function pixelsOf(length: string | null): number {
  return numberOf(length) * (PIXELS_PER[(length ?? "").replace(/^[\d.\s]+/, "")] ?? 0);
}

/** None if the image does not say how large it is. */
export function cornersOfImage(image: XmlElement, transform: Matrix): Point[] {
  const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => numberOf(image.getAttribute(name)));
  return width > 0 && height > 0 ? cornersOf({ x, y, width, height }, transform) : [];
}

function nodesOf(source: XmlElement, outer: Context, uses = 0): SvgNode[] {
  const context = enter(source, outer);
  const { display, visibility, opacity } = context.style;
  if (display === "none" || visibility === "hidden") return [];
  const within = (elements: XmlElement[], inner = context, depth = uses): SvgNode[] =>
    elements.flatMap((child) => nodesOf(child, inner, depth));
  const node = { source, outer, context, opacity: Math.min(1, numberOf(opacity, 1)) };

  switch (source.localName) {
    case "svg":
    case "a":
    case "g": {
      const children = within(elementsIn(source));
      return children.length === 0 ? [] : [{ ...node, kind: "group", children }];
    }
    case "switch": {
      const isEnglish = (child: XmlElement): boolean => /^(en|$)/.test(child.getAttribute("systemLanguage") ?? "");
      return within(elementsIn(source).filter(isEnglish).slice(0, 1));
    }
    case "use": {
      const used = target(hrefOf(source), context);
      const shift = translation(numberOf(source.getAttribute("x")), numberOf(source.getAttribute("y")));
      const inner = { ...context, transform: compose(context.transform, shift) };
      return used && uses < DEEPEST_USE ? within([used], inner, uses + 1) : [];
    }
    case "text": {
      const text = readText(source, context);
      return text ? [{ ...node, kind: "text", text }] : [];
    }
    case "image": {
      const corners = cornersOfImage(source, context.transform);
      return corners.length > 0 ? [{ ...node, kind: "image", corners }] : [];
    }
    default: {
      const shape = readShape(source, context);
      return shape ? [{ ...node, kind: "shape", shape }] : [];
    }
  }
}

export function readSvg(root: XmlElement): SvgTree {
  const view = (root.getAttribute("viewBox") ?? "").trim().split(/[\s,]+/);
  const [x, y, viewWidth, viewHeight] = [0, 1, 2, 3].map((at) => numberOf(view[at]));
  const width = pixelsOf(root.getAttribute("width")) || viewWidth;
  const height = pixelsOf(root.getAttribute("height")) || (width * viewHeight) / viewWidth;
  if (!(width > 0 && height > 0)) throw new Error("This SVG has no size. Give it a viewBox, or a width and height.");

  const scale = viewWidth > 0 ? Math.min(width / viewWidth, height / viewHeight) : 1;
  const transform: Matrix = [
    [scale, 0, -x * scale],
    [0, scale, -y * scale],
  ];
  const named = new Map(withDescendants(root).map((element) => [element.getAttribute("id") ?? "", element]));
  named.delete("");
  const context = enter(root, { transform, style: {}, named });
  return { width, height, children: elementsIn(root).flatMap((child) => nodesOf(child, context)) };
}
