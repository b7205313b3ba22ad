// An SVG as layers, much as Figma imports one. `omissions.ts` says what is left out.
import { DOMParser, type Element, onErrorStopParsing } from "@xmldom/xmldom";
import { channels } from "../../../figure/color.js";
import { compose, translation } from "../../../figure/matrix.js";
import type { Paint } from "../../../figure/scene/svg/context.js";
import type { SvgShape } from "../../../figure/scene/svg/shape.js";
import type { SvgText } from "../../../figure/scene/svg/text.js";
import { readSvg, type SvgNode } from "../../../figure/scene/svg/tree.js";
import type { LayerSpec } from "../layer-spec.js";
import type { Measure } from "../model/store.js";
import { networkOf } from "../model/vector.js";
import { BASELINE } from "../render/draw-text.js";
import { imagePatternOf, isEmbedded, pictureOf } from "./pictures.js";

const ALIGNMENTS = { left: ["LEFT", 0], center: ["CENTER", 0.5], right: ["RIGHT", 1] } as const;
/** Figma has no markers, but has caps that serve for dots and arrowheads. */
const CAPS = { dot: "CIRCLE_FILLED", arrow: "ARROW_EQUILATERAL" } as const;

function paintsOf(paint: Paint | null): SolidPaint[] {
  if (paint === null) return [];
  const [r, g, b] = channels(paint.color).map((channel) => channel / 255);
  return [{ type: "SOLID", color: { r, g, b }, opacity: paint.opacity }];
}

function vectorOf(shape: SvgShape): LayerSpec & { vectorNetwork: VectorNetwork } {
  const { data, fill, isEvenOdd, stroke, weight, dashes, tips } = shape;
  const network = networkOf([{ windingRule: fill === null ? "NONE" : isEvenOdd ? "EVENODD" : "NONZERO", data }]);
  const vertices = [...network.vertices];
  [0, vertices.length - 1].forEach((at, end) => {
    const tip = tips[end];
    if (tip) vertices[at] = { ...vertices[at], strokeCap: CAPS[tip] };
  });
  const paints = { fills: paintsOf(fill), strokes: paintsOf(stroke) };
  return {
    type: "VECTOR",
    vectorNetwork: { ...network, vertices },
    ...paints,
    strokeWeight: weight,
    dashPattern: dashes,
  };
}

/** Inter stands in for every font. */
function textOf({ lines, size, lineHeight, isBold, align, fill, baseline }: SvgText, measure: Measure): LayerSpec {
  const fontName = { family: "Inter", style: isBold ? "Bold" : "Regular" };
  const [textAlignHorizontal, share] = ALIGNMENTS[align];
  const width = Math.ceil(Math.max(...lines.map((line) => measure(line, fontName, size))));
  return {
    type: "TEXT",
    fontName,
    fontSize: size,
    lineHeight: { unit: "PIXELS", value: lineHeight },
    characters: lines.join("\n"),
    textAlignHorizontal,
    fills: paintsOf(fill),
    relativeTransform: compose(baseline, translation(-share * width, -lineHeight / 2 - BASELINE * size)),
  };
}

/** Points that enclose a shape: its vertices, and the handles of its curves. */
function hullOf({ vertices, segments }: VectorNetwork): Vector[] {
  const handle = (at: number, { x, y } = { x: 0, y: 0 }): Vector => ({ x: vertices[at].x + x, y: vertices[at].y + y });
  return [
    ...vertices,
    ...segments.flatMap((one) => [handle(one.start, one.tangentStart), handle(one.end, one.tangentEnd)]),
  ];
}

function layersOf(node: SvgNode, measure: Measure): LayerSpec[] {
  const { source, outer, context, opacity } = node;
  switch (node.kind) {
    case "group": {
      const children = node.children.flatMap((child) => layersOf(child, measure));
      return children.length === 0 ? [] : [{ type: "GROUP", children, opacity }];
    }
    case "text":
      return [{ ...textOf(node.text, measure), opacity }];
    case "image":
      return isEmbedded(source)
        ? pictureOf(
            source,
            outer,
            node.corners.map(([x, y]) => ({ x, y })),
          )
        : [];
    case "shape": {
      const vector = vectorOf(node.shape);
      return imagePatternOf(context)
        ? pictureOf(source, outer, hullOf(vector.vectorNetwork))
        : [{ ...vector, opacity }];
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
  const { width, height, children } = readSvg(parseSvg(svg));
  return { type: "FRAME", width, height, children: children.flatMap((node) => layersOf(node, measure)) };
}
