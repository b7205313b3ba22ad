// Text as outlines, drawn from the glyphs that measured it, so that it needs no font and fits its box.
import svgpath from "svgpath";
import { haloStyle, setLines } from "../../figure/draw/svg-text.js";
import { element, styleOf, type SvgElement } from "../../figure/draw/svg-tree.js";
import { sum } from "../../figure/geometry.js";
import type { TextMark } from "../../figure/model/drawing.js";
import type { Fonts } from "../font.js";
import type { FontRun } from "../fonts/shape.js";

/** For a face that is not bold or slanted itself: the weight of an added edge in ems, and the tangent of the slant. */
export const [EMBOLDENING, SLANT] = [1 / 28, 0.2];

/** The run starts at 0, 0 on its baseline. */
export function outlineOf({ face, glyphs, typography, needsSlant }: FontRun): string {
  const font = face?.shaper();
  if (!font) return "";
  const scale = typography.size / font.face.upem;
  const placed = glyphs.map(({ id, x, y }) =>
    svgpath(font.glyphToPath(id)).matrix([scale, 0, needsSlant ? SLANT * scale : 0, -scale, x, y]),
  );
  return placed.map((path) => path.round(4).toString()).join("");
}

/** Undefined for text that is left to the renderer: with coloured emoji, or with characters that no font has. */
export function outlineText(mark: TextMark, fonts: Fonts): SvgElement | undefined {
  const { x, share, ys, transform } = setLines(mark);
  const lines = fonts.runsOf(mark);
  if (lines.flat().some(({ face }) => !face || face.isColored)) return undefined;
  const paths: SvgElement[] = [];
  for (const [at, runs] of lines.entries()) {
    let pen = x - share * sum(runs.map(({ width }) => width));
    for (const run of runs) {
      const { color, size } = run.typography;
      const edge = { stroke: run.needsBold ? color : "none", "stroke-width": EMBOLDENING * size };
      const outline = { d: outlineOf(run), transform: `translate(${pen} ${ys[at] - run.rise})` };
      if (mark.halo)
        paths.unshift(element("path", { ...outline, style: styleOf({ fill: "none", ...haloStyle(mark.halo) }) }));
      paths.push(element("path", { ...outline, style: styleOf({ fill: color, ...edge }) }));
      pen += run.width;
    }
  }
  return element("g", { transform }, paths);
}
