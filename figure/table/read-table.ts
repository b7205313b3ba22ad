import Papa from "papaparse";
import { foldName } from "../text/names.js";
import { cleanText } from "./names.js";
import { TableError } from "./table-error.js";

const COLUMNS = ["label", "x", "y", "group", "order", "side", "translation"] as const;
export type Column = (typeof COLUMNS)[number];

/** Headings that stand in for a column whose own name is not in the header. */
const SYNONYMS: Partial<Record<Column, string[]>> = {
  label: ["labels", "term", "name", "text", "old", "old wording"],
  translation: ["new", "new wording"],
  group: ["groups"],
};

/** In the order in which they are believed: a tab is never part of a name or a number, and a comma often is. */
const SEPARATORS = ["\t", ";", ","];

/** `row` counts from 1, as a spreadsheet does. A column that the table lacks has empty cells. */
export type Row = Record<Column, string> & { row: number };

export interface Table {
  separator: string;
  /** The columns that the header names, or undefined where there is no header. */
  header: Column[] | undefined;
  rows: Row[];
}

interface Grid {
  separator: string;
  cells: string[][];
  /** The first row with a misplaced quote, from 0. */
  misquoted: number | undefined;
}

/** Finds the separator and the header, and reads the rows below it. Without a header the columns are `assumed`. */
export function readTable(text: string, assumed: Column[]): Table {
  const plain = text
    .replace(/^\uFEFF/, "")
    .replace(/\r\n?/g, "\n")
    .replace(/^(```\w*|"?sep=."?) *$/gim, "");
  const grids = SEPARATORS.map((separator) => split(plain, separator));
  const header = findHeader(grids);
  const grid = header?.grid ?? grids.find(dividesMostRows) ?? grids[0];
  if (grid.misquoted !== undefined) {
    throw new TableError(`Row ${grid.misquoted + 1} has a quotation mark (") that is not closed where its cell ends.`);
  }

  const columns = header?.columns ?? assumed;
  const rows = grid.cells.flatMap((cells, index) =>
    index > (header?.index ?? -1) && cells.some(Boolean) ? [readRow(cells, index + 1, columns)] : [],
  );
  if (rows.length === 0) throw new TableError(`The table ${header ? "has no rows below its header" : "is empty"}.`);
  return { separator: grid.separator, header: header?.columns.filter((column) => column !== undefined), rows };
}

function split(text: string, separator: string): Grid {
  // People put a space after a separator, which would hide from the parser that the next cell is quoted.
  const quoted = new RegExp(`(^|${separator}) *("(?:[^"]|"")*")`, "gm");
  const { data, errors } = Papa.parse<string[]>(text.replace(quoted, "$1$2"), { delimiter: separator, newline: "\n" });
  return { separator, cells: data.map((cells) => cells.map(cleanText)), misquoted: errors[0]?.row };
}

function dividesMostRows({ cells }: Grid): boolean {
  const filled = cells.filter((row) => row.some(Boolean));
  return 2 * filled.filter((row) => row.length > 1).length >= filled.length;
}

interface Header {
  grid: Grid;
  index: number;
  /** For each cell, the column that it names. */
  columns: (Column | undefined)[];
}

/** The first row that names the most columns. One word is not enough: a label may well be "Name" or "X". */
function findHeader(grids: Grid[]): Header | undefined {
  let best: Header | undefined;
  let most = 1;
  for (const grid of grids) {
    for (const [index, cells] of grid.cells.entries()) {
      const columns = nameColumns(cells);
      const count = new Set(columns.filter(Boolean)).size;
      if (count > most) [best, most] = [{ grid, index, columns }, count];
    }
  }
  const twice = best?.columns.find((column, index, all) => column && all.indexOf(column) < index);
  if (best && twice) throw new TableError(`Row ${best.index + 1} names the column "${twice}" twice.`);
  return best;
}

function nameColumns(cells: string[]): (Column | undefined)[] {
  const headings = cells.map((cell) => foldName(cell.replace(/^#|[([].*[)\]]$/g, "")));
  const columns = headings.map((heading) => COLUMNS.find((column) => column === heading));
  for (const column of COLUMNS) {
    const synonym = SYNONYMS[column]?.find((name) => headings.includes(name));
    if (synonym && !columns.includes(column)) columns[headings.indexOf(synonym)] = column;
  }
  return columns;
}

function readRow(cells: string[], number: number, columns: (Column | undefined)[]): Row {
  if (cells.slice(columns.length).some(Boolean)) {
    throw new TableError(
      `Row ${number} has ${cells.length} cells, but the table has ${columns.length} columns. ` +
        "Name each column in a header row, and put quotes round a cell that holds the separator.",
    );
  }
  const row: Row = { row: number, label: "", x: "", y: "", group: "", order: "", side: "", translation: "" };
  for (const [index, column] of columns.entries()) if (column) row[column] = cells[index] ?? "";
  return row;
}

/** Refuses a table whose header lacks one of these columns. */
export function requireColumns({ header }: Table, ...columns: Column[]): void {
  const missing = columns.find((column) => header?.includes(column) === false);
  if (missing) throw new TableError(`The header has no "${missing}" column; it names ${header?.join(", ")}.`);
}
