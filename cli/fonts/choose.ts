// Which face sets a character: one of the text's own family, then Arimo, the other given fonts, and the installed ones.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Typography } from "../../figure/model/figure.js";
import { fontWeight, isItalic } from "../../figure/text/measure.js";
import { isBold } from "../../figure/text/spans.js";
import { type Face, type HarfBuzz, once, openFace, readerOf } from "./face.js";
import { installedFaces } from "./installed.js";

/** A cluster is a letter with its marks, which must all come from one face. */
export type Choose = (cluster: string, typography: Typography) => Face | undefined;

/** Arimo comes in one file for each script. */
const SCRIPTS = ["latin", "latin-ext", "greek", "cyrillic", "vietnamese", "hebrew", "greek-ext", "cyrillic-ext"];

export const EMOJI = /\p{Emoji_Presentation}|\uFE0F/u;
export const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\p{Cc}\p{Cs}]/gu;

const arimo = new Map<string, Face>();

function arimoFace(harfBuzz: HarfBuzz, script: string, style: string): Face {
  const name = `arimo-${script}-${isBold(style) ? 700 : 400}-${isItalic(style) ? "italic" : "normal"}.woff`;
  const path = (): string => createRequire(import.meta.url).resolve(`@fontsource/arimo/files/${name}`);
  const face = arimo.get(name) ?? openFace(harfBuzz, readerOf(readFileSync(path())));
  arimo.set(name, face);
  return face;
}

export function isArimo(face: Face | undefined): boolean {
  return [...arimo.values()].some((each) => each === face);
}

/** Families keep their order, and within each the nearest style comes first. */
function nearestFirst(faces: readonly Face[], style: string): Face[] {
  const families = faces.map(({ family }) => family);
  const distance = (face: Face): number =>
    Math.abs(fontWeight(face.style) - fontWeight(style)) + (isItalic(face.style) === isItalic(style) ? 0 : 1000);
  return [...faces].sort(
    (a, b) => families.indexOf(a.family) - families.indexOf(b.family) || distance(a) - distance(b),
  );
}

export function chooserAmong(harfBuzz: HarfBuzz, given: readonly Face[]): Choose {
  const installed = once(() => installedFaces(harfBuzz));
  const search = (fits: (face: Face) => boolean, { family, style }: Typography): Face | undefined => {
    const fitting = nearestFirst(given.filter(fits), style);
    const own = fitting.find((face) => face.family === family);
    if (own) return own;
    const script = SCRIPTS.find((each) => fits(arimoFace(harfBuzz, each, style)));
    if (script) return arimoFace(harfBuzz, script, style);
    return fitting.at(0) ?? nearestFirst(installed().filter(fits), style).at(0);
  };
  const chosen = new Map<string, Face | undefined>();
  return (cluster, typography) => {
    const key = `${typography.family}/${typography.style}/${cluster}`;
    if (!chosen.has(key)) {
      // The shaper makes any kind of space from the plain one.
      const characters = [...cluster.normalize().replace(/\s/g, " ").replace(INVISIBLE, "")];
      const hasAll = (face: Face): boolean => characters.every(face.has);
      const colored = EMOJI.test(cluster) ? search((face) => face.isColored && hasAll(face), typography) : undefined;
      chosen.set(key, colored ?? search(hasAll, typography));
    }
    return chosen.get(key);
  };
}
