// From pixels to the solver's ground map: where the picture has edges, and where it is too strong for a label to stand.
import type { Box, Ground } from "../../src/problem/types.js";
import { channels } from "../color.js";
import type { Color } from "../model/settings.js";
import { findPaper, type Paper } from "./paper.js";
import { alphaAt, colorAt, difference, type Raster, type Rgb } from "./raster.js";

/** Cells along the longer side. A raster of about twice as many pixels is enough. */
const CELLS = 400;
/** A change of brightness, from 0 to 255 and within two pixels, that shows as an edge. */
const EDGE = 20;
/** An edge that is stronger than this spoils the letters that lie on it. */
const BOLD = 64;
/** A colour within this difference from the paper is a wash. */
const PALE = 64;

interface Cells {
  /** Pixels along a cell. */
  step: number;
  columns: number;
  detail: Uint8Array;
  solid: Uint8Array;
}

/** For a raster that covers `box`, in front of a page of this colour. On a picture without paper, all that is calm is free. */
export function groundMapOf(raster: Raster, box: Box, page: Color): Ground {
  const { width, height } = raster;
  const behind = channels(page);
  const paper = findPaper(raster, behind);
  const step = Math.max(1, Math.round(Math.max(width, height) / CELLS));
  const [columns, rows] = [Math.ceil(width / step), Math.ceil(height / step)];
  const cells = { step, columns, detail: new Uint8Array(columns * rows), solid: new Uint8Array(columns * rows) };
  const grain = paper?.grain ?? 0;
  markEdges(cells, brightnessOf(raster, behind), width, Math.max(EDGE, grain), paper ? Math.max(BOLD, grain) : EDGE);
  if (paper) markColour(cells, raster, behind, paper);
  const cell = (box.width / width) * step;
  return {
    box: { ...box, width: columns * cell, height: rows * cell },
    columns,
    detail: cells.detail,
    solid: cells.solid,
  };
}

function markEdges(
  { step, columns, detail, solid }: Cells,
  light: Uint8Array,
  width: number,
  edge: number,
  bold: number,
): void {
  const height = light.length / width;
  const share = Math.floor(255 / step ** 2);
  // The inside of a narrow line is even, but a leader that runs there is lost in it.
  const reach = 2 * step;
  const far = reach * width;
  for (let y = 0; y < height; y++) {
    const [above, below] = [y > 0 ? width : 0, y < height - 1 ? width : 0];
    const [row, isInner] = [Math.floor(y / step) * columns, y >= reach && y < height - reach];
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const own = light[at];
      const across = Math.abs(light[x < width - 1 ? at + 1 : at] - light[x > 0 ? at - 1 : at]);
      const change = Math.max(across, Math.abs(light[at + below] - light[at - above]));
      const isDetail =
        change > edge ||
        (x >= reach &&
          x < width - reach &&
          Math.abs(own - light[at - reach]) > edge &&
          Math.abs(own - light[at + reach]) > edge) ||
        (isInner && Math.abs(own - light[at - far]) > edge && Math.abs(own - light[at + far]) > edge);
      if (!isDetail) continue;
      detail[row + Math.floor(x / step)] += share;
      if (change > bold) solid[row + Math.floor(x / step)] = 1;
    }
  }
}

/** A cell is solid too if its first pixel is stronger than a wash. */
function markColour({ step, columns, solid }: Cells, raster: Raster, behind: Rgb, paper: Paper): void {
  const pale = Math.max(PALE, paper.grain);
  for (let y = 0, cell = 0; y < raster.height; y += step) {
    for (let x = 0; x < columns * step; x += step, cell++) {
      if (solid[cell] || alphaAt(raster, x, y) === 0) continue;
      if (difference(colorAt(raster, x, y, behind), paper.at(x, y)) > pale) solid[cell] = 1;
    }
  }
}

function brightnessOf({ data, width, height }: Raster, [red, green, blue]: readonly number[]): Uint8Array {
  const page = 0.3 * red + 0.59 * green + 0.11 * blue;
  const light = new Uint8Array(width * height);
  for (let pixel = 0, at = 0; pixel < light.length; pixel++, at += 4)
    light[pixel] = page + ((0.3 * data[at] + 0.59 * data[at + 1] + 0.11 * data[at + 2] - page) * data[at + 3]) / 255;
  return light;
}
