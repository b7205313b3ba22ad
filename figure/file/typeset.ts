// The type in which a file's labels are set, and how their text is fitted to the boxes that the file gives.
import { isUpright } from "../../src/problem/sides.js";
import type { Side } from "../../src/problem/types.js";
import type { Size } from "../geometry.js";
import type { Measure } from "../text/measure.js";
import { balancedWidth, type LineWidth, ownLines, widest, wrapLines } from "../text/wrap.js";
import type { Typography } from "../model/figure.js";
import type { FileSite } from "./schema.js";
import { type FramedFile, textOf } from "./read.js";

/** In ems: 12 px text stands on 16 px lines. */
export const LINE_HEIGHT = 4 / 3;
/** The closest that lines are set, in ems, before the text is made smaller. */
const TIGHTEST = 1.1;
/** A line longer than the first of these, in ems, is a note and no name. It is wrapped to the second. */
const [LONGEST_NAME, NOTE_WIDTH] = [24, 18];

export const DEFAULT_FAMILY = "Arial";

export interface SetLabel {
  lines: string[];
  typography: Typography;
  size: Size;
}

export function unwrappedLines(site: FileSite): string[] {
  return ownLines(textOf(site)).map((line) => line.replace(/[ \t]+/g, " ").trim());
}

/** Without a `fontSize`: the size that the given boxes were made for, or else one that is legible on a printed page. */
export function typographyOfFile(file: FramedFile, measure: Measure): Typography {
  const { fontFamily: family = DEFAULT_FAMILY, fontStyle: style = "Regular", color = "#1e1e1e", frame } = file;
  const unit = { family, style, size: 1, lineHeight: LINE_HEIGHT, color };
  const suitableSize = (): number => {
    const sizes = file.sites.flatMap((site) => {
      const { width, height } = site.label;
      if (width === undefined || height === undefined) return [];
      const lines = unwrappedLines(site);
      return Math.min(height / lines.length / LINE_HEIGHT, width / widest(lines, (line) => measure(line, unit)));
    });
    const median = sizes.sort((a, b) => a - b).at(sizes.length >> 1);
    return median ?? Math.max(12, Math.round(Math.max(frame.width, frame.height) / 60));
  };
  const size = file.fontSize ?? suitableSize();
  return { ...unit, size, lineHeight: file.lineHeight ?? LINE_HEIGHT * size };
}

function typographyOfSite({ label, color }: FileSite, usual: Typography): Typography {
  const { fontSize: size = usual.size, fontStyle = usual.style, bold, italic } = label;
  const weight = bold === undefined ? fontStyle.replace(/ ?(italic|oblique)/i, "") : bold ? "Bold" : "Regular";
  const isSlanted = italic ?? /italic|oblique/i.test(fontStyle);
  return {
    family: label.fontFamily ?? usual.family,
    style: isSlanted ? `${weight} Italic`.replace(/^(Regular)? /, "") : weight || "Regular",
    size,
    lineHeight: label.lineHeight ?? usual.lineHeight * (size / usual.size),
    color: label.color ?? color ?? usual.color,
  };
}

/** Keeps a phrase in brackets whole where it fits on a line, by hiding its spaces and hyphens from the wrapping. */
function wrapPhrases(lines: readonly string[], width: number, widthOf: LineWidth): string[] {
  const hide = (phrase: string): string => phrase.replaceAll(" ", "\uFDD0").replaceAll("-", "\uFDD1");
  const show = (line: string): string => line.replaceAll("\uFDD0", " ").replaceAll("\uFDD1", "-");
  const text = lines.join("\n").replace(/\([^()\n]*\)/g, (all) => (widthOf(all) <= width ? hide(all) : all));
  return wrapLines(text, width, (line) => widthOf(show(line))).map(show);
}

/**
 * Sets text in a box that may have been measured in another font. It wraps where the box has room for more lines,
 * and shrinks only to keep off its neighbours along the side, since away from the frame there is nothing to hit.
 */
function fitted(own: string[], size: Size, type: Typography, sides: readonly Side[], widthOf: LineWidth): SetLabel {
  const wrapped = wrapPhrases(own, size.width, widthOf);
  const lines = wrapped.length * TIGHTEST * type.size <= size.height ? wrapped : own;
  const rooms = sides.map((side) =>
    isUpright(side) ? size.height / lines.length / TIGHTEST : (size.width / widest(lines, widthOf)) * type.size,
  );
  const fontSize = Math.min(type.size, ...rooms);
  const share = size.height / lines.length;
  const usual = Math.max(TIGHTEST * fontSize, Math.min((type.lineHeight / type.size) * fontSize, share));
  // Lines that are left too long fill the box, or the drawing would take its spare height for room to wrap in.
  const lineHeight = lines.length < wrapped.length && Math.round(size.height / usual) > lines.length ? share : usual;
  return { lines, size, typography: { ...type, size: fontSize, lineHeight } };
}

/** A label's lines, type and size. `wrapsNotes` lets a long text wrap although the file gives it no width. */
export function setLabel(
  site: FileSite,
  file: FramedFile,
  usual: Typography,
  { measure, wrapsNotes }: { measure: Measure; wrapsNotes: boolean },
): SetLabel {
  const typography = typographyOfSite(site, usual);
  const widthOf: LineWidth = (line) => measure(line, typography);
  const { width, height } = site.label.textSize ?? site.label;
  const own = site.label.lines?.length ? site.label.lines : unwrappedLines(site);
  if (width !== undefined && height !== undefined && file.lineHeight !== undefined) {
    // The file says just how its text was set.
    return { lines: own, typography, size: { width, height } };
  }

  const em = typography.size;
  const isNote = wrapsNotes && width === undefined && height === undefined && widest(own, widthOf) > LONGEST_NAME * em;
  const limit = isNote ? balancedWidth(own.join("\n"), NOTE_WIDTH * em, widthOf) : width;
  const lines =
    limit === undefined ? own : isNote ? wrapLines(own.join("\n"), limit, widthOf) : wrapPhrases(own, limit, widthOf);
  const size = {
    width: width ?? Math.max(1, Math.ceil(widest(lines, widthOf))),
    height: height ?? Math.ceil(lines.length * typography.lineHeight - 1e-9),
  };
  if (width === undefined && height === undefined) return { lines, typography, size };
  const { sides = ["right"], rotate } = file.options ?? {};
  return fitted(own, size, typography, rotate ? ["right"] : sides, widthOf);
}
