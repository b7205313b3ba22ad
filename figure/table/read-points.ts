import { SIDES } from "../../src/problem/sides.js";
import type { Point, Side } from "../../src/problem/types.js";
import { fromChannels } from "../color.js";
import { readColor } from "../css-color.js";
import type { Size } from "../geometry.js";
import type { Color } from "../model/settings.js";
import { foldName } from "../text/names.js";
import { type Mapping, nameIn } from "./columns.js";
import { numberReader } from "./number-reader.js";
import { ASSUMED, type PointTable, readPointTable, type SetAside } from "./point-table.js";
import type { TableRow } from "./read-table.js";
import { type Styling, termsOf, type TermRow } from "./read-terms.js";
import { ColumnsError, TableError } from "./table-error.js";
import { isCoordinate, splitCell, splitHeading, unitNamed } from "./units.js";

export interface PlacedRow extends TermRow {
  x: number;
  y: number;
  /** Where the cell or its heading states one. */
  xUnit?: string;
  yUnit?: string;
  /** Where the table has a width and a height for every row. They are in the units of x and y. */
  size?: Size;
  /** The other end of a span, in the units of x and y. */
  spanTo?: { x: number; y: number };
  /** The edges of the part, where the file draws them. */
  region?: Point[][];
  side: Side | undefined;
  color?: Color;
  bold?: boolean;
  italic?: boolean;
}

export interface PointList {
  points: PlacedRow[];
  /** Whether it places the parts of a circuit board. Such lists are in millimetres, with a y that grows upward. */
  isBoard: boolean;
  /** Whether any number has its unit beside it, as in "25%". */
  hasUnitsInCells: boolean;
  /** Guesses that the user should check. */
  notices: string[];
}

export type PointOptions = SetAside & Pick<Styling, "markup">;

/** Reads a table of `label, x, y`, with `group`, `order`, `side`, `color`, `bold` and `italic` if it has them. */
export function readPoints(text: string, mapping: Mapping = {}, options: PointOptions = {}): PointList {
  const table = readPointTable(text, mapping, options);
  try {
    return pointsOf(table, text, mapping, options);
  } catch (error) {
    // "Order #" may be a purchase order. A column that only resembles one of ours is left out if it does not fit.
    for (const column of ["order", "side"] as const) {
      const heading = table.headings[table.places.get(column) ?? -1];
      const isGuess = heading !== undefined && !(column in mapping) && foldName(heading) !== column;
      if (!isGuess || !(error instanceof TableError) || !error.message.includes(`: ${column} is `)) continue;
      const list = readPoints(text, { ...mapping, [column]: "" }, options);
      return { ...list, notices: [...list.notices, `${error.message} The column "${heading}" is ignored.`] };
    }
    if (!(error instanceof TableError) || table.header || Object.keys(mapping).length > 0) throw error;
    const assumption = `With no header, the columns are taken to be ${ASSUMED.join(", ")}.`;
    throw new ColumnsError(`${error.message} ${assumption}`, []);
  }
}

function pointsOf(table: PointTable, text: string, mapping: Mapping, styling: Styling): PointList {
  const isBoard = isPlacementFile(table);
  // KiCad's "Side" is the face of the board.
  const hasFaces =
    isBoard && mapping.side === undefined && table.rows.every(({ side }) => /^(top|bottom|)$/i.test(side));
  const hasSpans = table.places.has("x2") && table.places.has("y2");
  const hasSizes = table.rows.every(({ width, height }) => isCoordinate(width) && isCoordinate(height));
  const isFiji = isRoiList(table);
  const rows = table.rows.map((row) => {
    const [x, y, x2, y2, width, height] = [row.x, row.y, row.x2, row.y2, row.width, row.height].map(
      (cell) => splitCell(cell).number,
    );
    const unset = (cell: string): string => (isFiji && cell === "none" ? "" : cell);
    return { ...row, x, y, x2, y2, width, height, group: unset(row.group), color: unset(row.color) };
  });
  const readNumber = numberReader({ ...table, rows }, ["x", "y", "x2", "y2"]);
  // Sizes are often not wanted, so one that can be read in two ways is no reason to refuse the table.
  const sizes = hasSizes ? sizesOf(rows, readNumber) : undefined;
  const stated = /^## Unit = (\w+)/m.exec(text)?.[1];
  const unitOf = (row: TableRow, axis: "x" | "y"): string | undefined =>
    splitCell(row[axis]).unit ??
    splitHeading(table.headings[table.places.get(axis) ?? 0]).unit ??
    (stated && unitNamed(stated));

  const notices = [...table.notices];
  const style = <Value>(column: "color" | "bold" | "italic", read: (cell: string) => Value): (Value | undefined)[] => {
    const values = rows.map((row) => (row[column] === "" ? undefined : read(row[column])));
    const odd = rows.find((row, at) => row[column] !== "" && values[at] === undefined);
    if (odd === undefined) return values;
    const wanted = column === "color" ? "a colour" : "yes or no";
    notices.push(`Row ${odd.row}: ${column} is "${odd[column]}", which is not ${wanted}, so that column is ignored.`);
    return [];
  };
  const [colors, bolds, italics] = [style("color", colorIn), style("bold", yesOrNo), style("italic", yesOrNo)];
  if (hasSizes && !sizes) notices.push("Width and height are ignored, since some can be read in two ways.");
  if (hasFaces && new Set(rows.map(({ side }) => foldName(side))).size > 1) {
    notices.push("The Side column is the board's face. The parts of both faces are labeled.");
  }

  const points = termsOf({ ...table, rows }, styling).map((term, at) => ({
    ...term,
    x: readNumber(rows[at], "x"),
    y: readNumber(rows[at], "y"),
    xUnit: unitOf(table.rows[at], "x"),
    yUnit: unitOf(table.rows[at], "y"),
    ...(hasSpans &&
      (rows[at].x2 || rows[at].y2) && { spanTo: { x: readNumber(rows[at], "x2"), y: readNumber(rows[at], "y2") } }),
    ...(sizes && { size: sizes[at] }),
    side: hasFaces ? undefined : readSide(rows[at]),
    color: colors[at],
    bold: bolds[at],
    italic: italics[at],
  }));
  refuseTotals(points);
  const hasUnitsInCells = table.rows.some(({ x, y }) => splitCell(x).unit ?? splitCell(y).unit);
  return { points, isBoard, hasUnitsInCells, notices };
}

function sizesOf(rows: TableRow[], readNumber: ReturnType<typeof numberReader>): Size[] | undefined {
  try {
    return rows.map((row) => ({ width: readNumber(row, "width"), height: readNumber(row, "height") }));
  } catch (error) {
    if (error instanceof TableError) return undefined;
    throw error;
  }
}

/** The list of Fiji's ROI Manager, which writes "none" where a selection has no group or colour. */
function isRoiList({ headings }: PointTable): boolean {
  return ["index", "name", "type", "group"].every((name) => headings.some((heading) => nameIn(heading) === name));
}

/** The pick-and-place files of KiCad, Altium and the assembly houses. */
function isPlacementFile({ headings }: PointTable): boolean {
  const signs = [
    /^(ref|refdes|reference|designator)$/,
    /^(pos|mid|center)x$/,
    /^(rot|rotation|package|footprint|side|layer)$/,
  ];
  return signs.every((sign) => headings.some((heading) => sign.test(nameIn(heading))));
}

/** QuPath packs a colour into one negative number. */
function colorIn(cell: string): Color | undefined {
  if (!/^-\d{1,8}$/.test(cell)) return readColor(cell);
  return fromChannels([16, 8, 0].map((shift) => (Number(cell) >> shift) & 255));
}

function yesOrNo(cell: string): boolean | undefined {
  if (/^(y|yes|true|1|x|✓|bold|italics?)$/.test(foldName(cell))) return true;
  return /^(n|no|false|0|-)$/.test(foldName(cell)) ? false : undefined;
}

/** "Total" may well name a part of a chart, so only a last row that also holds the sum of the others is refused. */
function refuseTotals(points: PlacedRow[]): void {
  const { row, label, x } = points[points.length - 1];
  const sum = points.slice(0, -1).reduce((total, point) => total + point.x, 0);
  if (points.length > 2 && /total|sum/i.test(label) && Math.abs(x - sum) < 0.01) {
    throw new TableError(`Row ${row} holds the totals of the rows above it, not a point. Delete it.`);
  }
}

function readSide({ row, side }: TableRow): Side | undefined {
  if (!side) return undefined;
  const match = SIDES.find((name) => name === foldName(side) || name[0] === foldName(side));
  if (!match) throw new TableError(`Row ${row}: side is "${side}", but must be left, right, top, bottom or empty.`);
  return match;
}
