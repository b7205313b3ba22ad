// An SVG as layers, much as Figma imports one. `omissions.ts` says what is left out.
import { DOMParser, type Element, onErrorStopParsing } from "@xmldom/xmldom";
import { multiply, translation } from "../model/matrix.js";
import type { Measure } from "../model/store.js";
import type { LayerSpec } from "../layer-spec.js";
import { type Context, elementsIn, enter, hrefOf, numberOf, target } from "./context.js";
import { cornersOfImage, imagePatternOf, isEmbedded, pictureOf } from "./pictures.js";
import { vectorOf } from "./shapes.js";
import { textOf } from "./text.js";

const PIXELS_PER: Partial<Record<string, number>> = { "": 1, px: 1, pt: 4 / 3, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 };
/** A `use` may name itself, or a group round it. */
const DEEPEST_USE = 4;

function pixelsOf(length: string | null): number {
  return numberOf(length) * (PIXELS_PER[(length ?? "").replace(/^[\d.\s]+/, "")] ?? 0);
}

/** Points that enclose a shape: its vertices, and the handles of its curves. */
function hullOf({ vertices, segments }: VectorNetwork): Vector[] {
  const handle = (at: number, { x, y } = { x: 0, y: 0 }): Vector => ({ x: vertices[at].x + x, y: vertices[at].y + y });
  return [
    ...vertices,
    ...segments.flatMap((one) => [handle(one.start, one.tangentStart), handle(one.end, one.tangentEnd)]),
  ];
}

function layersOf(element: Element, outer: Context, measure: Measure, uses = 0): LayerSpec[] {
  const context = enter(element, outer);
  const { display, visibility, opacity } = context.style;
  if (display === "none" || visibility === "hidden") return [];
  const within = (elements: Element[], inner = context, depth = uses): LayerSpec[] =>
    elements.flatMap((child) => layersOf(child, inner, measure, depth));
  const dressed = (spec: LayerSpec | null): LayerSpec[] =>
    spec === null ? [] : [{ ...spec, opacity: Math.min(1, numberOf(opacity, 1)) }];
  const pictured = (corners: Vector[]): LayerSpec[] => {
    const picture = pictureOf(element, outer, corners);
    return picture === null ? [] : [picture];
  };

  switch (element.localName) {
    case "svg":
    case "a":
    case "g": {
      const children = within(elementsIn(element));
      return children.length === 0 ? [] : dressed({ type: "GROUP", children });
    }
    case "switch":
      return within(
        elementsIn(element)
          .filter((child) => /^(en|$)/.test(child.getAttribute("systemLanguage") ?? ""))
          .slice(0, 1),
      );
    case "use": {
      const used = target(hrefOf(element), context);
      const shift = translation(numberOf(element.getAttribute("x")), numberOf(element.getAttribute("y")));
      const inner = { ...context, transform: multiply(context.transform, shift) };
      return used && uses < DEEPEST_USE ? within([used], inner, uses + 1) : [];
    }
    case "text":
      return dressed(textOf(element, context, measure));
    case "image":
      return pictured(isEmbedded(element) ? cornersOfImage(element, context) : []);
    default: {
      const vector = vectorOf(element, context);
      return vector && imagePatternOf(context) ? pictured(hullOf(vector.vectorNetwork)) : dressed(vector);
    }
  }
}

export function parseSvg(svg: string): Element {
  try {
    const { documentElement } = new DOMParser({ onError: onErrorStopParsing }).parseFromString(
      svg.trim(),
      "image/svg+xml",
    );
    if (documentElement?.localName === "svg") return documentElement;
  } catch (cause) {
    throw new Error(`This SVG is not well formed: ${(cause as Error).message.split("\n")[0]}`, { cause });
  }
  throw new Error("This is XML, but not an SVG.");
}

/** A frame of text, vectors and groups. */
export function frameOfSvg(svg: string, measure: Measure): LayerSpec {
  const root = parseSvg(svg);
  const view = (root.getAttribute("viewBox") ?? "").trim().split(/[\s,]+/);
  const [x, y, viewWidth, viewHeight] = [0, 1, 2, 3].map((at) => numberOf(view[at]));
  const width = pixelsOf(root.getAttribute("width")) || viewWidth;
  const height = pixelsOf(root.getAttribute("height")) || (width * viewHeight) / viewWidth;
  if (!(width > 0 && height > 0)) throw new Error("This SVG has no size. Give it a viewBox, or a width and height.");

  const scale = viewWidth > 0 ? Math.min(width / viewWidth, height / viewHeight) : 1;
  const transform: Transform = [
    [scale, 0, -x * scale],
    [0, scale, -y * scale],
  ];
  const named = new Map(
    [...root.getElementsByTagName("*")].map((element) => [element.getAttribute("id") ?? "", element]),
  );
  named.delete("");
  const context = enter(root, { transform, style: {}, named });
  return {
    type: "FRAME",
    width,
    height,
    children: elementsIn(root).flatMap((child) => layersOf(child, context, measure)),
  };
}
