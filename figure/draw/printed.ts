// What a figure takes up on paper.
import type { Box } from "../../src/problem/types.js";
import { enclose, grow } from "../geometry.js";
import { type Drawing, isPath, isShownText } from "../model/drawing.js";
import { PIXELS_PER } from "../scene/svg/lengths.js";
import type { Measure } from "../text/measure.js";
import { drawingBounds } from "./drawing.js";
import { textBounds } from "./svg-text.js";

/** In ems: room for the letters that reach past their advance, such as an italic f. */
const OVERHANG = 0.15;

/** The picture and its marks, with no margin, since the page that it is printed on has its own. */
export function printedBox(drawing: Drawing, picture: Box, measure: Measure): Box {
  const texts = drawing
    .filter(isShownText)
    .map((text) => grow(textBounds(text, measure), OVERHANG * text.typography.size + (text.halo?.reach ?? 0)));
  return enclose([picture, drawingBounds(drawing.filter(isPath), picture), ...texts]);
}

/** A length in pixels, in a unit that a journal speaks of, as "89 mm". */
export function lengthIn(unit: string, pixels: number): string {
  return `${Number((pixels / PIXELS_PER[unit]).toPrecision(3))} ${unit}`;
}
