// A line of text as glyphs: cut into runs of one direction, script and face, which HarfBuzz then shapes.
import type { Bidi } from "bidi-js";
import { hasRightToLeft } from "../../figure/draw/svg-text.js";
import { isItalic } from "../../figure/text/measure.js";
import { isBold, type Span } from "../../figure/text/spans.js";
import { type Choose, EMOJI, INVISIBLE } from "./choose.js";
import { type Face, type HarfBuzz, once } from "./face.js";

/** Lengths are in the units of the type's size. */
export interface FontRun extends Span {
  /** Undefined where no font has the characters. Their width is then an estimate. */
  face: Face | undefined;
  isRightToLeft: boolean;
  /** What the face lacks of the typography. */
  needsBold: boolean;
  needsSlant: boolean;
  /** From the run's left end on the baseline, with y downward. `cluster` is the glyph's place in `text`. */
  glyphs: { id: number; x: number; y: number; cluster: number }[];
  width: number;
}

/** The runs from left to right. Unless the direction is given, the first letter decides. */
export type Shape = (spans: readonly Span[], direction?: "ltr" | "rtl") => FontRun[];

interface Item extends Span {
  face: Face | undefined;
  /** As in Unicode's bidirectional algorithm: odd is right to left. */
  level: number;
  script: number | undefined;
}

/** Scripts with rules of their own, which a run may not mix with another. */
const SCRIPTS =
  "Latn Grek Cyrl Arab Hebr Syrc Thaa Nkoo Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Thai Laoo Tibt Mymr Khmr Mong Hang"
    .split(" ")
    .map((name) => new RegExp(String.raw`^\p{sc=${name}}`, "u"));
const OF_ANY_SCRIPT = /^[\p{sc=Zyyy}\p{sc=Zinh}]/u;

const graphemes = once(() => new Intl.Segmenter("en"));

export function clustersOf(text: string): string[] {
  return /^[ -~]*$/.test(text) ? [...text] : Array.from(graphemes().segment(text), ({ segment }) => segment);
}

function itemsOf(spans: readonly Span[], choose: Choose, levels: ArrayLike<number>): Item[] {
  let at = 0;
  return spans.flatMap((span) => {
    const items: Item[] = [];
    for (const cluster of clustersOf(span.text)) {
      const [last, level] = [items.at(-1), levels[at] ?? 0];
      at += cluster.length;
      const text = cluster
        .replace(/\s/g, (space) => (/\p{Zs}|\uFEFF/u.test(space) ? space : " "))
        .replace(/[\p{Cc}\p{Cs}]/gu, "");
      const face = last && text.replace(INVISIBLE, "") === "" ? last.face : choose(text, span.typography);
      const script = OF_ANY_SCRIPT.test(text) ? undefined : SCRIPTS.findIndex((each) => each.test(text));
      if (last && last.face === face && last.level === level && (script ?? last.script) === (last.script ?? script)) {
        last.text += text;
        last.script ??= script;
      } else items.push({ ...span, text, face, level, script });
    }
    return items;
  });
}

/** Rule L2 of the bidirectional algorithm: what is at an odd level runs backward, and deeper levels nest within it. */
function inVisualOrder(items: Item[], level = 0): Item[] {
  const parts: Item[][] = [];
  for (const item of items) {
    const last = parts.at(-1);
    if (last && last[0].level > level && item.level > level) last.push(item);
    else parts.push([item]);
  }
  if (level % 2 === 1) parts.reverse();
  return parts.flatMap((part) => (part[0].level > level ? inVisualOrder(part, level + 1) : part));
}

/** In ems. A viewer may have a font that we lack. A full em is exact for CJK, and ample for most else. */
function estimate(cluster: string): number {
  if (EMOJI.test(cluster)) return 1.25;
  if (cluster.replace(INVISIBLE, "") === "") return 0;
  if (/\p{sc=Arabic}|\p{sc=Thai}/u.test(cluster)) return 0.7;
  // An Indic syllable is one cluster of several letters.
  return Math.max(1, 0.6 * (cluster.match(/[\p{L}\p{Mc}]/gu)?.length ?? 0));
}

export function shaperWith(harfBuzz: HarfBuzz, bidi: Bidi, choose: Choose): Shape {
  const buffer = new harfBuzz.Buffer();
  const runOf = ({ text, typography, rise, face, level }: Item): FontRun => {
    const lacks = (is: (style: string) => boolean): boolean => !!face && is(typography.style) && !is(face.style);
    const isRightToLeft = level % 2 === 1;
    const run = { text, typography, rise, face, isRightToLeft, needsBold: lacks(isBold), needsSlant: lacks(isItalic) };
    if (!face) {
      const ems = clustersOf(text).reduce((sum, cluster) => sum + estimate(cluster), 0);
      return { ...run, glyphs: [], width: ems * typography.size };
    }
    buffer.reset();
    buffer.addText(text);
    buffer.setDirection(isRightToLeft ? harfBuzz.Direction.RTL : harfBuzz.Direction.LTR);
    // Left unset, the language would be the locale's.
    buffer.setLanguage("en");
    buffer.guessSegmentProperties();
    harfBuzz.shape(face.shaper(), buffer);
    const [scale, positions] = [typography.size / face.shaper().face.upem, buffer.getGlyphPositions()];
    let pen = 0;
    const glyphs = buffer.getGlyphInfos().map(({ codepoint: id, cluster }, at) => {
      const { xOffset, yOffset, xAdvance } = positions[at];
      const glyph = { id, cluster, x: (pen + xOffset) * scale, y: -yOffset * scale };
      pen += xAdvance;
      return glyph;
    });
    return { ...run, glyphs, width: pen * scale };
  };
  return (spans, direction) => {
    const line = spans.map(({ text }) => text).join("");
    const levels = direction === "rtl" || hasRightToLeft(line) ? bidi.getEmbeddingLevels(line, direction).levels : [];
    return inVisualOrder(itemsOf(spans, choose, levels)).map(runOf);
  };
}
