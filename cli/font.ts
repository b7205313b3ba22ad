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

/** Text whose letters keep their shapes, so that shaping does little but kern it. */
const UNJOINED = /^[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Zyyy}]*$/u;

/**
 * An editor may not kern, or may set Arimo's text in Arial, which shares only its advances. So kerning takes no room
 * away, and a bold that we lack gets the room of a real one.
 */
function roomFor({ face, text, typography, width, needsBold }: FontRun): number {
  const font = face?.shaper();
  const glyphs = [...text.normalize().replace(INVISIBLE, "")].map((each) => font?.glyph(each.codePointAt(0) ?? 0) ?? 0);
  const boldness = needsBold ? BOLD_WIDTH : 1;
  if (!font || !UNJOINED.test(text) || glyphs.includes(0)) return width * boldness;
  const unkerned = (sum(glyphs.map((id) => font.glyphHAdvance(id))) / font.face.upem) * typography.size;
  return (isArimo(face) ? unkerned : Math.max(unkerned, width)) * boldness;
}

export async function fontsWith(font?: Font): Promise<Fonts> {
  const [harfBuzz, { default: makeBidi }] = await Promise.all([import("harfbuzzjs"), import("bidi-js")]);
  const given = font?.faces ?? [];
  const shape = shaperWith(harfBuzz, makeBidi(), chooserAmong(harfBuzz, given));

  const ems = new Map<string, number>();
  const measure = (text: string, typography: Typography): number => {
    const key = `${typography.family}/${typography.style}/${text}`;
    const width = ems.get(key) ?? sum(shape([{ text, typography: { ...typography, size: 1 }, rise: 0 }]).map(roomFor));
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
