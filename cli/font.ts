import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { create, type Font as Face } from "fontkit";
import type { Typography } from "../figure/model/figure.js";
import { DEFAULT_FAMILY } from "../figure/file/figure.js";
import { BOLD_WIDTH, isItalic, type Measure } from "../figure/text/measure.js";
import { isBold } from "../figure/text/spans.js";
import { InputError } from "./input-error.js";

/** The font that the user gave. */
export interface Font {
  face: Face;
  family: string;
  /** Such as "Semi Bold Italic". */
  style: string;
}

/** A face that has a character, and what it lacks of the typography that was asked for. */
export interface FaceMatch {
  face: Face;
  needsBold: boolean;
  needsSlant: boolean;
}

export interface Fonts {
  measure: Measure;
  /** The CSS that selects a family. */
  stackOf: (family: string) => string;
  match: (code: number, typography: Typography) => FaceMatch | undefined;
}

/** Arimo comes in one file for each script. */
const SCRIPTS = ["latin", "latin-ext", "greek", "cyrillic", "vietnamese", "hebrew", "greek-ext", "cyrillic-ext"];
/** Arimo is free and has the widths of Arial and Helvetica, one of which nearly every viewer and printer has. */
const DEFAULT_STACK = "Arial,Helvetica,Arimo,'Liberation Sans',sans-serif";
const WEIGHTS = ["Thin", "Extra Light", "Light", "Regular", "Medium", "Semi Bold", "Bold", "Extra Bold", "Black"];

const arimo = new Map<string, Face>();

function arimoFace(script: string, style: string): Face {
  const name = `arimo-${script}-${isBold(style) ? 700 : 400}-${isItalic(style) ? "italic" : "normal"}.woff`;
  const face =
    arimo.get(name) ??
    openFace(readFileSync(createRequire(import.meta.url).resolve(`@fontsource/arimo/files/${name}`)));
  arimo.set(name, face);
  return face;
}

export function readFont(bytes: Buffer): Font {
  const face = openFace(bytes);
  const weight = WEIGHTS[Math.round((face["OS/2"]?.usWeightClass ?? 400) / 100) - 1] ?? "Regular";
  const family = face.getName("preferredFamily", "en") ?? face.familyName ?? "";
  return { face, family, style: face.italicAngle ? `${weight} Italic` : weight };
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

/** Text in the family of `given` is measured in it, and all other text in Arimo. */
export function fontsWith(given?: Font): Fonts {
  const match: Fonts["match"] = (code, { family, style }) => {
    if (family === given?.family) {
      const [needsBold, needsSlant] = [isBold, isItalic].map((is) => is(style) && !is(given.style));
      return given.face.hasGlyphForCodePoint(code) ? { face: given.face, needsBold, needsSlant } : undefined;
    }
    const script = SCRIPTS.find((each) => arimoFace(each, style).hasGlyphForCodePoint(code));
    return script === undefined ? undefined : { face: arimoFace(script, style), needsBold: false, needsSlant: false };
  };
  const advance = (character: string, typography: Typography): number => {
    if (/\p{Emoji_Presentation}|\uFE0F/u.test(character)) return 1.25;
    if (/^\p{Default_Ignorable_Code_Point}+$/u.test(character)) return 0;
    const code = character.codePointAt(0) ?? 0;
    const found = match(code, typography);
    // What the font lacks, a viewer takes from another. A full em is exact for CJK, and ample for most else.
    if (!found) return /\p{Script=Arabic}|\p{Script=Thai}/u.test(character) ? 0.7 : 1;
    return (
      (found.face.glyphForCodePoint(code).advanceWidth / found.face.unitsPerEm) * (found.needsBold ? BOLD_WIDTH : 1)
    );
  };

  const segmenter = new Intl.Segmenter("en");
  const advances = new Map<string, number>();
  // Kerning is left out. It nearly always tightens a line, so the widths err on the safe side.
  const measure: Measure = (line, typography) => {
    const characters = /^[ -~]*$/.test(line)
      ? [...line]
      : [...segmenter.segment(line.normalize())].map(({ segment }) => segment);
    const ems = characters.reduce((sum, character) => {
      const key = `${typography.family}/${typography.style}/${character}`;
      if (!advances.has(key)) advances.set(key, advance(character, typography));
      return sum + (advances.get(key) ?? 0);
    }, 0);
    return ems * typography.size;
  };
  const stackOf = (family: string): string => {
    const name = `'${family.replace(/['\\]/g, "\\$&")}'`;
    if (family === given?.family) return `${name},sans-serif`;
    return family === DEFAULT_FAMILY ? DEFAULT_STACK : `${name},${DEFAULT_STACK}`;
  };
  return { measure, stackOf, match };
}
