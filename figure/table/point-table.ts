// Finds the columns of a point list, be it written by hand or exported by ImageJ, QuPath, napari, KiCad and their like.
import { listed } from "../../src/explain/wording.js";
import { type Column, findColumns, type Mapping, placeOf, POINT_WORDS } from "./columns.js";
import { tidyText, unpacked } from "./grid.js";
import { locateHeader, subheadersOf } from "./point-header.js";
import { findLabels, type Labels, rowNumbers } from "./point-labels.js";
import { type HeaderRow, type Table, tableOf } from "./read-table.js";
import { areItemNumbers, likelyNames } from "./roles.js";
import { ColumnsError, TableError } from "./table-error.js";
import { isCoordinate, withUnit } from "./units.js";

export interface PointTable extends Table {
  /** The header as it is written, or the assumed one. */
  headings: string[];
  places: Map<Column, number>;
  notices: string[];
}

/** Columns that play no part in the drawing, each by its heading or its place from 1. Any other is kept. */
export interface SetAside {
  keep?: string[];
  ignore?: string[];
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

function noSuchColumn({ index }: HeaderRow, headings: string[], wanted: string, purpose: string): TableError {
  const has = index < 0 ? "has no header" : `has ${listed(headings.filter(Boolean), String, MOST_NAMED)}`;
  return new TableError(`There is no column "${wanted}" to ${purpose}. The table ${has}.`);
}

function refuseUnfound(header: HeaderRow, headings: string[], found: Map<Column, unknown>, mapping: Mapping): void {
  for (const [column, wanted] of Object.entries(mapping)) {
    if (wanted === "" || found.has(column as Column) || (column === "label" && wanted === ROW_NUMBERS)) continue;
    throw noSuchColumn(header, headings, wanted, `take for ${column}`);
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

export function readPointTable(text: string, mapping: Mapping, aside: SetAside): PointTable {
  const header = locateHeader(tidyText(text), mapping);
  const { grid, index } = header;
  const [headings, ...below] =
    index < 0 ? [assumedHeadings(grid.cells, mapping), ...grid.cells] : unpacked(grid.cells.slice(index));
  const [keep, ignore] = (["keep", "ignore"] as const).map((role) =>
    (aside[role] ?? []).map((wanted) => {
      const place = placeOf(wanted, headings);
      if (place < 0) throw noSuchColumn(header, headings, wanted, role);
      return place;
    }),
  );
  const offered = headings.map((heading, at) => (keep.includes(at) || ignore.includes(at) ? "" : heading));
  const found = findColumns(offered, POINT_WORDS, mapping);
  refuseUnfound(header, headings, found, mapping);
  const places = new Map<Column, number>(
    [...found].flatMap(([column, [place]]) => (column === "label" ? [] : [[column, place]])),
  );
  const [x, y] = [places.get("x"), places.get("y")];
  const named = found.get("label") ?? [];
  const isLabeled = named.length > 0 || mapping.label === ROW_NUMBERS;
  if (x === undefined || y === undefined) {
    const missing = NEEDED.filter((column) => (column === "label" ? !isLabeled : !places.has(column)));
    throw refusal(header, headings, missing);
  }

  const subheaders = index < 0 ? [] : subheadersOf(below, x, y);
  const rows = below.slice(subheaders.length).filter((cells) => cells.some(Boolean));
  const cellsOf = (place: number): string[] => rows.map((cells) => cells[place] ?? "");
  if (!mapping.number && !areItemNumbers(cellsOf(places.get("number") ?? -1))) places.delete("number");
  const taken = [...places.values(), ...keep, ...ignore];
  const free = [...headings.keys()].filter((place) => !taken.includes(place));
  const likely = likelyNames(headings, free);
  const labels: Labels | undefined =
    mapping.label === ROW_NUMBERS
      ? { texts: rowNumbers(rows) }
      : mapping.label
        ? { texts: cellsOf(named[0]) }
        : (findLabels(headings, rows, named, taken) ?? (likely < 0 ? undefined : { texts: cellsOf(likely) }));
  if (labels === undefined) throw refusal(header, headings, ["label"]);

  const cells = [...grid.cells.slice(0, index + 1), ...below];
  const last = index + subheaders.length;
  const table = tableOf(
    { grid: { ...grid, cells }, index: last },
    new Map([["label", -1], ...places]),
    headings.length,
  );
  const source = [...named, ...free].find((place) => cellsOf(place).every((cell, at) => cell === labels.texts[at]));
  places.set("label", source ?? -1);
  const units = subheaders.at(-1) ?? [];
  return {
    ...table,
    rows: table.rows.map((row, at) => ({ ...row, label: labels.texts[at] })),
    headings: headings.map((heading, place) => withUnit(heading, units[place])),
    places,
    kept: [...keep, ...free.filter((place) => place !== source)].sort((a, b) => a - b),
    notices: [
      ...(last > index ? [`The header is taken to go on to row ${last + 1}, as there is no point in it.`] : []),
      ...(labels.notice ? [labels.notice] : []),
      ...(headings === ASSUMED && labels.texts.every(isCoordinate) && labels.texts.some((text) => /[.,]/.test(text))
        ? ["The table has no header, so its first column is taken for labels, and the next two for x and y."]
        : []),
    ],
  };
}
