import type { Size } from "../geometry.js";
import type { Term } from "../model/figure.js";
import type { Measure } from "../text/measure.js";
import { balancedWidth, type LineWidth, ownLines, widest, wrapLines } from "../text/wrap.js";

export interface LabelSize extends Size {
  wrapped: boolean;
  lines: string[];
}

/** A size that was measured elsewhere. A file also says how the text was wrapped there. */
export type Measured = Size & { lines?: string[] };

/** Figma's width and ours differ by less than this factor when only the font is the cause, and not a fixed box. */
const FONT_SPREAD = 1.3;

/** Spare width in a wrapped label, in ems, so that Figma's slightly different letters break at the same words. */
const SLACK = 0.2;

/** Measures a term's text. The panel may lack its font, so Figma's size for the whole label corrects the scale. */
function lineWidthOf({ text, label }: Term, measure: Measure): LineWidth {
  const raw: LineWidth = (line) => measure(line, label.typography);
  const lines = ownLines(text);
  if (label.size === null || Math.round(label.size.height / label.typography.lineHeight) !== lines.length) return raw;
  // Figma rounds a width up, which says nothing about the font.
  const ours = widest(lines, raw);
  const scale = Math.abs(label.size.width - ours) <= 1 ? 1 : label.size.width / ours;
  return scale < FONT_SPREAD && scale > 1 / FONT_SPREAD ? (line) => raw(line) * scale : raw;
}

/** A label's size once it is wrapped to `limit`, where it is wider than that and may be changed. */
export function labelSize(term: Term, limit: number, measure: Measure): LabelSize {
  const { size, typography, editable } = term.label;
  const widthOf = lineWidthOf(term, measure);
  const heightOf = (lines: string[]): number => Math.ceil(lines.length * typography.lineHeight - 1e-9);
  const lines = ownLines(term.text);
  const own = size ?? { width: Math.ceil(widest(lines, widthOf)), height: heightOf(lines) };
  // The solver refuses an empty box, which an empty text has.
  const unwrapped = { width: Math.max(own.width, 1), height: Math.max(own.height, 1), wrapped: false, lines };
  if (!editable || own.width <= limit) return unwrapped;

  const slack = SLACK * typography.size;
  const width = Math.ceil(balancedWidth(term.text, Math.floor(limit) - slack, widthOf) + slack);
  if (width >= own.width) return unwrapped;
  const wrapped = wrapLines(term.text, width, widthOf);
  return { width, height: heightOf(wrapped), wrapped: true, lines: wrapped };
}

/** Our size overruled by Figma's. A box that is taller than the text's own lines is one in which Figma wraps it. */
export function resized(term: Term, ours: LabelSize, measured: Measured | undefined, measure: Measure): LabelSize {
  const size = { ...ours, ...measured };
  if (measured?.lines) return { ...size, wrapped: size.lines.length > ownLines(term.text).length };
  if (size.wrapped || Math.round(size.height / term.label.typography.lineHeight) <= size.lines.length) return size;
  return { ...size, lines: wrapLines(term.text, size.width, lineWidthOf(term, measure)) };
}
