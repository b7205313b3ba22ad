// A PNG's text is drawn from the font that measured it, so it is the same on every machine, and fits its box.
import { haloStyle, hasRightToLeft, setLines } from "../../figure/draw/svg-text.js";
import { element, styleOf, type SvgElement } from "../../figure/draw/svg-tree.js";
import { sum } from "../../figure/geometry.js";
import type { TextMark } from "../../figure/model/drawing.js";
import type { Typography } from "../../figure/model/figure.js";
import { linesOf } from "../../figure/text/spans.js";
import type { Fonts, FaceMatch } from "../font.js";

/** For a face that is not bold or slanted itself: the weight of an added edge in ems, and the tangent of the slant. */
const [EMBOLDENING, SLANT] = [1 / 28, 0.2];

/** The line in runs of one face. Undefined if some character is in none. */
function runsOf(line: string, typography: Typography, fonts: Fonts): (FaceMatch & { text: string })[] | undefined {
  const runs: (FaceMatch & { text: string })[] = [];
  for (const character of line.normalize()) {
    const match = fonts.match(character.codePointAt(0) ?? 0, typography);
    if (match === undefined) return undefined;
    const last = runs.at(-1);
    if (last?.face === match.face) last.text += character;
    else runs.push({ ...match, text: character });
  }
  return runs;
}

/** The outlines of a line that starts at 0, 0 on its baseline, and its width. */
function shape(runs: (FaceMatch & { text: string })[], size: number): { d: string; width: number } {
  let [d, pen] = ["", 0];
  for (const { face, text, needsSlant } of runs) {
    const scale = size / face.unitsPerEm;
    const { glyphs, positions } = face.layout(text);
    glyphs.forEach(({ path }, at) => {
      const { xOffset, yOffset, xAdvance } = positions[at];
      d += path
        .transform(scale, 0, needsSlant ? SLANT * scale : 0, -scale, pen + xOffset * scale, -yOffset * scale)
        .toSVG();
      pen += xAdvance * scale;
    });
  }
  return { d, width: pen };
}

/** Undefined for text that the renderer has to set in the machine's fonts: right-to-left, or beyond our font. */
export function outlineText(mark: TextMark, fonts: Fonts): SvgElement | undefined {
  const { x, share, ys, transform } = setLines(mark);
  const paths: SvgElement[] = [];
  for (const [at, { spans }] of linesOf(mark).entries()) {
    const shaped = [];
    for (const { text, typography, rise } of spans) {
      const runs = hasRightToLeft(text) ? undefined : runsOf(text, typography, fonts);
      if (runs === undefined) return undefined;
      shaped.push({ ...shape(runs, typography.size), ...typography, rise, needsBold: runs[0]?.needsBold });
    }
    let pen = x - share * sum(shaped.map(({ width }) => width));
    for (const { d, width, size, color, rise, needsBold } of shaped) {
      const style = styleOf({ fill: color, stroke: needsBold ? color : "none", "stroke-width": EMBOLDENING * size });
      const outline = { d, transform: `translate(${pen} ${ys[at] - rise})` };
      if (mark.halo)
        paths.unshift(element("path", { ...outline, style: styleOf({ fill: "none", ...haloStyle(mark.halo) }) }));
      paths.push(element("path", { ...outline, style }));
      pen += width;
    }
  }
  return element("g", { transform }, paths);
}
