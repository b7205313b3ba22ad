// The type in which a file's labels are set, and how their text is fitted to the boxes that the file gives.
import { isUpright } from "../../../src/problem/sides.js";
import type { Side } from "../../../src/problem/types.js";
import { median, type Size } from "../../geometry.js";
import type { Typography } from "../../model/figure.js";
import { LINE_HEIGHT, type Measure } from "../../text/measure.js";
import { type LineWidth, widest, wrapLines } from "../../text/wrap.js";
import { emphasised } from "../../text/spans.js";
import { retyped, tidyLines, typographyFor } from "../figure.js";
import type { FramedFile } from "./read.js";
import type { FileSite } from "./schema.js";

/** The closest that lines are set, in ems, before the text is made smaller. */
const TIGHTEST = 1.1;

interface SetLabel {
  lines: string[];
  typography: Typography;
  /** Null if the file gives none, so that planning measures and wraps it. */
  size: Size | null;
}

export function unwrappedLines({ id, label }: FileSite): string[] {
  return tidyLines(label.text ?? id);
}

/** Without a `fontSize`, it has the size that the given boxes were made for. */
export function typographyOfFile(file: FramedFile, measure: Measure): Typography {
  const { fontFamily: family, fontStyle: style, fontSize, lineHeight, color, frame, sites } = file;
  const unit = typographyFor({ family, style, color, size: 1 }, frame);
  const sizes = (fontSize === undefined ? sites : []).flatMap((site) => {
    const { width, height } = site.label;
    if (width === undefined || height === undefined) return [];
    const lines = unwrappedLines(site);
    return Math.min(height / lines.length / LINE_HEIGHT, width / widest(lines, (line) => measure(line, unit)));
  });
  return typographyFor({ family, style, color, lineHeight, size: sizes.length > 0 ? median(sizes) : fontSize }, frame);
}

function typographyOfSite({ label, color }: FileSite, usual: Typography): Typography {
  const { fontFamily: family, fontSize: size, fontStyle = usual.style, lineHeight } = label;
  return retyped(usual, { family, style: emphasised(fontStyle, label), size, lineHeight, color: label.color ?? color });
}

/** Keeps a phrase in brackets whole where it fits on a line, by hiding its spaces and hyphens from the wrapping. */
function wrapPhrases(lines: readonly string[], width: number, widthOf: LineWidth): string[] {
  const hide = (phrase: string): string => phrase.replaceAll(" ", "\uFDD0").replaceAll("-", "\uFDD1");
  const show = (line: string): string => line.replaceAll("\uFDD0", " ").replaceAll("\uFDD1", "-");
  const text = lines.join("\n").replace(/\([^()\n]*\)/g, (all) => (widthOf(all, 0) <= width ? hide(all) : all));
  return wrapLines(text, width, (line, start) => widthOf(show(line), start)).map(show);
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

export function setLabel(site: FileSite, file: FramedFile, usual: Typography, measure: Measure): SetLabel {
  const typography = typographyOfSite(site, usual);
  const widthOf: LineWidth = (line) => measure(line, typography);
  const { width, height } = site.label.textSize ?? site.label;
  const own = site.label.lines?.length ? site.label.lines : unwrappedLines(site);
  if (width !== undefined && height !== undefined && file.lineHeight !== undefined) {
    // The file says just how its text was set.
    return { lines: own, typography, size: { width, height } };
  }

  if (width === undefined && height === undefined) return { lines: own, typography, size: null };
  const lines = width === undefined ? own : wrapPhrases(own, width, widthOf);
  const size = {
    width: width ?? Math.max(1, Math.ceil(widest(lines, widthOf))),
    height: height ?? Math.ceil(lines.length * typography.lineHeight - 1e-9),
  };
  const { sides = ["right"], rotate } = file.options ?? {};
  return fitted(own, size, typography, rotate ? ["right"] : sides, widthOf);
}
