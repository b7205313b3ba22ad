// The extent of one part of a picture, as a raster that says at once whether a box lies within it.
import { Silhouette } from "../../src/geometry/silhouette.js";
import type { Box, Ground, Point } from "../../src/problem/types.js";
import { boundsOf, contains, grow, squareAround } from "../geometry.js";
import { rasterize } from "./inside.js";

/** Cells along the longer side of a polygon. */
const CELLS = 160;

export interface Patch {
  bounds: Box;
  holds: (box: Box) => boolean;
}

/** `isIn` is asked about each cell of the bounds. */
function patchOf(bounds: Box, cell: number, isIn: (column: number, row: number) => boolean): Patch {
  const [columns, rows] = [Math.round(bounds.width / cell), Math.round(bounds.height / cell)];
  const cells = new Uint8Array(columns * rows);
  for (let at = 0; at < cells.length; at++) cells[at] = isIn(at % columns, Math.floor(at / columns)) ? 0 : 1;
  const { x, y, width, height } = bounds;
  const outside = new Silhouette({ x0: x, y0: y, x1: x + width, y1: y + height }, cell, columns, cells);
  return {
    bounds,
    holds: (box) =>
      contains(bounds, box) && outside.areaUnder(box.x, box.y, box.x + box.width, box.y + box.height) === 0,
  };
}

/** The area within some polygons. One that lies in another is a hole. */
export function patchWithin(rings: Point[][]): Patch | null {
  const { x, y, width, height } = boundsOf(rings.flat());
  if (!(width > 0 && height > 0)) return null;
  const cell = Math.max(width, height) / CELLS;
  const [columns, rows] = [Math.ceil(width / cell), Math.ceil(height / cell)];
  const bounds = { x, y, width: columns * cell, height: rows * cell };
  const cells = rasterize([{ rings, evenOdd: true }], bounds, columns, rows);
  return patchOf(bounds, cell, (column, row) => cells[(row + 1) * (columns + 2) + column + 1] === 1);
}

/**
 * The even stretch of the `artwork` round a point, as far as the nearest edges of the drawing. A `marker` that the
 * picture shows at the point is no edge. Null for a point on an edge or on the bare paper.
 */
export function patchRound(point: Point, ground: Ground, artwork: Patch | null, marker?: Box): Patch | null {
  const { box, columns, detail } = ground;
  const [cell, rows] = [box.width / columns, detail.length / columns];
  const covered = marker && grow(marker, 2 * cell);
  const reached = new Uint8Array(detail.length);
  const open: number[] = [];
  let [left, top, right, bottom] = [columns, rows, -1, -1];
  const enter = (x: number, y: number): void => {
    const at = y * columns + x;
    if (x < 0 || y < 0 || x >= columns || y >= rows || reached[at]) return;
    const spot = squareAround([box.x + (x + 0.5) * cell, box.y + (y + 0.5) * cell], 0);
    if ((detail[at] > 0 && !(covered && contains(covered, spot))) || artwork?.holds(spot) === false) return;
    reached[at] = 1;
    open.push(at);
  };
  enter(Math.floor((point[0] - box.x) / cell), Math.floor((point[1] - box.y) / cell));
  for (let at = open.pop(); at !== undefined; at = open.pop()) {
    const [x, y] = [at % columns, Math.floor(at / columns)];
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
    enter(x - 1, y);
    enter(x + 1, y);
    enter(x, y - 1);
    enter(x, y + 1);
  }
  if (right < 0) return null;
  const size = { width: (right - left + 1) * cell, height: (bottom - top + 1) * cell };
  const bounds = { x: box.x + left * cell, y: box.y + top * cell, ...size };
  return patchOf(bounds, cell, (column, row) => reached[(top + row) * columns + left + column] === 1);
}
