// Where a point list's header is, and what belongs to it.
import { type Mapping, POINT_WORDS } from "./columns.js";
import { dividesMostRows, type Grid, gridsOf, spacedGrid } from "./grid.js";
import { findHeader, type HeaderRow } from "./read-table.js";
import { isCoordinate } from "./units.js";

/** TrackMate writes this many rows of names and units below its header. */
const MOST_SUBHEADERS = 3;

/** The first row that could hold a label and a point, or -1. */
function firstFull({ cells }: Grid): number {
  return cells.findIndex((row) => row.filter(Boolean).length >= 3);
}

/** R leaves out the heading of its row names, so that its header is one cell short. */
function withRowNames({ grid, index }: HeaderRow): HeaderRow {
  const headings = grid.cells[index];
  const rows = grid.cells.slice(index + 1).filter((row) => row.some(Boolean));
  // Between commas or semicolons, a cell too many is more likely a label that lacks its quotes.
  const isShort = /\s/.test(grid.separator) && rows.every((row) => row.length === headings.length + 1 && row.at(-1));
  if (!isShort) return { grid, index };
  return { grid: { ...grid, cells: grid.cells.map((row) => (row === headings ? ["", ...row] : row)) }, index };
}

/** Where no row is known for a header, the first full one is taken for it unless it holds a point. */
export function locateHeader(text: string, mapping: Mapping): HeaderRow {
  const grids = gridsOf(text);
  const { color, bold, italic, width, height, x2, y2, detail, number, ...telling } = POINT_WORDS;
  // Any row has a third cell, so a column that is given by its place does not tell a header.
  const named = Object.fromEntries(Object.entries(mapping).filter(([, wanted]) => !/^\d+$/.test(wanted)));
  const grid = grids.find(dividesMostRows) ?? spacedGrid(text);
  const header =
    findHeader(grids, telling, named) ?? (grids.includes(grid) ? undefined : findHeader([grid], telling, named));
  if (header) return withRowNames(header);

  const holdsPoint = (cells: string[]): boolean =>
    isCoordinate(cells[/^\d+$/.test(mapping.x ?? "") ? Number(mapping.x) - 1 : 1]);
  const index = Math.max(firstFull(grid), 0);
  const first = grid.cells[index] ?? [];
  if (holdsPoint(first) || !first.some(Boolean)) return { grid, index: -1 };
  // Spaces part the columns only of what is plainly a table.
  return { grid: grids.includes(grid) ? grid : grids[0], index };
}

/** The rows below a header that go on with it, and have words but no digits in the columns of x and y. */
export function subheadersOf(below: readonly string[][], x: number, y: number): string[][] {
  const end = below.findIndex((cells) => ![x, y].every((place) => /^\D+$/.test(cells[place] ?? "")));
  return end <= MOST_SUBHEADERS ? below.slice(0, Math.max(end, 0)) : [];
}
