// Where a leader may start on a shape. The middle of its box will not do: for a C, that is not on the shape at all.
import { contours } from "d3-contour";
import simplify from "simplify-js";
import type { Box, Point } from "../../src/problem/types.js";
import { distance, toward } from "../geometry.js";

/** A filled area. */
export interface Region {
  rings: Point[][];
  evenOdd: boolean;
}

/** What a layer paints: areas, and open lines that are only stroked. */
export interface Shape {
  regions: Region[];
  lines: Point[][];
}

/** Along each side of the box. Few, since this runs on Figma's slow main thread. */
const CELLS = 28;
/** A grid with one empty cell all round. */
const STRIDE = CELLS + 2;
const MOST_POINTS = 5;
/** A further point lies at least this share as deep as the deepest. */
const DEEP_ENOUGH = 0.65;

/**
 * A few points well inside the part of a shape that lies in `box` and that none of `covers` hides, the best first and
 * the others spread out. Of a shape that is hidden altogether, they are points of the whole.
 */
export function insidePoints(shape: Shape, box: Box, covers: readonly Region[]): Point[] {
  const [cellWidth, cellHeight] = [box.width / CELLS, box.height / CELLS];
  const [filled, hidden] = [rasterize(shape.regions, box), rasterize(covers, box)];
  const depths = depthsOf(
    filled.map((value, cell) => value & ~hidden[cell]),
    cellWidth,
    cellHeight,
  );
  const deepest = Math.max(...depths);
  const cells = [...depths.keys()].filter((cell) => deepest > 0 && depths[cell] >= DEEP_ENOUGH * deepest);
  const pointOf = (cell: number): Point => [
    box.x + ((cell % STRIDE) - 0.5) * cellWidth,
    box.y + (Math.floor(cell / STRIDE) - 0.5) * cellHeight,
  ];
  // Along an even band many cells are as deep as any, and the one nearest the middle is best.
  const middle: Point = [box.x + box.width / 2, box.y + box.height / 2];
  const merit = (cell: number): number => depths[cell] - distance(pointOf(cell), middle) / 100;
  const inAreas = cells.sort((a, b) => merit(b) - merit(a)).map(pointOf);

  const isShown = ([x, y]: Point): boolean => {
    const [column, row] = [(x - box.x) / cellWidth, (y - box.y) / cellHeight].map((at) => Math.floor(at) + 1);
    return hidden[row * STRIDE + column] === 0;
  };
  const candidates = inAreas.length > 0 ? inAreas : shape.lines.flatMap(pointsAlong).filter(isShown);
  if (candidates.length === 0) return covers.length > 0 ? insidePoints(shape, box, []) : [];
  return spreadOut(candidates, Math.max(box.width, box.height) / 8);
}

/** The edges of the part of a shape that shows, roughly, and rather within it than beyond. */
export function visibleRegion(shape: Shape, box: Box, covers: readonly Region[]): Point[][] {
  const hidden = rasterize(covers, box);
  const cells = Array.from(rasterize(shape.regions, box), (value, cell) => value & ~hidden[cell]);
  const { coordinates } = contours().size([STRIDE, STRIDE]).contour(cells, 0.75);
  return coordinates
    .flat()
    .map((ring) =>
      simplify(
        ring.map(([x, y]) => ({ x, y })),
        0.2,
        true,
      )
        .slice(1)
        .map(({ x, y }): Point => [box.x + ((x - 1) * box.width) / CELLS, box.y + ((y - 1) * box.height) / CELLS]),
    )
    .filter(({ length }) => length > 2);
}

/** 1 for each cell whose middle is in a region, by scan lines. There is one more empty cell all round. */
export function rasterize(regions: readonly Region[], box: Box, across = CELLS, down = CELLS): Uint8Array {
  const cells = new Uint8Array((across + 2) * (down + 2));
  const firstCell = (at: number, count: number): number => Math.max(0, Math.min(count, Math.ceil(at * count - 0.5)));
  for (const { rings, evenOdd } of regions) {
    const rows: { column: number; turn: number }[][] = Array.from({ length: down }, () => []);
    for (const ring of rings) {
      ring.forEach(([x0, y0], at) => {
        const [x1, y1] = ring[(at + 1) % ring.length];
        const end = firstCell((Math.max(y0, y1) - box.y) / box.height, down);
        for (let row = firstCell((Math.min(y0, y1) - box.y) / box.height, down); row < end; row++) {
          const x = x0 + ((x1 - x0) * (box.y + ((row + 0.5) * box.height) / down - y0)) / (y1 - y0);
          rows[row].push({ column: firstCell((x - box.x) / box.width, across), turn: y1 > y0 ? 1 : -1 });
        }
      });
    }
    rows.forEach((crossings, row) => {
      const start = (row + 1) * (across + 2) + 1;
      let winding = 0;
      crossings
        .sort((a, b) => a.column - b.column)
        .forEach(({ column, turn }, at) => {
          if (evenOdd ? at % 2 === 1 : winding !== 0) cells.fill(1, start + crossings[at - 1].column, start + column);
          winding += turn;
        });
    });
  }
  return cells;
}

/** How far each cell is from an empty one: a chamfer distance transform, in one pass down and one back up. */
function depthsOf(cells: Uint8Array, across: number, down: number): number[] {
  const slant = Math.hypot(across, down);
  const depths = Array.from(cells, (cell) => (cell === 1 ? Infinity : 0));
  for (const step of [1, -1]) {
    for (let cell = step > 0 ? 0 : cells.length - 1; cell >= 0 && cell < cells.length; cell += step) {
      if (cells[cell] === 0) continue;
      const last = cell - step * STRIDE;
      const diagonal = Math.min(depths[last - 1], depths[last + 1]);
      depths[cell] = Math.min(depths[cell], depths[cell - step] + across, depths[last] + down, diagonal + slant);
    }
  }
  return depths;
}

/** From the middle of a line outward, short of its ends. */
function pointsAlong(line: readonly Point[]): Point[] {
  const lengths = line.slice(1).map((point, at) => distance(line[at], point));
  const total = lengths.reduce((a, b) => a + b, 0);
  return [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8].map((share) => {
    let [at, left] = [0, share * total];
    while (at < lengths.length - 1 && left > lengths[at]) left -= lengths[at++];
    return toward(line[at], line[at + 1], left);
  });
}

/** The first point, and then each time the one farthest from those taken. */
function spreadOut(candidates: readonly Point[], leastApart: number): Point[] {
  const taken = [candidates[0]];
  while (taken.length < MOST_POINTS) {
    const apart = candidates.map((point) => Math.min(...taken.map((other) => distance(point, other))));
    const farthest = Math.max(...apart);
    if (farthest <= leastApart) break;
    taken.push(candidates[apart.indexOf(farthest)]);
  }
  return taken;
}
