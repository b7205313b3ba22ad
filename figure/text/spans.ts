// Runs in the type that they are set in.
import type { TextMark } from "../model/drawing.js";
import type { Typography } from "../model/figure.js";
import { fontWeight, isItalic, type Measure } from "./measure.js";
import type { Emphasis, Run } from "./runs.js";

/** A detail's size as a share of its name's, unless the style gives one. */
const DETAIL_SIZE = 0.85;

/** In ems of the line: the size of a script, and how far its baseline is raised. */
const SCRIPT = { size: 0.7, sub: -0.15, sup: 0.35 };

export interface Span {
  text: string;
  typography: Typography;
  /** How far above the line's baseline it stands. */
  rise: number;
}

export interface SetLine {
  typography: Typography;
  spans: Span[];
}

export function isBold(style: string): boolean {
  return fontWeight(style) >= 600;
}

/** A style's name, such as "Semi Bold Italic", made bold or italic or not so. */
export function emphasised(style: string, { bold, italic }: { bold?: boolean; italic?: boolean }): string {
  const weight = bold === undefined ? style.replace(/ ?(italic|oblique)/i, "") : bold ? "Bold" : "Regular";
  const isSlanted = italic ?? isItalic(style);
  return isSlanted ? `${weight} Italic`.replace(/^(Regular)? /, "") : weight || "Regular";
}

/** The style of a run. Emphasis only ever adds to the style of its text. */
export function styleWith(style: string, { bold, italic }: Emphasis): string {
  const added = { ...(bold && !isBold(style) && { bold }), ...(italic && !isItalic(style) && { italic }) };
  return added.bold || added.italic ? emphasised(style, added) : style;
}

/** The type of a detail, from that of its name. It is not bold just because the name is. */
export function detailTypography(name: Typography, changes: Partial<Typography> = {}): Typography {
  const { family = name.family, color = name.color, size = Math.round(20 * DETAIL_SIZE * name.size) / 20 } = changes;
  const { style = isBold(name.style) ? emphasised(name.style, { bold: false }) : name.style } = changes;
  const { lineHeight = Math.round((100 * name.lineHeight * size) / name.size) / 100 } = changes;
  return { family, style, size, lineHeight, color };
}

/** A soft hyphen shows only at the end of a line. */
export function hyphenated(text: string, endsLine = true): string {
  return text.replace(/\u00AD$/, endsLine ? "-" : "").replace(/\u00AD/g, "");
}

export function spansOf(runs: readonly Run[], line: Typography): Span[] {
  return runs.map(({ text, script, ...emphasis }, at) => ({
    text: hyphenated(text, at === runs.length - 1),
    typography: { ...line, style: styleWith(line.style, emphasis), size: line.size * (script ? SCRIPT.size : 1) },
    rise: script ? SCRIPT[script] * line.size : 0,
  }));
}

export function widthOfSpans(spans: readonly Span[], measure: Measure): number {
  return spans.reduce((width, { text, typography }) => width + measure(text, typography), 0);
}

export function linesOf({ lines, runs, detail, typography: name }: TextMark): SetLine[] {
  return lines.map((text, at) => {
    const typography = detail && at >= detail.from ? detailTypography(name, detail.type) : name;
    return { typography, spans: spansOf(runs?.[at] ?? [{ text }], typography) };
  });
}
