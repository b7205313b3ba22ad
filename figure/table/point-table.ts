// Finds the columns of a point list, be it written by hand or exported by ImageJ, QuPath, napari, KiCad and their like.
import { listed } from "../../src/explain/wording.js";
import { type Column, findColumns, type Mapping, POINT_WORDS } from "./columns.js";
import { tidyText, unpacked } from "./grid.js";
import { locateHeader, subheadersOf } from "./point-header.js";
import { findLabels, type Labels, rowNumbers } from "./point-labels.js";
import { type HeaderRow, type Table, tableOf } from "./read-table.js";
import { ColumnsError, TableError } from "./table-error.js";
import { isCoordinate, withUnit } from "./units.js";

export interface PointTable extends Table {
  /** The header as it is written, or the assumed one. */
  headings: string[];
  places: Map<Column, number>;
  notices: string[];
}

export const ASSUMED = ["label", "x", "y", "group", "order", "side"];
const NEEDED = ["label", "x", "y"] as const;
/** As a label's column: the rows are numbered from 1. */
const ROW_NUMBERS = "#";
const MOST_NAMED = 24;

function assumedHeadings(cells: readonly string[][], mapping: Mapping): string[] {
  const rows = cells.filter((row) => row.some(Boolean));
  const longest = rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (longest === 2 && rows.flat().every(isCoordinate)) return ["x", "y"];
  // Once some columns are given by their place, nothing is assumed of those after label, x and y.
  return Object.keys(mapping).length > 0 ? Array.from({ length: longest }, (_, at) => NEEDED[at] ?? "") : ASSUMED;
}

function refuseUnfound({ index }: HeaderRow, headings: string[], found: Map<Column, unknown>, mapping: Mapping): void {
  for (const [column, wanted] of Object.entries(mapping)) {
    if (wanted === "" || found.has(column as Column) || (column === "label" && wanted === ROW_NUMBERS)) continue;
    const has = index < 0 ? "has no header" : `has ${listed(headings.filter(Boolean), String, MOST_NAMED)}`;
    throw new TableError(`There is no column "${wanted}" to take for ${column}. The table ${has}.`);
  }
}

function refusal({ index }: HeaderRow, headings: string[], missing: readonly string[]): ColumnsError {
  const names = headings.filter(Boolean).map((heading) => heading.slice(0, 60));
  const found = names.length > MOST_NAMED ? listed(names, String, MOST_NAMED) : names.join(", ");
  return new ColumnsError(
    missing.length === NEEDED.length
      ? `Row ${index + 1} is neither a header of label, x and y, nor a label with its x and y. It names ${found}.`
      : `The header has no ${missing.map((column) => `"${column}"`).join(" or ")} column; it names ${found}.`,
    missing,
  );
}

export function readPointTable(text: string, mapping: Mapping): PointTable {
  const header = locateHeader(tidyText(text), mapping);
  const { grid, index } = header;
  const [headings, ...below] =
    index < 0 ? [assumedHeadings(grid.cells, mapping), ...grid.cells] : unpacked(grid.cells.slice(index));
  const found = findColumns(headings, POINT_WORDS, mapping);
  refuseUnfound(header, headings, found, mapping);
  const places = new Map([...found].flatMap(([column, [place]]) => (column === "label" ? [] : [[column, place]])));
  const [x, y] = [places.get("x"), places.get("y")];
  const named = found.get("label") ?? [];
  const isLabeled = named.length > 0 || mapping.label === ROW_NUMBERS;
  if (x === undefined || y === undefined) {
    const missing = NEEDED.filter((column) => (column === "label" ? !isLabeled : !places.has(column)));
    throw refusal(header, headings, missing);
  }

  const subheaders = index < 0 ? [] : subheadersOf(below, x, y);
  const rows = below.slice(subheaders.length).filter((cells) => cells.some(Boolean));
  const labels: Labels | undefined =
    mapping.label === ROW_NUMBERS
      ? { texts: rowNumbers(rows) }
      : mapping.label
        ? { texts: rows.map((cells) => cells[named[0]] ?? "") }
        : findLabels(headings, rows, named, [...places.values()]);
  if (labels === undefined) throw refusal(header, headings, ["label"]);

  const cells = [...grid.cells.slice(0, index + 1), ...below];
  const last = index + subheaders.length;
  const table = tableOf(
    { grid: { ...grid, cells }, index: last },
    new Map([["label", -1], ...places]),
    headings.length,
  );
  const units = subheaders.at(-1) ?? [];
  return {
    ...table,
    rows: table.rows.map((row, at) => ({ ...row, label: labels.texts[at] })),
    headings: headings.map((heading, place) => withUnit(heading, units[place])),
    places,
    notices: [
      ...(last > index ? [`The header is taken to go on to row ${last + 1}, as there is no point in it.`] : []),
      ...(labels.notice ? [labels.notice] : []),
      ...(headings === ASSUMED && labels.texts.every(isCoordinate) && labels.texts.some((text) => /[.,]/.test(text))
        ? ["The table has no header, so its first column is taken for labels, and the next two for x and y."]
        : []),
    ],
  };
}
