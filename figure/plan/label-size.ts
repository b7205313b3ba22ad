import type { Size } from "../geometry.js";
import type { TextMark } from "../model/drawing.js";
import type { Term } from "../model/figure.js";
import { balancedWidth, type LineWidth, ownLines, widest, wrapLines } from "../text/wrap.js";
import { type LabelText, labelText, type Typesetter } from "./label-text.js";

export interface LabelSize extends Size, Pick<TextMark, "runs" | "detail"> {
  wrapped: boolean;
  lines: string[];
}

/** A size that was measured elsewhere. A file also says how the text was wrapped there. */
export type Measured = Size & { lines?: string[] };

/** Figma's width and ours differ by less than this factor when only the font is the cause, and not a fixed box. */
const FONT_SPREAD = 1.3;

/** Spare width in a wrapped label, in ems, so that Figma's slightly different letters break at the same words. */
const SLACK = 0.2;

/** How many more lines a box of this height holds than these. */
function spareLines({ label }: Term, set: LabelText, lines: readonly string[], height: number): number {
  return Math.round((height - set.heightOf(lines)) / label.typography.lineHeight);
}

/** Measures a term's text. The panel may lack its font, so Figma's size for the whole label corrects the scale. */
function lineWidthOf(term: Term, set: LabelText): LineWidth {
  const { size } = term.label;
  const lines = ownLines(set.text);
  if (size === null || set.isRestyled || spareLines(term, set, lines, size.height) !== 0) return set.widthOf;
  // Figma rounds a width up, which says nothing about the font.
  const ours = widest(lines, set.widthOf, set.text);
  const scale = Math.abs(size.width - ours) <= 1 ? 1 : size.width / ours;
  return scale < FONT_SPREAD && scale > 1 / FONT_SPREAD ? (...line) => set.widthOf(...line) * scale : set.widthOf;
}

/** A label's size once it is wrapped to `limit`, where it is wider than that and may be changed. */
export function labelSize(term: Term, limit: number, typesetter: Typesetter): LabelSize {
  const { size, typography, editable } = term.label;
  const set = labelText(term, typesetter);
  const widthOf = lineWidthOf(term, set);
  const heightOf = (lines: string[]): number => Math.ceil(set.heightOf(lines) - 1e-9);
  const lines = ownLines(set.text);
  const known = set.isRestyled && editable ? null : size;
  const own = known ?? { width: Math.ceil(widest(lines, widthOf, set.text)), height: heightOf(lines) };
  // The solver refuses an empty box, which an empty text has.
  const box = { width: Math.max(own.width, 1), height: Math.max(own.height, 1) };
  const unwrapped = { ...box, wrapped: false, lines, ...set.stylesOf(lines) };
  if (!editable || own.width <= limit) return unwrapped;

  const slack = SLACK * typography.size;
  const width = Math.ceil(balancedWidth(set.text, Math.floor(limit) - slack, widthOf) + slack);
  if (width >= own.width) return unwrapped;
  const wrapped = wrapLines(set.text, width, widthOf);
  return { width, height: heightOf(wrapped), wrapped: true, lines: wrapped, ...set.stylesOf(wrapped) };
}

/** Our size overruled by Figma's. A box that is taller than the text's own lines is one in which Figma wraps it. */
export function resized(
  term: Term,
  ours: LabelSize,
  measured: Measured | undefined,
  typesetter: Typesetter,
): LabelSize {
  const size = { ...ours, ...measured };
  const set = labelText(term, typesetter);
  if (measured?.lines)
    return { ...size, ...set.stylesOf(size.lines), wrapped: size.lines.length > ownLines(set.text).length };
  if (size.wrapped || spareLines(term, set, size.lines, size.height) <= 0) return size;
  const lines = wrapLines(set.text, size.width, lineWidthOf(term, set));
  return { ...size, lines, ...set.stylesOf(lines) };
}
