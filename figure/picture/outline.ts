// From pixels to the artwork's outer edges: find the paper, mark what stands out from it, and trace round that.
import { contours } from "d3-contour";
import simplify from "simplify-js";
import type { Box, Point } from "../../src/problem/types.js";
import { channels, contrast, fromChannels, opposite } from "../color.js";
import type { Color } from "../model/settings.js";
import { findPaper, type Paper } from "./paper.js";
import { alphaAt, areAlike, colorAt, difference, type Raster, type Rgb } from "./raster.js";

/** Cells along the longer side. A raster of about twice as many pixels is enough. */
const CELLS = 400;
/** Text still reads on a wash of less than this difference, so labels may stand there. */
const WASH = 24;
/** The least difference that shows at all. */
const VISIBLE = 5;
/** WCAG's least contrast for text. */
const LEGIBLE = 4.5;
/** A piece no more than this many cells across is dust. */
const SPECK = 4;
/** How far, in cells, the simplified outline may leave the traced one. */
const TOLERANCE = 0.75;

/** For each cell, the greatest difference of its pixels with the paper. */
interface Grid {
  values: Uint8Array;
  width: number;
  height: number;
  /** Pixels along a cell. */
  step: number;
}

/**
 * The outer edges of what a picture shows, as polygons, for a raster that covers `box`. `page` is the colour behind it.
 * A picture is its box if it has no even paper, has nothing on it, or has a paper on which `ink` cannot be read.
 */
export function traceOutline(raster: Raster, box: Box, page: Color = "#ffffff", ink = opposite(page)): Point[][] {
  const { data, width, height } = raster;
  if (data.length !== 4 * width * height) {
    throw new RangeError(
      `A picture of ${width} by ${height} pixels has ${4 * width * height} bytes, not ${data.length}.`,
    );
  }
  const behind = channels(page);
  const paper = findPaper(raster, behind);
  // Pale labels are held to little more than they have on the page.
  const enough = Math.min(LEGIBLE, 0.75 * contrast(ink, page));
  const isWritable = paper !== null && contrast(ink, colorOf(paper, raster)) >= enough;
  const pieces = !isWritable ? [] : tracePieces(differenceGrid(raster, paper, behind), paper.grain);
  const whole: Point[] = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ];
  const place = (pixel: number, pixels: number, start: number, length: number): number =>
    Math.round(100 * (start + (pixel < pixels ? pixel / pixels : 1) * length)) / 100;
  return (pieces.length > 0 ? pieces : [whole]).map((piece) =>
    piece.map(([x, y]) => [place(x, width, box.x, box.width), place(y, height, box.y, box.height)]),
  );
}

function colorOf(paper: Paper, { width, height }: Raster): Color {
  return fromChannels(paper.at(width / 2, height / 2).map((value) => Math.max(0, Math.min(255, Math.round(value)))));
}

function differenceGrid(raster: Raster, paper: Paper, page: Rgb): Grid {
  const step = Math.max(1, Math.round(Math.max(raster.width, raster.height) / CELLS));
  const [width, height] = [Math.ceil(raster.width / step), Math.ceil(raster.height / step)];
  const values = new Uint8Array(width * height);
  for (let cell = 0; cell < values.length; cell++) {
    const left = (cell % width) * step;
    const top = Math.floor(cell / width) * step;
    const corner = top * raster.width + left;
    // The light hardly changes across a cell.
    const behind = paper.at(left, top);
    for (let y = top; y < top + step && y < raster.height; y++) {
      for (let x = left; x < left + step && x < raster.width; x++) {
        const pixel = y * raster.width + x;
        if ((pixel !== corner && areAlike(raster, pixel, corner)) || alphaAt(raster, x, y) === 0) continue;
        values[cell] = Math.max(values[cell], Math.min(255, difference(colorAt(raster, x, y, page), behind)));
      }
    }
  }
  return { values, width, height, step };
}

/** In pixels. Washes are left out, unless the artwork is little else. */
function tracePieces(grid: Grid, grain: number): Point[][] {
  const [firm, faint] = [WASH, VISIBLE].map((least) => silhouette(grid, Math.max(least, grain)));
  const { cells } = firm.area < 0.15 * faint.area ? faint : firm;
  const { coordinates } = contours().size([grid.width, grid.height]).smooth(false).contour(Array.from(cells), 0.5);
  return coordinates
    .map(([ring]) => ring.map(([x, y]) => ({ x, y })))
    .filter((ring) => extent(ring.map(({ x }) => x)) > SPECK || extent(ring.map(({ y }) => y)) > SPECK)
    .map((ring) => {
      // A hairline would be simplified to no polygon at all.
      const simple = simplify(ring, TOLERANCE, true);
      return (simple.length > 3 ? simple : simplify(ring, 0.25, true)).slice(1);
    })
    .map((ring) => ring.map(({ x, y }): Point => [x * grid.step, y * grid.step]));
}

/** 1 for the cells of more than this difference, and for all that they enclose. */
function silhouette({ values, width, height }: Grid, least: number): { cells: Uint8Array; area: number } {
  const cells = new Uint8Array(values.length).fill(1);
  let area = cells.length;
  const open: number[] = [];
  const reach = (cell: number): void => {
    if (cells[cell] === 0 || values[cell] > least) return;
    cells[cell] = 0;
    area--;
    open.push(cell);
  };
  for (let x = 0; x < width; x++) [x, (height - 1) * width + x].forEach(reach);
  for (let y = 0; y < height; y++) [y * width, (y + 1) * width - 1].forEach(reach);
  for (let cell = open.pop(); cell !== undefined; cell = open.pop()) {
    if (cell % width > 0) reach(cell - 1);
    if (cell % width < width - 1) reach(cell + 1);
    if (cell >= width) reach(cell - width);
    if (cell < cells.length - width) reach(cell + width);
  }
  return { cells, area };
}

function extent(values: number[]): number {
  return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
}
