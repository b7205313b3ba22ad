import type { Element } from "@xmldom/xmldom";
import { mapPoint, multiply, translation } from "../model/matrix.js";
import type { Measure } from "../model/store.js";
import { BASELINE } from "../render/draw-text.js";
import type { LayerSpec } from "../layer-spec.js";
import { type Context, elementsIn, enter, numberOf, paintsOf, scaleOf } from "./context.js";

const ALIGNMENTS: Partial<Record<string, [TextNode["textAlignHorizontal"], share: number]>> = {
  middle: ["CENTER", 0.5],
  end: ["RIGHT", 1],
};

interface Line {
  words: string;
  x: number;
  y: number;
  context: Context;
}

/** A span at another height begins a line. */
function linesOf(text: Element, context: Context): Line[] {
  const lines: Line[] = [];
  let [x, y] = ["x", "y"].map((name) => numberOf(text.getAttribute(name)));
  for (const node of text.childNodes) {
    const span = elementsIn(text).find((element) => element === node);
    const words = (node.textContent ?? "").replace(/\s+/g, " ");
    const inner = span ? enter(span, context) : context;
    const dy = span?.getAttribute("dy") ?? "";
    x = numberOf(span?.getAttribute("x"), x);
    y = numberOf(span?.getAttribute("y"), y) + numberOf(dy) * (dy.endsWith("em") ? fontSizeOf(inner) : 1);
    const last = lines.at(-1);
    if (last?.y === y) last.words += words;
    else if (words.trim() !== "") lines.push({ words, x, y, context: inner });
  }
  return lines.map((line) => ({ ...line, words: line.words.trim() }));
}

function fontSizeOf({ style }: Context): number {
  return numberOf(style["font-size"], 16);
}

/** One text layer, in the style of its first line. Inter stands in for every font. */
export function textOf(text: Element, outer: Context, measure: Measure): LayerSpec | null {
  const lines = linesOf(text, outer);
  if (lines.length === 0) return null;
  const [{ x, y, context }, second] = lines;
  const { style, transform } = context;
  const scale = scaleOf(context);
  const fontSize = Math.max(1, fontSizeOf(context) * scale);
  const lineHeight = second ? Math.abs(second.y - y) * scale : 1.2 * fontSize;
  const fontName = { family: "Inter", style: /bold|[6-9]00/.test(style["font-weight"] ?? "") ? "Bold" : "Regular" };
  const [textAlignHorizontal, share] = ALIGNMENTS[style["text-anchor"] ?? ""] ?? ["LEFT", 0];
  const width = Math.ceil(Math.max(...lines.map(({ words }) => measure(words, fontName, fontSize))));

  const origin = mapPoint(transform, { x, y });
  const angle = Math.atan2(transform[1][0], transform[0][0]);
  const baseline: Transform = [
    [Math.cos(angle), -Math.sin(angle), origin.x],
    [Math.sin(angle), Math.cos(angle), origin.y],
  ];
  return {
    type: "TEXT",
    fontName,
    fontSize,
    lineHeight: { unit: "PIXELS", value: lineHeight },
    characters: lines.map(({ words }) => words).join("\n"),
    textAlignHorizontal,
    fills: paintsOf("fill", context),
    relativeTransform: multiply(baseline, translation(-share * width, -lineHeight / 2 - BASELINE * fontSize)),
  };
}
