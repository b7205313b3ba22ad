// The glyphs that a drawing uses, as fonts within its SVG. Its text stays text, and looks the same where they are missing.
import { createHash } from "node:crypto";
import { element, type SvgElement } from "../../figure/draw/svg-tree.js";
import { type Drawing, isShownText } from "../../figure/model/drawing.js";
import { fontWeight, isItalic } from "../../figure/text/measure.js";
import type { Fonts } from "../font.js";
import { isArimo } from "./choose.js";
import type { Face } from "./face.js";
import type { FontRun } from "./shape.js";
import { subsetOf } from "./subset.js";

export interface Embedded extends Pick<Fonts, "stackOf"> {
  /** A style sheet, unless there is nothing to embed. */
  sheets: SvgElement[];
}

interface Subset {
  face: Face;
  bytes: Buffer;
}

/** A shaper takes letters apart, and may add these: a space, the circle under a stray mark, and half of a Khmer vowel. */
const ADDED = " \u25CC\u17C1";

function subsetsFor(runs: readonly FontRun[]): Subset[] {
  const texts = new Map<Face, string>();
  for (const { face, text } of runs) {
    if (face?.mayEmbed && !face.isColored)
      texts.set(face, (texts.get(face) ?? ADDED) + text + text.normalize() + text.normalize("NFKD"));
  }
  return [...texts].flatMap(([face, text]) => {
    const codes = [...new Set(text)].map((character) => character.codePointAt(0) ?? 0);
    const bytes = subsetOf(face.bytes(), codes);
    return bytes ? { face, bytes } : [];
  });
}

function ruleFor({ face, bytes }: Subset, name: string): string {
  const style = `font-weight:${fontWeight(face.style)};font-style:${isItalic(face.style) ? "italic" : "normal"}`;
  const source = `url(data:font/ttf;base64,${bytes.toString("base64")})`;
  return `@font-face{font-family:${name};${style};src:${source}}`;
}

export function embedFonts(drawing: Drawing, fonts: Fonts): Embedded {
  const runs = drawing.filter(isShownText).flatMap((text) => fonts.runsOf(text).flat());
  const subsets = subsetsFor(runs);
  // Named for their content, so that they restyle neither the artwork nor another figure in the same page.
  const hash = subsets.reduce((sum, { bytes }) => sum.update(bytes), createHash("sha256")).digest("hex");
  const nameOf = ({ family }: Face): string =>
    `boundary-${hash.slice(0, 8)}-${subsets.findIndex(({ face }) => face.family === family)}`;

  const stackOf = (family: string): string => {
    const used = new Set(runs.flatMap(({ face, typography }) => (face && typography.family === family ? face : [])));
    const rankOf = (face: Face): number =>
      [fonts.given.includes(face) && face.family === family, isArimo(face), fonts.given.includes(face), true].indexOf(
        true,
      );
    const faces = subsets.flatMap(({ face }) => (used.has(face) ? face : [])).sort((a, b) => rankOf(a) - rankOf(b));
    const [names, stack] = [[...new Set(faces.map(nameOf))], fonts.stackOf(family)];
    // Editors show the first name. But a viewer's Arial must not set what was measured in a fallback.
    const hasFallback = faces.some((face) => rankOf(face) > 1) || names.length > 1;
    return hasFallback ? [...names, stack].join() : stack.replace(/sans-serif$/, (last) => [...names, last].join());
  };
  const stacks = new Map(runs.map(({ typography: { family } }) => [family, ""]));
  for (const family of stacks.keys()) stacks.set(family, stackOf(family));
  const rules = subsets.map((subset) => ruleFor(subset, nameOf(subset.face)));
  return {
    sheets: rules.length > 0 ? [element("style", {}, rules)] : [],
    stackOf: (family) => stacks.get(family) ?? fonts.stackOf(family),
  };
}
