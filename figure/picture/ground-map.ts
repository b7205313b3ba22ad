// From pixels to the solver's ground map: where the picture has edges, and where it is too strong for a label to stand.
import type { Box, Ground } from "../../src/problem/types.js";
import { channels } from "../color.js";
import type { Color } from "../model/settings.js";
import { findPaper } from "./paper.js";
import { alphaAt, colorAt, difference, type Raster } from "./raster.js";

/** Cells along the longer side. A raster of about twice as many pixels is enough. */
const CELLS = 400;
/** A change of brightness, from 0 to 255 and within two pixels, that shows as an edge. */
const EDGE = 20;
/** An edge that is stronger than this spoils the letters that lie on it. */
const BOLD = 64;
/** A colour within this difference from the paper is a wash. */
const PALE = 64;

/** For a raster that covers `box`, in front of a page of this colour. On a picture without paper, all that is calm is free. */
export function groundMapOf(raster: Raster, box: Box, page: Color): Ground {
  const { width, height } = raster;
  const behind = channels(page);
  const paper = findPaper(raster, behind);
  const step = Math.max(1, Math.round(Math.max(width, height) / CELLS));
  const [columns, rows] = [Math.ceil(width / step), Math.ceil(height / step)];
  const [detail, solid] = [new Uint8Array(columns * rows), new Uint8Array(columns * rows)];
  const light = brightnessOf(raster, behind);
  const grain = paper?.grain ?? 0;
  const [edge, bold] = [Math.max(EDGE, grain), paper ? Math.max(BOLD, grain) : EDGE];
  const share = Math.floor(255 / step ** 2);
  // The inside of a narrow line is even, but a leader that runs there is lost in it.
  const reach = 2 * step;
  const standsOut = (at: number, by: number): boolean =>
    Math.abs(light[at] - light[at - by]) > edge && Math.abs(light[at] - light[at + by]) > edge;
  const isInLine = (x: number, y: number, at: number): boolean =>
    (x >= reach && x < width - reach && standsOut(at, reach)) ||
    (y >= reach && y < height - reach && standsOut(at, reach * width));
  for (let y = 0; y < height; y++) {
    const [above, below] = [y > 0 ? width : 0, y < height - 1 ? width : 0];
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const cell = Math.floor(y / step) * columns + Math.floor(x / step);
      const across = Math.abs(light[x < width - 1 ? at + 1 : at] - light[x > 0 ? at - 1 : at]);
      const change = Math.max(across, Math.abs(light[at + below] - light[at - above]));
      if (change > edge || isInLine(x, y, at)) detail[cell] += share;
      if (change > bold) solid[cell] = 1;
      const isSample = paper && x % step === 0 && y % step === 0 && alphaAt(raster, x, y) > 0;
      if (isSample && difference(colorAt(raster, x, y, behind), paper.at(x, y)) > Math.max(PALE, grain))
        solid[cell] = 1;
    }
  }
  const cell = (box.width / width) * step;
  return { box: { ...box, width: columns * cell, height: rows * cell }, columns, detail, solid };
}

function brightnessOf({ data, width, height }: Raster, [red, green, blue]: readonly number[]): Uint8Array {
  const page = 0.3 * red + 0.59 * green + 0.11 * blue;
  const light = new Uint8Array(width * height);
  for (let pixel = 0, at = 0; pixel < light.length; pixel++, at += 4)
    light[pixel] = page + ((0.3 * data[at] + 0.59 * data[at + 1] + 0.11 * data[at + 2] - page) * data[at + 3]) / 255;
  return light;
}
