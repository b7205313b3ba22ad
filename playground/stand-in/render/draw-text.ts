import type { Layer } from "../model/layer.js";
import { ALIGNMENT, linesOf, shownText, spacingOf, type Run } from "../model/text.js";
import { element, type SvgElement } from "./element.js";
import { fillAttributes, strokeAttributes } from "./paint.js";

/** How far Inter's baseline lies below the middle of its line, in ems. */
export const BASELINE = 0.3636;

/** Longer names first, so that "Semi Bold" is not taken for "Bold". */
const WEIGHTS = {
  extralight: 200,
  semibold: 600,
  extrabold: 800,
  thin: 100,
  light: 300,
  medium: 500,
  bold: 700,
  black: 900,
};

/** A font as the CSS shorthand. Inter stands in for one that the browser lacks. */
export function cssFont({ family, style }: FontName, size: number): string {
  const name = style.toLowerCase().replace(/[\s-]/g, "");
  const weight = Object.entries(WEIGHTS).find(([word]) => name.includes(word))?.[1] ?? 400;
  return `${name.includes("italic") ? "italic " : ""}${weight} ${size}px ${JSON.stringify(family)}, Inter, sans-serif`;
}

export function drawText(layer: Layer): SvgElement[] {
  const lines = linesOf(layer);
  const spare = layer.height - lines.reduce((sum, { height }) => sum + height, 0);
  // The letters cover the inner half of a stroke, which leaves an outside one.
  const edge = layer.type === "TEXT" &&
    layer.strokes.length > 0 && {
      ...strokeAttributes(layer),
      "stroke-width": 2 * layer.strokeWeight,
      "paint-order": "stroke",
    };
  let top = spare * ALIGNMENT[layer.textAlignVertical];
  return lines.map(({ runs, width, height }) => {
    const size = Math.max(0, ...runs.map(({ style }) => style.fontSize));
    const x = (layer.width - width) * ALIGNMENT[layer.textAlignHorizontal];
    const y = top + height / 2 + BASELINE * size;
    top += height;
    const spans = runs.map((run) => drawRun(layer, run));
    return element("text", { x, y, ...edge, style: "white-space: pre", "text-rendering": "geometricPrecision" }, spans);
  });
}

function drawRun(layer: Layer, run: Run): SvgElement {
  const { fontName, fontSize, fills, textDecoration } = run.style;
  const attributes = {
    ...fillAttributes(fills),
    style: `font: ${cssFont(fontName, fontSize)}`,
    "letter-spacing": spacingOf(run.style) || undefined,
    "text-decoration": { NONE: undefined, UNDERLINE: "underline", STRIKETHROUGH: "line-through" }[textDecoration],
  };
  return element("tspan", attributes, [shownText(layer, run)]);
}
