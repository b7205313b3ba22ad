// What an SVG draws, as a tree. Clips, masks and filters are not followed.
import type { Box, Point } from "../../../src/problem/types.js";
import type { Size } from "../../geometry.js";
import { compose, cornersOf, IDENTITY, type Matrix, translation } from "../../matrix.js";
import type { Measure } from "../../text/measure.js";
import { cascadeOf } from "./cascade.js";
import { type Context, enter, isShown, lengthsOf, shareOf, target } from "./context.js";
import { elementsIn, hrefOf, SvgError, textIn, withDescendants, type XmlElement } from "./element.js";
import { fitting, lengthOf, listOf, viewBoxOf } from "./lengths.js";
import { allowance, refuseDepth, SVG_LIMITS } from "./limits.js";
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
  /** What is shown, in the space that the drawing was read into. */
  page: Box;
  children: SvgNode[];
}

interface Reading {
  measure: Measure;
  /** Which of the languages in a `switch` to read. English, if none is given. */
  language?: string;
  /** Into the pixels that a browser shows, and not the root's user units. */
  inPixels?: boolean;
}

/** The languages that an element is for. None means all. */
export function languagesOf({ attributes }: XmlElement): string[] {
  return listOf(attributes.systemLanguage?.toLowerCase().replaceAll("_", "-"));
}

/** "pt" and "pt-BR" pass for each other. */
export function isSameLanguage(a: string, b: string): boolean {
  return `${a}-`.startsWith(`${b}-`) || `${b}-`.startsWith(`${a}-`);
}

function isFor(language: string, element: XmlElement): boolean {
  const own = languagesOf(element);
  return own.length === 0 || own.some((each) => isSameLanguage(each, language));
}

/** HTML cannot be read, so what stands in for it is. */
function chosenIn(choice: XmlElement, language: string): XmlElement[] {
  const options = elementsIn(choice).filter(
    (child) => !/^(foreignObject|title|desc|metadata)$|:/.test(child.localName) && isFor(language, child),
  );
  const exact = options.filter((child) => languagesOf(child).includes(language));
  return [...exact, ...options].slice(0, 1);
}

/** Within an `svg` or a `symbol`, whose size a `use` may set. */
function withinViewport(element: XmlElement, context: Context, use: XmlElement | undefined): Context {
  const [x, y, width, height] = lengthsOf(element, context, "x", "y", "width", "height");
  const [usedWidth, usedHeight] = use ? lengthsOf(use, context, "width", "height") : [];
  const { viewport } = context;
  const size = { width: usedWidth || width || viewport.width, height: usedHeight || height || viewport.height };
  const transform = compose(context.transform, compose(translation(x, y), fitting(element, size)));
  return { ...context, transform, viewport: viewBoxOf(element) ?? size };
}

const DRAWN = /^(svg|a|g|switch|use|text|image|path|line|polyline|polygon|rect|circle|ellipse)$/;

function nodesIn(root: XmlElement, rootContext: Context, { measure, language = "en" }: Reading): SvgNode[] {
  const count = allowance(SVG_LIMITS.elements, "elements, with those that it repeats");
  const spend = allowance(SVG_LIMITS.drawnCharacters, "characters of paths and text, with those that it repeats");
  /** The elements being read. A `use` may name one of them, and then draws nothing. */
  const open = new Set([root]);

  const contentOf = (source: XmlElement, context: Context, use: XmlElement | undefined): SvgNode[] => {
    const within = (elements: XmlElement[], inner: Context): SvgNode[] => elements.flatMap((each) => read(each, inner));
    if (source.localName === "switch") return within(chosenIn(source, language), context);
    if (source.localName !== "use") {
      const hasViewport = source.localName === "svg" || source.localName === "symbol";
      return within(elementsIn(source), hasViewport ? withinViewport(source, context, use) : context);
    }
    const used = target(hrefOf(source), context);
    const [x, y] = lengthsOf(source, context, "x", "y");
    return used ? read(used, { ...context, transform: compose(context.transform, translation(x, y)) }, source) : [];
  };

  const read = (source: XmlElement, outer: Context, use?: XmlElement): SvgNode[] => {
    const { localName, attributes } = source;
    count();
    const isDrawn = DRAWN.test(localName) || (use !== undefined && localName === "symbol");
    if (!isDrawn || open.has(source) || !isFor(language, source)) return [];
    const context = enter(source, outer);
    const node = { source, outer, context, opacity: shareOf(context.style.opacity) };
    if (localName === "text") {
      spend(textIn(source).length);
      const text = readText(source, context, measure);
      return text ? [{ ...node, kind: "text", text }] : [];
    }
    if (/^(svg|symbol|a|g|switch|use)$/.test(localName)) {
      refuseDepth(open.add(source).size);
      const children = contentOf(source, context, use);
      open.delete(source);
      return children.length === 0 ? [] : [{ ...node, kind: "group", children }];
    }
    if (!isShown(context)) return [];
    if (localName === "image") {
      const [x, y, width, height] = lengthsOf(source, context, "x", "y", "width", "height");
      const corners = cornersOf({ x, y, width, height }, context.transform);
      return width > 0 && height > 0 ? [{ ...node, kind: "image", corners }] : [];
    }
    spend((attributes.d ?? attributes.points ?? "").length);
    const shape = readShape(source, context);
    return shape ? [{ ...node, kind: "shape", shape }] : [];
  };
  return elementsIn(root).flatMap((child) => read(child, rootContext));
}

/** In pixels. */
function sizeOf(root: XmlElement): Size {
  const view = viewBoxOf(root) ?? { width: NaN, height: NaN };
  const [givenWidth = NaN, givenHeight = NaN] = [root.attributes.width, root.attributes.height].map((each) =>
    lengthOf(each, 16),
  );
  const width = givenWidth || (givenHeight * view.width) / view.height || view.width;
  const height = givenHeight || (width * view.height) / view.width;
  if (width > 0 && height > 0 && width * height < Infinity) return { width, height };
  throw new SvgError("The SVG has no size. Give it a viewBox, or a width and height.");
}

export function readSvg(root: XmlElement, reading: Reading): SvgTree {
  const size = sizeOf(root);
  const toPixels: Matrix = fitting(root, size);
  const all = withDescendants(root);
  // Of two elements with one id, the first counts.
  const named = new Map(all.map((element) => [element.attributes.id ?? "", element] as const).reverse());
  named.delete("");
  const context = enter(root, {
    transform: reading.inPixels ? toPixels : IDENTITY,
    style: {},
    em: 16,
    viewport: viewBoxOf(root) ?? size,
    isOff: false,
    alpha: 1,
    file: { named, cascade: cascadeOf(all.filter(({ localName }) => localName === "style")), colors: new Map() },
  });
  const page = reading.inPixels ? { x: 0, y: 0, ...size } : (viewBoxOf(root) ?? { x: 0, y: 0, ...size });
  return { page, children: nodesIn(root, context, reading) };
}
