import type { Side } from "../../src/problem/types.js";
import { foldName } from "../text/names.js";
import { isNumber, numberReader } from "./numbers.js";
import { readTable, requireColumns, type Row } from "./read-table.js";
import { termsOf, type Term } from "./read-terms.js";
import { TableError } from "./table-error.js";

export interface PlacedTerm extends Term {
  x: number;
  y: number;
  side: Side | undefined;
}

const SIDES: Side[] = ["left", "right", "top", "bottom"];

/** Reads a table of `label, x, y`, with `group`, `order` and `side` if it has them. */
export function readPoints(text: string): PlacedTerm[] {
  const table = readTable(text, ["label", "x", "y", "group", "order", "side"]);
  const [first] = table.rows;
  if (!table.header && !isNumber(first.x)) {
    throw new TableError(`Row ${first.row} is neither a header of label, x and y, nor a label with its x and y.`);
  }
  requireColumns(table, "x", "y");
  const readNumber = numberReader(table, ["x", "y"]);
  const points = termsOf(table).map((term, index) => {
    const row = table.rows[index];
    return { ...term, x: readNumber(row, "x"), y: readNumber(row, "y"), side: readSide(row) };
  });
  refuseTotals(points);
  return points;
}

/** "Total" may well name a part of a chart, so only a last row that also holds the sum of the others is refused. */
function refuseTotals(points: PlacedTerm[]): void {
  const { row, label, x } = points[points.length - 1];
  const sum = points.slice(0, -1).reduce((total, point) => total + point.x, 0);
  if (points.length > 2 && /total|sum/i.test(label) && Math.abs(x - sum) < 0.01) {
    throw new TableError(`Row ${row} holds the totals of the rows above it, not a point. Delete it.`);
  }
}

function readSide({ row, side }: Row): Side | undefined {
  if (!side) return undefined;
  const match = SIDES.find((name) => name === foldName(side) || name[0] === foldName(side));
  if (!match) throw new TableError(`Row ${row}: side is "${side}", but must be left, right, top, bottom or empty.`);
  return match;
}
