import type * as HarfBuzzModule from "harfbuzzjs";
import { fileOf, type ReadBytes, tablesIn } from "./tables.js";

export type HarfBuzz = typeof HarfBuzzModule;

/** One style of one family. Its outlines are read only once something is set in it. */
export interface Face {
  family: string;
  /** Such as "Semi Bold Italic". */
  style: string;
  /** Its glyphs are pictures or layers of colour, as emoji are. */
  isColored: boolean;
  /** Whether its licence lets a document carry it. */
  mayEmbed: boolean;
  has: (character: string) => boolean;
  /** As a TTF or OTF file, whatever it came as. */
  bytes: () => Buffer;
  shaper: () => HarfBuzzModule.Font;
}

const WEIGHTS = ["Thin", "Extra Light", "Light", "Regular", "Medium", "Semi Bold", "Bold", "Extra Bold", "Black"];
/** The numbers of a font's names: its typographic family, and its plain one. */
const FAMILY_NAMES = [16, 1];

export function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

export function readerOf(bytes: Buffer): ReadBytes {
  return (start, length) => bytes.subarray(start, start + length);
}

function familyOf(face: HarfBuzzModule.Face): string {
  const names = face.listNames();
  for (const id of FAMILY_NAMES) {
    const own = names.filter(({ nameId }) => nameId === id);
    const name = own.find(({ language }) => /^en\b/.test(language)) ?? own.at(0);
    if (name) return face.getName(id, name.language);
  }
  return "";
}

/** Throws if the file is no font. */
export function openFace(harfBuzz: HarfBuzz, read: ReadBytes): Face {
  const tables = tablesIn(read);
  const fontOf = (file: Buffer): HarfBuzzModule.Font => new harfBuzz.Font(new harfBuzz.Face(new harfBuzz.Blob(file)));
  const index = fontOf(fileOf(tables, ["cmap", "name", "maxp"]));
  const metrics = tables.get("OS/2")?.();
  const weight = WEIGHTS[Math.round((metrics?.readUInt16BE(4) ?? 400) / 100) - 1] ?? "Regular";
  const isSlanted = (tables.get("post")?.().readInt32BE(4) ?? 0) !== 0;
  const bytes = once(() => fileOf(tables));
  return {
    family: familyOf(index.face),
    style: isSlanted ? `${weight} Italic` : weight,
    isColored: ["COLR", "CBDT", "sbix", "SVG "].some((tag) => tables.has(tag)),
    mayEmbed: ((metrics?.readUInt16BE(8) ?? 0) & 0xf) !== 2,
    has: (character) => Boolean(index.nominalGlyph(character.codePointAt(0) ?? 0)),
    bytes,
    shaper: once(() => fontOf(bytes())),
  };
}
