import { sum } from "../../geometry.js";

/** One line of a list that is set in columns. */
export interface LegendLine {
  width: number;
  height: number;
  /** Left out where it heads a column. */
  spaceAbove: number;
  /** The height that a column must save to be worth starting with this line. */
  penalty: number;
}

function heightOf(column: readonly LegendLine[]): number {
  return sum(column.map((line) => line.spaceAbove + line.height)) - column[0].spaceAbove;
}

export function widthOf(column: readonly LegendLine[]): number {
  return Math.max(...column.map((line) => line.width));
}

function costOf(columns: readonly LegendLine[][]): number {
  return Math.max(...columns.map(heightOf)) + sum(columns.slice(1).map(([head]) => head.penalty));
}

/** Fills columns of at most this height. A column ends early where that spares a greater penalty. */
function flow<Each extends LegendLine>(lines: readonly Each[], limit: number): Each[][] {
  const columns: Each[][] = [];
  for (let first = 0; first < lines.length;) {
    let [end, least, height] = [lines.length, Infinity, -lines[first].spaceAbove];
    for (let next = first + 1; next <= lines.length; next++) {
      height += lines[next - 1].spaceAbove + lines[next - 1].height;
      if (height > limit && least < Infinity) break;
      const cost = next === lines.length ? -Infinity : limit - height + lines[next].penalty;
      if (cost < least) [end, least] = [next, cost];
    }
    columns.push(lines.slice(first, end));
    first = end;
  }
  return columns;
}

/** As many columns or fewer, as even as they come. None is left with a line or two that the others could share. */
export function evened<Each extends LegendLine>(columns: Each[][]): Each[][] {
  const tallest = Math.max(...columns.map(heightOf));
  let best = columns;
  for (let limit = tallest; limit > tallest / 2; limit /= 1.05) {
    const way = flow(columns.flat(), limit);
    if (way.length <= columns.length && costOf(way) < costOf(best)) best = way;
  }
  return best;
}

/** Within a width, the shallowest columns. Within a height, the fewest, and then the most even. */
export function intoColumns<Each extends LegendLine>(
  lines: readonly Each[],
  room: { width: number } | { height: number },
  gutter: number,
  shortest: number,
): Each[][] {
  const tallest = Math.max(shortest, "height" in room ? room.height : heightOf(lines));
  let ways = [flow(lines, tallest)];
  for (let limit = shortest; limit < tallest; limit *= 1.05) ways.push(flow(lines, limit));

  const fewest = Math.min(...ways.map((columns) => columns.length));
  const fits = (columns: Each[][]): boolean =>
    "width" in room && sum(columns.map(widthOf)) + gutter * (columns.length - 1) <= room.width;
  ways = ways.filter((columns) => columns.length === fewest || fits(columns));
  return ways.reduce((best, columns) => (costOf(columns) < costOf(best) ? columns : best));
}
