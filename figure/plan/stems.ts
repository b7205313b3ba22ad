// Sites at one point share a stem along the side. Two such stems that nearly meet, end to end, read as one line.
import type { PlacedLabel } from "../../src/layout/types.js";
import type { Point } from "../../src/problem/types.js";
import { bucket } from "../bucket.js";
import { positionAlong, outwardOf, pointAt, type Span } from "../geometry.js";
import { segmentsOf } from "../segments.js";

interface Stem extends Span {
  labels: PlacedLabel[];
  outward: number;
}

/** A fan's leaders run at least this far out for each pixel that they rise. */
const RUN = 0.5;
/** In labels' heights: the level end of a fan's leader, and the least gap at which stems are seen to be two. */
const [LEVEL_END, VISIBLE_GAP] = [0.5, 0.75];

/** How far out a leader runs along its side: at its site if it is an elbow or level, and in its lane if it is stepped. */
function laneOf({ side, leader }: PlacedLabel): number {
  return outwardOf(side, leader[leader.length - 2]);
}

function isOrthogonal({ leader }: PlacedLabel): boolean {
  return segmentsOf(leader).every(([from, to]) => from[0] === to[0] || from[1] === to[1]);
}

function stemsOf(labels: readonly PlacedLabel[]): Stem[] {
  const stems = bucket(
    labels.filter(isOrthogonal),
    (label) => `${label.side} ${label.leader[0].join()} ${laneOf(label)}`,
  );
  return [...stems.values()].map((sharing) => {
    const alongs = sharing.flatMap(({ side, leader }) => leader.map((point) => positionAlong(side, point)));
    return { labels: sharing, outward: laneOf(sharing[0]), start: Math.min(...alongs), end: Math.max(...alongs) };
  });
}

function heightOf({ box, rotated }: PlacedLabel): number {
  return rotated ? box.width : box.height;
}

function areMistaken(a: Stem, b: Stem): boolean {
  const [first] = a.labels;
  const reach = VISIBLE_GAP * heightOf(first);
  return (
    first.leader[0].join() !== b.labels[0].leader[0].join() &&
    a.labels.length + b.labels.length > 2 &&
    first.side === b.labels[0].side &&
    Math.abs(a.outward - b.outward) < reach / 2 &&
    Math.max(a.start - b.end, b.start - a.end) < reach
  );
}

/**
 * The layout's leaders, with a fan in place of each stem that could be mistaken; undefined if none could. With
 * `mayWiden` all labels move out as far as the fans need.
 */
export function fannedStems(labels: readonly PlacedLabel[], mayWiden: boolean): Point[][] | undefined {
  const stems = stemsOf(labels);
  const shared = stems.filter((stem) => stem.labels.length > 1 && stem.end > stem.start);
  const mistaken = stems.filter((stem) =>
    (shared.includes(stem) ? stems : shared).some((other) => areMistaken(stem, other)),
  );
  if (mistaken.length === 0) return undefined;

  const fanned = new Set(mistaken.flatMap((stem) => stem.labels));
  const measures = [...fanned].map((label) => {
    const { side, leader } = label;
    const [site, port] = [leader[0], leader[leader.length - 1]];
    const room = outwardOf(side, port) - outwardOf(side, site) - LEVEL_END * heightOf(label);
    return { rise: Math.abs(positionAlong(side, port) - positionAlong(side, site)), room };
  });
  const run = Math.ceil(RUN * Math.max(...measures.map(({ rise }) => rise)));
  const widening = mayWiden ? Math.ceil(Math.max(0, ...measures.map(({ room }) => run - room))) : 0;
  return labels.map((label) => {
    const { side, leader } = label;
    const [site, end] = [leader[0], leader[leader.length - 1]];
    const [along, outward] = [positionAlong(side, end), outwardOf(side, end) + widening];
    const port = pointAt(side, along, outward);
    if (!fanned.has(label)) return [...leader.slice(0, -1), port];
    const latest = (outward + Math.max(outwardOf(side, site), outward - 2 * LEVEL_END * heightOf(label))) / 2;
    return [site, pointAt(side, along, Math.min(outwardOf(side, site) + run, latest)), port];
  });
}
