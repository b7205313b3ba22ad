import { munkres } from "munkres";
import type { Box, Point } from "../../src/problem/types.js";

export type Match = [anchor: number, label: number];

/** The assignment takes cubic time, and the main thread is slow and freezes the editor. Up to here it is brief. */
const EXACT_LIMIT = 150;

/** Squared, so that two fair distances beat a short and a long one. A little of the way to the middle settles ties. */
function cost([x, y]: Point, box: Box): number {
  const dx = Math.abs(x - box.x - box.width / 2);
  const dy = Math.abs(y - box.y - box.height / 2);
  return Math.max(0, dx - box.width / 2) ** 2 + Math.max(0, dy - box.height / 2) ** 2 + (dx * dx + dy * dy) / 100;
}

/** The anchors and labels that are each other's nearest. */
function mutuallyNearest(anchors: readonly Point[], labels: readonly Box[]): Match[] {
  const forAnchor = anchors.map(() => ({ cost: Infinity, label: 0 }));
  const forLabel = labels.map((box, label) => {
    let [least, nearest] = [Infinity, 0];
    for (let anchor = 0; anchor < anchors.length; anchor++) {
      const price = cost(anchors[anchor], box);
      if (price < least) [least, nearest] = [price, anchor];
      if (price < forAnchor[anchor].cost) forAnchor[anchor] = { cost: price, label };
    }
    return nearest;
  });
  return forAnchor.flatMap(({ label }, anchor): Match[] => (forLabel[label] === anchor ? [[anchor, label]] : []));
}

/**
 * Pairs as many anchors and labels as possible, at the least total cost. In a set too large for that, the plain cases
 * are settled first, and the rest are matched in bands from top to bottom.
 */
export function matchNearest(anchors: readonly Point[], labels: readonly Box[]): Match[] {
  const exactly = (rows: number[], columns: number[]): Match[] => {
    if (rows.length === 0 || columns.length === 0) return [];
    const costs = rows.map((row) => columns.map((column) => cost(anchors[row], labels[column])));
    return munkres(costs).map(([row, column]) => [rows[row], columns[column]]);
  };
  if (Math.min(anchors.length, labels.length) <= EXACT_LIMIT) return exactly([...anchors.keys()], [...labels.keys()]);

  const plain = mutuallyNearest(anchors, labels);
  const rest = (values: readonly unknown[], side: 0 | 1): number[] => {
    const settled = new Set(plain.map((match) => match[side]));
    return [...values.keys()].filter((index) => !settled.has(index));
  };
  const rows = rest(anchors, 0).sort((a, b) => anchors[a][1] - anchors[b][1]);
  const columns = rest(labels, 1).sort((a, b) => labels[a].y - labels[b].y);
  const bands = Math.ceil(Math.min(rows.length, columns.length) / EXACT_LIMIT);
  const band = (list: number[], at: number): number[] =>
    list.slice(Math.floor((at * list.length) / bands), Math.floor(((at + 1) * list.length) / bands));
  return [...plain, ...Array.from({ length: bands }, (_, at) => exactly(band(rows, at), band(columns, at))).flat()];
}
