// A two-row header: two lines of sites along a side, level with each other in pairs. The outer site of a pair blocks
// the inner one's way out.
import type { Layout } from "../../src/layout/types.js";
import { isUpright } from "../../src/problem/sides.js";
import type { Point, Problem, Side, Site } from "../../src/problem/types.js";
import { bucket } from "../bucket.js";
import { positionAlong, outwardOf, pointAt, spanOutward, turned } from "../geometry.js";
import { apart, type Segment, segmentsOf } from "../segments.js";

export interface PinHeader {
  pairs: { inner: Site; outer: Site }[];
  /** The least distance from one pair to the next. */
  pitch: number;
}

const FEWEST_PAIRS = 4;
/** Lines farther apart than so many pitches are two things, such as the two edges of a chip. */
const WIDEST = 2.5;
/** Pairs farther apart than so many lines of text leave room for any leader. */
const LOOSEST = 3;

function pointOf({ x, y }: Site): Point {
  return [x, y];
}

/** The headers that run along this side. */
export function headersOn({ sites }: Problem, side: Side): PinHeader[] {
  const along = (site: Site): number => positionAlong(side, pointOf(site));
  const points = sites.filter(({ within, orAt, portAt }) => !within && !orAt?.length && !portAt);
  const lines = [...bucket(points, (site) => Math.round(outwardOf(side, pointOf(site))))]
    .filter(([, line]) => line.length >= FEWEST_PAIRS)
    .sort(([a], [b]) => b - a);
  const headers: PinHeader[] = [];
  for (let at = 1; at < lines.length; at++) {
    const [[far, outers], [near, inners]] = [lines[at - 1], lines[at]];
    const pairs = inners
      .flatMap((inner) =>
        outers.filter((outer) => Math.abs(along(outer) - along(inner)) <= 1).map((outer) => ({ inner, outer })),
      )
      .sort((a, b) => along(a.inner) - along(b.inner));
    const pitch = Math.min(...pairs.slice(1).map(({ inner }, before) => along(inner) - along(pairs[before].inner)));
    const line = Math.min(...inners.map(({ label }) => label.height));
    if (pairs.length < FEWEST_PAIRS || far - near > WIDEST * pitch || pitch > LOOSEST * line) continue;
    headers.push({ pairs, pitch });
    at++;
  }
  return headers;
}

/** Whether some leader passes a pin that is not its own within a third of the pitch, where its pad is likely to be. */
export function grazesPins({ labels }: Layout, headers: readonly PinHeader[]): boolean {
  return headers.some(({ pairs, pitch }) =>
    pairs
      .flatMap(({ inner, outer }) => [inner, outer])
      .some((pin) => {
        const dot: Segment = [pointOf(pin), pointOf(pin)];
        return labels.some(
          ({ id, leader }) => id !== pin.id && segmentsOf(leader).some((leg) => apart(leg, dot) < pitch / 3),
        );
      }),
  );
}

/** Where both ways out are on offer, each line takes the one that is not blocked. */
export function sidesOfLines(headers: readonly PinHeader[], [side, opposite]: readonly Side[]): Map<string, Side> {
  const pairs = headers.flatMap((header) => header.pairs).filter(({ inner, outer }) => !inner.side && !outer.side);
  return new Map(pairs.flatMap(({ inner, outer }) => [[outer.id, side] as const, [inner.id, opposite] as const]));
}

/**
 * On one side, each inner leader slips out between two outer sites, as a trace does on a board: before its own pair,
 * or with `turn` 1 after it. These are the leaders as far as just beyond the header, from where any search can go on.
 */
export function escapesOf(
  { frame }: Problem,
  headers: readonly PinHeader[],
  side: Side,
  turn: 1 | -1,
): Map<string, Point[]> {
  const escapes = new Map<string, Point[]>();
  for (const { pairs, pitch } of headers) {
    for (const { inner, outer } of pairs) {
      const [from, past] = [inner, outer].map((site) => outwardOf(side, pointOf(site)));
      const beyond = Math.round(Math.min(past + pitch / 2, spanOutward(side, frame).end));
      const between = Math.round(positionAlong(side, pointOf(inner)) + (turn * pitch) / 2);
      const level = Math.round(positionAlong(side, pointOf(outer)));
      const bend = pointAt(side, between, from + Math.min(pitch, past - from) / 2);
      escapes.set(inner.id, [pointOf(inner), bend, pointAt(side, between, beyond)]);
      escapes.set(outer.id, [pointOf(outer), pointAt(side, level, beyond)]);
    }
  }
  return escapes;
}

/**
 * The problem with each site at the end of its escape, in a frame that holds them all. Turned labels are given as the
 * boxes that they take up, so that the exact search covers it.
 */
export function beyondEscapes(problem: Problem, side: Side, escapes: ReadonlyMap<string, Point[]>): Problem {
  const { rotate, ...options } = problem.options ?? {};
  const sites = problem.sites.map((site) => {
    const [x, y] = escapes.get(site.id)?.at(-1) ?? pointOf(site);
    return { ...site, x, y, label: rotate && !isUpright(side) ? turned(site.label) : site.label };
  });
  const { x, y, width, height } = problem.frame;
  const [xs, ys] = [sites.map((site) => site.x), sites.map((site) => site.y)];
  const [left, top] = [Math.min(x, ...xs), Math.min(y, ...ys)];
  const frame = {
    x: left,
    y: top,
    width: Math.max(x + width, ...xs) - left,
    height: Math.max(y + height, ...ys) - top,
  };
  return { ...problem, frame, sites, options };
}

/** The leaders of a layout of `beyondEscapes`, from the sites themselves. */
export function throughEscapes({ labels }: Layout, escapes: ReadonlyMap<string, Point[]>): Point[][] {
  return labels.map(({ id, leader }) => [...(escapes.get(id)?.slice(0, -1) ?? []), ...leader]);
}
