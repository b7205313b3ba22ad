import type { Box, Side } from "../src/index.js";
import { textOf, type DraftSite } from "./draft.js";
import type { Font } from "./font.js";

/** In ems: 12 px text stands on 16 px lines. */
export const LINE_HEIGHT = 4 / 3;
/** The closest that lines are set, in ems, before the text is made smaller. */
const TIGHTEST = 1.1;
/** Bold text is at most this much wider. */
export const BOLD_WIDTH = 1.12;

/** A font at a size. */
export interface Type {
  font: Font;
  size: number;
}

export interface Paragraph {
  lines: string[];
  size: number;
  lineHeight: number;
  width: number;
}

/** The size that the given boxes were made for, or without any, one that is legible when the frame fills a page. */
export function suitableSize(sites: DraftSite[], frame: Box, font: Font): number {
  const sizes = sites.flatMap((site) => {
    const { width, height } = site.label;
    if (width === undefined || height === undefined) return [];
    const lines = linesOf(textOf(site));
    return [Math.min(height / lines.length / LINE_HEIGHT, width / widest(lines, font))];
  });
  const median = sizes.sort((a, b) => a - b).at(sizes.length >> 1);
  return median ?? Math.max(12, Math.round(Math.max(frame.width || 0, frame.height || 0) / 60));
}

/** A label's size. Text wraps to a width that is given. */
export function measureLabel(site: DraftSite, type: Type): { width: number; height: number } {
  const lines = wrap(textOf(site), site.label.width ?? Infinity, type);
  return {
    width: site.label.width ?? Math.max(1, Math.ceil(widest(lines, type.font) * type.size)),
    height: site.label.height ?? Math.ceil(lines.length * LINE_HEIGHT * type.size),
  };
}

/**
 * Sets text in a box that may have been measured in another font. It wraps where the box has room for more lines,
 * and shrinks only to keep off its neighbours along the side, since away from the frame there is nothing to hit.
 */
export function fitText(text: string, box: Box, side: Side, type: Type): Paragraph {
  const wrapped = wrap(text, box.width, type);
  const lines = wrapped.length * TIGHTEST * type.size <= box.height ? wrapped : linesOf(text);
  const width = widest(lines, type.font);
  const room = side === "left" || side === "right" ? box.height / lines.length / TIGHTEST : box.width / width;
  const size = Math.min(type.size, room);
  const lineHeight = Math.max(TIGHTEST * size, Math.min(LINE_HEIGHT * size, box.height / lines.length));
  return { lines, size, lineHeight, width: width * size };
}

function linesOf(text: string): string[] {
  return text.split(/\r\n|[\n\r\u2028\u2029]/).map((line) => line.replace(/[ \t]+/g, " ").trim());
}

function widest(lines: string[], font: Font): number {
  return Math.max(...lines.map(font.width));
}

/** Where a line may break: after a space or a hyphen, and between CJK characters. */
const BREAK = /(?<=[ -])|(?=[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}])/u;
/** The same, outside brackets. */
const OPEN_BREAK = new RegExp(`(?:${BREAK.source})(?![^(]*\\))`, "u");

/** Fills lines in turn, but keeps a phrase in brackets whole where it fits on one. */
function wrap(text: string, width: number, { font, size }: Type): string[] {
  const fits = (line: string): boolean => font.width(line.trimEnd()) * size <= width;
  return linesOf(text).flatMap((paragraph) => {
    if (fits(paragraph)) return [paragraph];
    const lines = [""];
    for (const word of paragraph.split(OPEN_BREAK).flatMap((part) => (fits(part) ? [part] : part.split(BREAK)))) {
      const last = lines[lines.length - 1];
      if (last === "" || fits(last + word)) lines[lines.length - 1] += word;
      else lines.push(word);
    }
    return lines.map((line) => line.trimEnd());
  });
}
