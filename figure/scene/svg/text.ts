// A text of an SVG as lines on a baseline, in the drawing's pixels.
import type { Align } from "../../geometry.js";
import { angleOf, carry, compose, type Matrix, rotation, scaleOf, translation } from "../../matrix.js";
import { type Context, enter, type Paint, paintOf } from "./context.js";
import { isElement, numberOf, type XmlElement } from "./element.js";

/** A text in the style of its first line. */
export interface SvgText {
  lines: string[];
  size: number;
  lineHeight: number;
  isBold: boolean;
  align: Align;
  fill: Paint | null;
  /** From the point at which the first line is anchored, along its baseline. It turns, and does not scale. */
  baseline: Matrix;
}

const ALIGNMENTS: Partial<Record<string, Align>> = { middle: "center", end: "right" };

interface Line {
  words: string;
  x: number;
  y: number;
  context: Context;
}

/** A span at another height begins a line. */
function linesOf(text: XmlElement, context: Context): Line[] {
  const lines: Line[] = [];
  let [x, y] = ["x", "y"].map((name) => numberOf(text.getAttribute(name)));
  for (const node of text.childNodes) {
    const span = isElement(node) ? node : undefined;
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

/** Null for a text without words. */
export function readText(text: XmlElement, outer: Context): SvgText | null {
  const lines = linesOf(text, outer);
  if (lines.length === 0) return null;
  const [{ x, y, context }, second] = lines;
  const { style, transform } = context;
  const scale = scaleOf(transform);
  const size = Math.max(1, fontSizeOf(context) * scale);
  return {
    lines: lines.map(({ words }) => words),
    size,
    lineHeight: second ? Math.abs(second.y - y) * scale : 1.2 * size,
    isBold: /bold|[6-9]00/.test(style["font-weight"] ?? ""),
    align: ALIGNMENTS[style["text-anchor"] ?? ""] ?? "left",
    fill: paintOf("fill", context),
    baseline: compose(translation(...carry(transform, [x, y])), rotation(angleOf(transform))),
  };
}
