import { munkres } from "munkres";
import type { Box, Point } from "../../src/problem/types.js";
import { bucket } from "../../figure/bucket.js";

type Match = [anchor: number, label: number];

/** The largest set that is matched exactly. Exact matching takes cubic time, and freezes the editor while it runs. */
const EXACT_LIMIT = 150;
const BAND = 50;

/**
 * The squared distance, so that two medium distances beat a short and a long one. Distance to the box's middle breaks
 * ties.
 */
function cost(point: Point, box: Box): number {
  const dx = point[0] - box.x - box.width / 2;
  const dy = point[1] - box.y - box.height / 2;
  const gapX = Math.max(0, Math.abs(dx) - box.width / 2);
  const gapY = Math.max(0, Math.abs(dy) - box.height / 2);
  return gapX * gapX + gapY * gapY + (dx * dx + dy * dy) / 100;
}

/** An anchor is beside a label within this many of the label's heights. */
const BESIDE = 4;

/** The labels whose nearest anchor is beside them, and is no other label's nearest. */
function uncontested(anchors: readonly Point[], labels: readonly Box[]): Match[] {
  // Anchors are put in rows as high as the reach, so each label searches only its own row and the two next to it.
  const reach = BESIDE * labels.reduce((tallest, { height }) => Math.max(tallest, height), 1);
  const rows = bucket(anchors.keys(), (anchor) => Math.floor(anchors[anchor][1] / reach));
  const nearest = (box: Box): number | null => {
    const row = Math.floor((box.y + box.height / 2) / reach);
    let best = { anchor: null as number | null, price: reach * reach };
    for (const anchor of [row - 1, row, row + 1].flatMap((at) => rows.get(at) ?? [])) {
      const price = cost(anchors[anchor], box);
      if (price < best.price) best = { anchor, price };
    }
    return best.anchor;
  };
  const suitors = bucket(labels.keys(), (label) => nearest(labels[label]));
  return [...suitors].flatMap(([anchor, [label, rival]]): Match[] =>
    anchor !== null && rival === undefined ? [[anchor, label]] : [],
  );
}

/** A match is clear if the second-best anchor costs this many times as much, that is, lies twice as far away. */
const CLEAR_MARGIN = 4;

/**
 * The labels that touch one anchor and are near no other. If most labels do, those matches are fixed first. Otherwise,
 * minimising the total cost could shift every label to its neighbour's anchor to bring one stray caption nearer to a
 * spare anchor.
 */
function evident(anchors: readonly Point[], labels: readonly Box[]): Match[] {
  const matches = uncontested(anchors, labels).filter(([anchor, label]) => {
    const price = cost(anchors[anchor], labels[label]);
    const isRival = (point: Point, box: Box): boolean => cost(point, box) <= CLEAR_MARGIN * price;
    return (
      price <= labels[label].height ** 2 &&
      anchors.every((point, at) => at === anchor || !isRival(point, labels[label])) &&
      labels.every((box, at) => at === label || !isRival(anchors[anchor], box))
    );
  });
  return 2 * matches.length > Math.min(anchors.length, labels.length) ? matches : [];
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
  const isSmall = Math.min(anchors.length, labels.length) <= EXACT_LIMIT;
  const plain = isSmall ? evident(anchors, labels) : uncontested(anchors, labels);
  const rest = (values: readonly unknown[], side: 0 | 1): number[] => {
    const settled = new Set(plain.map((match) => match[side]));
    return [...values.keys()].filter((index) => !settled.has(index));
  };
  if (isSmall) return [...plain, ...exactly(rest(anchors, 0), rest(labels, 1))];

  const rows = rest(anchors, 0).sort((a, b) => anchors[a][1] - anchors[b][1]);
  const columns = rest(labels, 1).sort((a, b) => labels[a].y - labels[b].y);
  const bands = Math.ceil(Math.min(rows.length, columns.length) / BAND);
  const band = (list: number[], at: number): number[] =>
    list.slice(Math.floor((at * list.length) / bands), Math.floor(((at + 1) * list.length) / bands));
  return [...plain, ...Array.from({ length: bands }, (_, at) => exactly(band(rows, at), band(columns, at))).flat()];
}
