// The space that is already taken, so that headings, brackets and the legend can stand clear of it.
import type { Box, Point, Side } from "../../src/problem/types.js";
import { positionAlong, middle, outwardOf, overlap, pointAt, type Span, spanAlong, spanOutward } from "../geometry.js";
import { encloses, type Segment, segmentsOf } from "../segments.js";
import type { Plan } from "../plan/plan.js";
import { neighbourBoxes } from "../plan/surroundings.js";

export interface Taken {
  boxes: Box[];
  lines: (readonly Point[])[];
  /** Polygons, taken within as well. */
  rings: readonly (readonly Point[])[];
}

/** What the figure and its neighbours take. */
export function takenBy(plan: Plan): Taken {
  const { frame, outline, options } = plan.problem;
  const rings = options?.boundary === "outline" ? (outline ?? []) : [];
  const artwork = rings.length === 0 ? [frame] : plan.look === undefined ? [] : (plan.figure.obstacles ?? []);
  // Labels that were placed by the ground may stand within the outline, and their headings have been given room there.
  const closed = plan.problem.ground ? [] : rings;
  return {
    boxes: [...artwork, ...neighbourBoxes(plan)],
    lines: closed.map((ring) => [...ring, ring[0]]),
    rings: closed,
  };
}

/** How far out the part of a segment lies that is within a strip of the side. */
function crossingOf(side: Side, strip: Span, segment: Segment): Span[] {
  const [a, b] = segment.map((point) => positionAlong(side, point));
  if (Math.max(a, b) <= strip.start || Math.min(a, b) >= strip.end) return [];
  const [from, to] = segment.map((point) => outwardOf(side, point));
  const shares =
    a === b ? [0, 1] : [strip.start, strip.end].map((edge) => Math.min(Math.max((edge - a) / (b - a), 0), 1));
  const ends = shares.map((share) => from + (to - from) * share);
  return [{ start: Math.min(...ends), end: Math.max(...ends) }];
}

/** Where a box that wants these spans can start: there if it is clear, or else `space` past all that is in its way. */
export function firstClear(
  { boxes, lines, rings }: Taken,
  side: Side,
  along: Span,
  outward: Span,
  space: number,
): number {
  const inTheWay = [
    ...boxes.filter((box) => overlap(along, spanAlong(side, box))).map((box) => spanOutward(side, box)),
    ...lines.flatMap(segmentsOf).flatMap((segment) => crossingOf(side, along, segment)),
  ].sort((a, b) => a.start - b.start);
  let start = outward.start;
  for (const next of inTheWay) {
    if (next.end <= start) continue;
    const fits = next.start >= start + outward.end - outward.start;
    if (fits && !rings.some((ring) => encloses(ring, pointAt(side, middle(along), start)))) break;
    start = next.end + space;
  }
  return start;
}
