// The fonts of a run. Text is measured by shaping it, and is drawn from the same glyphs.
import { isRightToLeft } from "../figure/draw/svg-text.js";
import { DEFAULT_FAMILY } from "../figure/file/figure.js";
import { sum } from "../figure/geometry.js";
import type { TextMark } from "../figure/model/drawing.js";
import type { Typography } from "../figure/model/figure.js";
import { BOLD_WIDTH, type Measure } from "../figure/text/measure.js";
import { linesOf } from "../figure/text/spans.js";
import { chooserAmong, INVISIBLE, isArimo } from "./fonts/choose.js";
import { type Face, openFace, readerOf } from "./fonts/face.js";
import { type FontRun, shaperWith } from "./fonts/shape.js";
import { InputError } from "./input-error.js";

/** The fonts that the user gave. Labels are set in the first. */
export interface Font extends Pick<Face, "family" | "style"> {
  faces: Face[];
}

export interface Fonts {
  measure: Measure;
  /** The CSS that selects a family. */
  stackOf: (family: string) => string;
  /** For each line of a text, its runs from left to right. */
  runsOf: (text: TextMark) => FontRun[][];
  given: readonly Face[];
}

/** Arimo is free and has the widths of Arial and Helvetica, one of which nearly every viewer and printer has. */
const DEFAULT_STACK = "Arial,Helvetica,Arimo,'Liberation Sans',sans-serif";

export async function readFace(file: Buffer): Promise<Face> {
  const harfBuzz = await import("harfbuzzjs");
  try {
    const isWoff2 = file.toString("latin1", 0, 4) === "wOF2";
    const bytes = isWoff2 ? Buffer.from(await (await import("woff2-encoder/decompress")).default(file)) : file;
    const face = openFace(harfBuzz, readerOf(bytes));
    // Tables are read on first use, so use them now, while a fault can still be put down to the file.
    if (face.shaper().face.collectUnicodes().length > 0) return face;
  } catch {
    // Reported below.
  }
  throw new InputError("Not a TTF, OTF, WOFF or WOFF2 font, or a damaged one.");
}

/**
 * A viewer may set Arimo's text in Arial or Helvetica, which share its advances and not its kerning. Kerning nearly
 * always tightens a line, so it is left out of the room that such a line gets. A viewer may also have the bold that we lack.
 */
function roomFor(runs: FontRun[]): number {
  const unkerned = ({ face, text, typography }: FontRun): number => {
    const font = face?.shaper();
    if (!font) return 0;
    const glyphs = [...text.normalize().replace(INVISIBLE, "")].map((each) => font.glyph(each.codePointAt(0) ?? 0));
    return (sum(glyphs.map((id) => font.glyphHAdvance(id ?? 0))) / font.face.upem) * typography.size;
  };
  if (runs.every(({ face }) => isArimo(face))) return sum(runs.map(unkerned));
  return sum(runs.map(({ width, needsBold }) => width * (needsBold ? BOLD_WIDTH : 1)));
}

export async function fontsWith(font?: Font): Promise<Fonts> {
  const [harfBuzz, { default: makeBidi }] = await Promise.all([import("harfbuzzjs"), import("bidi-js")]);
  const given = font?.faces ?? [];
  const shape = shaperWith(harfBuzz, makeBidi(), chooserAmong(harfBuzz, given));

  const ems = new Map<string, number>();
  const measure = (text: string, typography: Typography): number => {
    const key = `${typography.family}/${typography.style}/${text}`;
    const width = ems.get(key) ?? roomFor(shape([{ text, typography: { ...typography, size: 1 }, rise: 0 }]));
    ems.set(key, width);
    return width * typography.size;
  };
  const runsOf: Fonts["runsOf"] = (text) =>
    linesOf(text).map(({ spans }) => shape(spans, isRightToLeft(text.lines.join(" ")) ? "rtl" : "ltr"));
  const stackOf = (family: string): string => {
    const name = `'${family.replace(/['\\]/g, "\\$&").replaceAll(";", "\\3b ")}'`;
    if (given.some((face) => face.family === family)) return `${name},sans-serif`;
    return family === DEFAULT_FAMILY ? DEFAULT_STACK : `${name},${DEFAULT_STACK}`;
  };
  return { measure, stackOf, runsOf, given };
}

export async function readFont(file: Buffer): Promise<Font> {
  const face = await readFace(file);
  return { family: face.family, style: face.style, faces: [face] };
}
