// Finds the columns of a point list, be it written by hand or exported by ImageJ, QuPath, napari, KiCad and their like.
import { listed } from "../../src/explain/wording.js";
import { type Column, findColumns, type Mapping, nameIn, POINT_WORDS } from "./columns.js";
import { dividesMostRows, gridsOf, plainText, spacedGrid, unpacked } from "./grid.js";
import { isNumber } from "./numbers.js";
import { findHeader, type Header, type Table, tableOf } from "./read-table.js";
import { ColumnsError, TableError } from "./table-error.js";
import { splitCell } from "./units.js";

export interface PointTable extends Table {
  /** The header as it is written, or the assumed one. */
  headings: string[];
  places: Map<Column, number>;
  notices: string[];
}

const ASSUMED = ["label", "x", "y", "group", "order", "side"];
const NEEDED = ["label", "x", "y"] as const;
/** As a label's column: the rows are numbered from 1. */
const ROW_NUMBERS = "#";
const MOST_NAMED = 24;

/** ImageJ's "Label" is the name of the image, and then that of the selection if it has one. */
const IMAGE_NAME = /^[^:]*\.(tiff?|png|jpe?g|gif|bmp|czi|lif|nd2|dcm)(:|$)/i;

function isCoordinate(cell: string | undefined): boolean {
  return isNumber(splitCell(cell ?? "").number);
}

/** Where no row is known for a header, the first full one is taken for it unless it holds a point. */
function locateHeader(text: string, mapping: Mapping): Header {
  const grids = gridsOf(text);
  const { color, bold, italic, ...telling } = POINT_WORDS;
  // Any row has a third cell, so a column that is given by its place does not tell a header.
  const named = Object.fromEntries(Object.entries(mapping).filter(([, wanted]) => !/^\d+$/.test(wanted)));
  const divided = grids.find(dividesMostRows);
  const header =
    findHeader(grids, telling, named) ?? (divided ? undefined : findHeader([spacedGrid(text)], telling, named));
  if (header) return header;

  const grid = divided ?? grids[0];
  const widths = grid.cells.map((cells) => cells.filter(Boolean).length);
  const index = Math.max(
    widths.findIndex((width) => width >= NEEDED.length),
    0,
  );
  const first = grid.cells[index] ?? [];
  const x = first[/^\d+$/.test(mapping.x ?? "") ? Number(mapping.x) - 1 : 1];
  return { grid, index: isCoordinate(x) || !first.some(Boolean) ? -1 : index };
}

/** A column that counts the rows: ImageJ and pandas leave its heading empty. */
function counterIn(headings: readonly string[]): number[] {
  return headings.flatMap((heading, place) =>
    /^(id|index|no|nr|number)$/.test(nameIn(heading)) || (place === 0 && nameIn(heading) === "") ? place : [],
  );
}

function refusal({ index }: Header, headings: string[], places: ReadonlyMap<Column, unknown>): ColumnsError {
  const missing = NEEDED.filter((column) => !places.has(column));
  const names = headings.filter(Boolean).map((heading) => heading.slice(0, 60));
  const found = names.length > MOST_NAMED ? listed(names, String, MOST_NAMED) : names.join(", ");
  return new ColumnsError(
    places.size === 0
      ? `Row ${index + 1} is neither a header of label, x and y, nor a label with its x and y. It names ${found}.`
      : `The header has no ${missing.map((column) => `"${column}"`).join(" or ")} column; it names ${found}.`,
    missing,
  );
}

export function readPointTable(text: string, mapping: Mapping): PointTable {
  const header = locateHeader(plainText(text), mapping);
  const { grid, index } = header;
  const isMapped = Object.keys(mapping).length > 0;
  const longest = grid.cells.reduce((most, cells) => Math.max(most, cells.length), 0);
  // Once some columns are given by their place, nothing is assumed of those after label, x and y.
  const assumed = isMapped ? Array.from({ length: longest }, (_, place) => NEEDED[place] ?? "") : ASSUMED;
  const [headings, ...below] = index < 0 ? [assumed, ...grid.cells] : unpacked(grid.cells.slice(index));
  const rows = below.filter((cells) => cells.some(Boolean));
  const found = findColumns(headings, POINT_WORDS, mapping);
  const isNumbered = mapping.label === ROW_NUMBERS;
  for (const [column, wanted] of Object.entries(mapping)) {
    if (wanted === "" || found.has(column as Column) || (column === "label" && isNumbered)) continue;
    const has = index < 0 ? "has no header" : `has ${listed(headings.filter(Boolean), String, MOST_NAMED)}`;
    throw new TableError(`There is no column "${wanted}" to take for ${column}. The table ${has}.`);
  }

  const named = found.get("label") ?? [];
  const counters = mapping.label === undefined && index >= 0 ? counterIn(headings) : [];
  const isImageJ = counters[0] === 0 && rows.every((cells) => IMAGE_NAME.test(cells[named[0]] ?? ""));
  const labelIn = (cell = ""): string => (isImageJ ? cell.replace(IMAGE_NAME, "") : cell);
  const candidates = [...named, ...counters];
  const label = candidates.find((place) => rows.some((cells) => labelIn(cells[place]))) ?? candidates.at(0);
  if (label !== undefined || isNumbered) found.set("label", [label ?? -1]);
  if (NEEDED.some((column) => !found.has(column))) throw refusal(header, headings, found);

  const places = new Map([...found].map(([column, [place]]) => [column, place]));
  const cells = [...grid.cells.slice(0, index + 1), ...below];
  const table = tableOf({ grid: { ...grid, cells }, index }, places, headings.length);
  const isWords = (place: number): boolean => rows.every((row) => row[place] && !isCoordinate(row[place]));
  const unread = headings.filter((_, place) => ![...places.values(), ...named].includes(place) && isWords(place));
  const isCounted = label !== undefined && counters.includes(label) && unread.length > 0;
  return {
    ...table,
    rows: table.rows.map((row, at) => ({ ...row, label: isNumbered ? `${at + 1}` : labelIn(row.label) })),
    headings,
    places,
    notices: isCounted ? [`The labels are taken from column ${label + 1}, and not from ${listed(unread)}.`] : [],
  };
}
