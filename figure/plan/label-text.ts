// A term's name and detail as one text, to be measured and broken into lines.
import { sum } from "../geometry.js";
import type { TextMark } from "../model/drawing.js";
import type { Figure, Term, Typography } from "../model/figure.js";
import type { Style } from "../model/settings.js";
import { nameRuns } from "../model/wording.js";
import { plainText, sliceRuns } from "../text/runs.js";
import { inUnicode } from "../text/scripts.js";
import { detailTypography, hyphenated, spansOf, widthOfSpans } from "../text/spans.js";
import { lineStarts, type LineWidth } from "../text/wrap.js";
import type { Measure } from "../text/measure.js";

export interface Typesetter {
  figure: Figure;
  style: Style;
  measure: Measure;
}

export interface LabelText {
  text: string;
  /** Whether the style of its detail has changed since the label was measured. */
  isRestyled: boolean;
  widthOf: LineWidth;
  heightOf: (lines: readonly string[]) => number;
  /** What a mark needs to set these lines. */
  stylesOf: (lines: readonly string[]) => Pick<TextMark, "runs" | "detail">;
}

const FIELDS = ["family", "style", "size", "lineHeight", "color"] as const;

/** What the user changed on the canvas holds, until they change the same thing in the style. */
function detailChanges({ label }: Term, { detail = {} }: Style): { type: Partial<Typography>; isRestyled: boolean } {
  const { own = {}, under = detail } = label.detail ?? {};
  const changed: string[] = FIELDS.filter((field) => under[field] !== detail[field]);
  if (changed.includes("size")) changed.push("lineHeight");
  const kept = Object.entries(own).filter(([field]) => !changed.includes(field));
  return { type: { ...detail, ...Object.fromEntries(kept) }, isRestyled: changed.length > 0 };
}

export function labelText(term: Term, { figure, style, measure }: Typesetter): LabelText {
  const { typography } = term.label;
  const written = [...nameRuns(term), ...(term.detail?.length ? [{ text: "\n" }, ...term.detail] : [])];
  const [text, runs] = [plainText(written), figure.unicodeScripts ? inUnicode(written) : written];
  const { type, isRestyled } = detailChanges(term, style);
  const detail = detailTypography(typography, type);
  const isDetail = (start: number): boolean => text !== term.text && start > term.text.length;
  const typeAt = (start: number): Typography => (isDetail(start) ? detail : typography);
  const isPlain = !term.runs && text === term.text;
  return {
    text,
    isRestyled,
    widthOf: (line, start) =>
      isPlain
        ? measure(hyphenated(line), typography)
        : widthOfSpans(spansOf(sliceRuns(runs, start, start + line.length), typeAt(start)), measure),
    heightOf: (lines) => sum(lineStarts(text, lines).map((start) => typeAt(start).lineHeight)),
    stylesOf: (lines) => {
      if (isPlain) return {};
      const starts = lineStarts(text, lines);
      const from = starts.findIndex(isDetail);
      return {
        runs: starts.map((start, at) => sliceRuns(runs, start, start + lines[at].length)),
        ...(from > 0 && { detail: { from, type } }),
      };
    },
  };
}
