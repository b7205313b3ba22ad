// How much of the picture lies under a box.
import type { Box, Ground, Point } from "../../src/problem/types.js";
import { distance, toward } from "../geometry.js";
import type { SceneShape } from "../scene/scene.js";
import { segmentsOf } from "../segments.js";

/** Each gives an area. */
export interface Ink {
  edges: (box: Box) => number;
  solid: (box: Box) => number;
}

const CELLS = 400;

export function inkOf(ground: Ground): Ink {
  return { edges: areaUnder(ground, ground.detail), solid: areaUnder(ground, ground.solid) };
}

/** By a summed-area table. */
function areaUnder({ box: extent, columns }: Ground, cells: ArrayLike<number>): (box: Box) => number {
  const [rows, cell, stride] = [cells.length / columns, extent.width / columns, columns + 1];
  const sums = new Uint32Array(stride * (rows + 1));
  for (let row = 0; row < rows; row++) {
    for (let column = 0, inRow = 0; column < columns; column++) {
      if (cells[row * columns + column] > 0) inRow++;
      sums[(row + 1) * stride + column + 1] = sums[row * stride + column + 1] + inRow;
    }
  }
  const line = (at: number, most: number): number => Math.max(0, Math.min(most, Math.round(at / cell)));
  return ({ x, y, width, height }) => {
    const [left, right] = [line(x - extent.x, columns), line(x + width - extent.x, columns)];
    const [top, bottom] = [line(y - extent.y, rows) * stride, line(y + height - extent.y, rows) * stride];
    return (sums[bottom + right] - sums[bottom + left] - sums[top + right] + sums[top + left]) * cell * cell;
  };
}

/** The outlines of the shapes, for a host that has no pixels. */
export function groundOfShapes(shapes: readonly SceneShape[], page: Box): Ground {
  const cell = Math.max(page.width, page.height) / CELLS;
  const [columns, rows] = [Math.ceil(page.width / cell), Math.ceil(page.height / cell)];
  const detail = new Uint8Array(columns * rows);
  const mark = ([x, y]: Point): void => {
    const [column, row] = [Math.floor((x - page.x) / cell), Math.floor((y - page.y) / cell)];
    if (column >= 0 && column < columns && row >= 0 && row < rows) detail[row * columns + column] = 255;
  };
  for (const { points, closed } of shapes.flatMap(({ subpaths }) => subpaths)) {
    for (const [from, to] of segmentsOf(closed ? [...points, points[0]] : points)) {
      const length = distance(from, to);
      const step = Math.max(cell, length / (4 * CELLS));
      for (let along = 0; along < length; along += step) mark(toward(from, to, along));
    }
  }
  return { box: { ...page, width: columns * cell, height: rows * cell }, columns, detail, solid: detail };
}
