// A dotted or dashed line whose dots are shapes of their own.
import { centre, distance } from "../geometry.js";
import { distanceToLine, lastOf, type Line, sizeOfStroke, type Stroke } from "./strokes.js";

const FEWEST_DOTS = 5;

function goesOn(row: readonly Stroke[], next: Stroke, em: number): boolean {
  const [first, last, middle] = [row[0], lastOf(row), next].map(({ box }) => centre(box));
  const step = distance(last, middle);
  if (next.color !== row[0].color || step > em || step < sizeOfStroke(next)) return false;
  if (row.length === 1) return true;
  const usual = distance(first, last) / (row.length - 1);
  return Math.abs(step - usual) < 0.25 * usual && distanceToLine([first, middle], last) < 0.15 * usual;
}

/** The straight, even rows of small strokes that were drawn one after another. */
export function dottedLinesAmong(strokes: readonly Stroke[], em: number): Line[] {
  const rows: Stroke[][] = [];
  for (const stroke of strokes) {
    if (sizeOfStroke(stroke) > 0.6 * em) continue;
    if (rows.length > 0 && goesOn(lastOf(rows), stroke, em)) lastOf(rows).push(stroke);
    else rows.push([stroke]);
  }
  return rows
    .filter(({ length }) => length >= FEWEST_DOTS)
    .map((row) => ({
      points: [centre(row[0].box), centre(lastOf(row).box)],
      weight: row[0].weight || Math.min(row[0].box.width, row[0].box.height),
      strokes: row,
    }));
}
