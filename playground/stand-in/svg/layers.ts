// An SVG as layers, much as Figma imports one. `omissions.ts` says what is left out.
import { channels } from "../../../figure/color.js";
import { angleOf, carry, compose, rotation, scaleOf, translation } from "../../../figure/matrix.js";
import { isShown, type Paint } from "../../../figure/scene/svg/context.js";
import type { XmlElement } from "../../../figure/scene/svg/element.js";
import { parseSvg } from "../../../figure/scene/svg/parse.js";
import type { SvgShape } from "../../../figure/scene/svg/shape.js";
import { ASCENT, type SvgText, typographyOf } from "../../../figure/scene/svg/text.js";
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
  const { commands, fill, isEvenOdd, stroke, weight, dashes, tips } = shape;
  const data = commands.map(({ letter, controls }) => [letter, ...controls.flat()].join(" ")).join(" ");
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
function fontOf(style: string): FontName {
  return { family: "Inter", style: style.includes("Bold") ? "Bold" : "Regular" };
}

/** A text in the style of its first line. */
function textOf({ lines: set, transform, align, fill }: SvgText, measure: Measure): LayerSpec {
  const [{ main, origin, box }] = set;
  const scale = scaleOf(transform);
  const type = typographyOf(main.context, scale);
  const [fontName, size] = [fontOf(type.style), Math.max(1, type.size)];
  const lineHeight = set.length > 1 ? Math.abs(set[1].origin[1] - origin[1]) * scale : 1.2 * size;
  const lines = set.map(({ words }) => words);
  const start = carry(transform, [origin[0], box.y + ASCENT * main.context.em]);
  const baseline = compose(translation(...start), rotation(angleOf(transform)));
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

/** Outlined text keeps its words in its name. */
function named({ attributes }: XmlElement): { name?: string } {
  const name = attributes["aria-label"];
  return name ? { name } : {};
}

function layersOf(node: SvgNode, measure: Measure): LayerSpec[] {
  const { source, outer, context, opacity } = node;
  switch (node.kind) {
    case "group": {
      const children = node.children.flatMap((child) => layersOf(child, measure));
      const isWrapper = /^(use|switch)$/.test(source.localName) && opacity === 1;
      return isWrapper || children.length === 0 ? children : [{ type: "GROUP", children, opacity, ...named(source) }];
    }
    case "text":
      return [{ ...textOf(node.text, measure), opacity, visible: isShown(node.text.lines[0].main.context) }];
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
        : [{ ...vector, opacity, ...named(source) }];
    }
  }
}

/** A frame of text, vectors and groups. */
export function frameOfSvg(svg: string, measure: Measure): LayerSpec {
  const { page, children } = readSvg(parseSvg(svg), {
    measure: (line, { style, size }) => measure(line, fontOf(style), size),
    inPixels: true,
  });
  const { width, height } = page;
  return { type: "FRAME", width, height, children: children.flatMap((node) => layersOf(node, measure)) };
}
