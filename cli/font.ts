import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create, type Font as Face } from "fontkit";
import { InputError } from "./input-error.js";

export interface Font {
  /** The CSS declarations that select it. */
  css: string;
  /** The width of one line at a size of 1. */
  width: (line: string) => number;
}

/** Arimo comes in one file for each script. */
const SCRIPTS = ["latin", "latin-ext", "greek", "cyrillic", "vietnamese", "hebrew", "greek-ext", "cyrillic-ext"];

/** Arimo is free and has the widths of Arial and Helvetica, one of which nearly every viewer and printer has. */
export function defaultFont(): Font {
  const require = createRequire(import.meta.url);
  const faces = SCRIPTS.map((script) =>
    openFace(readFileSync(require.resolve(`@fontsource/arimo/files/arimo-${script}-400-normal.woff`))),
  );
  return { css: "font-family:Arial,Helvetica,Arimo,'Liberation Sans',sans-serif", width: measurer(faces) };
}

export function readFont(bytes: Buffer): Font {
  const face = openFace(bytes);
  const family = (face.getName("preferredFamily", "en") ?? face.familyName ?? "").replace(/['\\]/g, "\\$&");
  const weight = face["OS/2"]?.usWeightClass ?? 400;
  const slant = face.italicAngle ? "italic" : "normal";
  return {
    css: `font-family:'${family}',sans-serif;font-weight:${weight};font-style:${slant}`,
    width: measurer([face]),
  };
}

function openFace(bytes: Buffer): Face {
  try {
    const file = create(bytes);
    const face = "fonts" in file ? file.fonts[0] : file;
    // Tables are read on first use, so use them now, while a fault can still be put down to the file.
    if (face.glyphForCodePoint(0x20).advanceWidth / face.unitsPerEm >= 0) return face;
  } catch {
    // Reported below.
  }
  throw new InputError("Not a TTF, OTF, WOFF or WOFF2 font, or a damaged one.");
}

/** Kerning is left out. It nearly always tightens a line, so the widths err on the safe side. */
function measurer(faces: Face[]): Font["width"] {
  const segmenter = new Intl.Segmenter("en");
  const advance = (character: string): number => {
    if (/\p{Emoji_Presentation}|\uFE0F/u.test(character)) return 1.25;
    const code = character.codePointAt(0) ?? 0;
    const face = faces.find((face) => face.hasGlyphForCodePoint(code));
    // What the font lacks, a viewer takes from another. A full em is exact for CJK, and ample for most else.
    if (!face) return /\p{Script=Arabic}|\p{Script=Thai}/u.test(character) ? 0.7 : 1;
    return face.glyphForCodePoint(code).advanceWidth / face.unitsPerEm;
  };
  return (line) => [...segmenter.segment(line.normalize())].reduce((sum, { segment }) => sum + advance(segment), 0);
}
