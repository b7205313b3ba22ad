import { foldName } from "../text/names.js";
import { type Column, findColumns, type Mapping, type Vocabulary } from "./columns.js";
import type { Grid } from "./grid.js";
import { TableError } from "./table-error.js";

/** `row` counts from 1, as a spreadsheet does. A column that the table lacks has empty cells. */
export type TableRow = Record<Column, string> & { row: number; cells: string[] };

export interface Table {
  separator: string;
  /** The columns that the header names, or undefined where there is no header. */
  header: Column[] | undefined;
  rows: TableRow[];
  places: ReadonlyMap<Column, number>;
  /** As they are written. Empty where there is no header. */
  headings: readonly string[];
  /** The places of the further columns, which stay with their terms. */
  kept: readonly number[];
}

/** A row of a grid, from 0. */
export interface HeaderRow {
  grid: Grid;
  index: number;
}

/** Titles may stand above the header, but no more than so many lines of them. */
const MOST_TITLES = 100;

/** The first row that names the most columns. One word is not enough: a label may well be "Name" or "X". */
export function findHeader(grids: Grid[], known: Vocabulary, mapping: Mapping): HeaderRow | undefined {
  let best: HeaderRow | undefined;
  let most = 1;
  for (const grid of grids) {
    const filled = [...grid.cells.keys()].filter((index) => grid.cells[index].some(Boolean));
    for (const index of filled.slice(0, MOST_TITLES)) {
      const { size } = findColumns(grid.cells[index], known, mapping);
      if (size > most) [best, most] = [{ grid, index }, size];
    }
  }
  // "x" beside "x (mm)" is one thing in two units, of which the first is taken.
  const names = best?.grid.cells[best.index].map((cell) => foldName(cell.replace(/^#/, ""))) ?? [];
  const twice = Object.keys(known).find((name) => !(name in mapping) && names.indexOf(name) < names.lastIndexOf(name));
  if (best && twice) throw new TableError(`Row ${best.index + 1} names the column "${twice}" twice.`);
  return best;
}

/** The rows below a header, or from the top if its index is -1, with each column taken from its place. */
export function tableOf({ grid, index }: HeaderRow, places: ReadonlyMap<Column, number>, width: number): Table {
  if (grid.misquoted !== undefined) {
    throw new TableError(`Row ${grid.misquoted + 1} has a quotation mark (") that is not closed where its cell ends.`);
  }
  const rows = grid.cells.flatMap((cells, at) =>
    at > index && cells.some(Boolean) ? [readRow(cells, at + 1, places, width)] : [],
  );
  if (rows.length === 0) throw new TableError(`The table ${index < 0 ? "is empty" : "has no rows below its header"}.`);
  const header = index < 0 ? undefined : [...places.keys()];
  return { separator: grid.separator, header, rows, places, headings: grid.cells[index] ?? [], kept: [] };
}

const EMPTY = {
  label: "",
  detail: "",
  number: "",
  x: "",
  y: "",
  width: "",
  height: "",
  group: "",
  order: "",
  side: "",
  translation: "",
  color: "",
  bold: "",
  italic: "",
  x2: "",
  y2: "",
};

function readRow(cells: string[], number: number, places: ReadonlyMap<Column, number>, width: number): TableRow {
  if (cells.slice(width).some(Boolean)) {
    throw new TableError(
      `Row ${number} has ${cells.length} cells, but the table has ${width} columns. ` +
        "Name each column in a header row, and put quotes round a cell that holds the separator.",
    );
  }
  const row: TableRow = { ...EMPTY, row: number, cells };
  for (const [column, place] of places) row[column] = cells[place] ?? "";
  return row;
}
