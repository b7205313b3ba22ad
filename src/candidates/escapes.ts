// A two-row header: two lines of sites along a side, level with each other in pairs. The outer site of a pair blocks
// the inner one's way out, so the inner leader slips out between two outer sites, as a trace does on a board.
import { portLineOf } from "../boundary/extent.js";
import type { BoundarySide } from "../boundary/side.js";
import type { Start } from "../instance/aspect.js";
import type { IndexedSite, Instance } from "../instance/instance.js";

export interface Header {
  readonly side: BoundarySide;
  readonly pairs: readonly { readonly inner: IndexedSite; readonly outer: IndexedSite }[];
  /** The least distance from one pair to the next. */
  readonly pitch: number;
}

const FEWEST_PAIRS = 4;
/** Lines farther apart than so many pitches are two things, such as the two edges of a chip. */
const WIDEST = 2.5;
/** Pairs farther apart than so many lines of text leave room for any leader. */
const LOOSEST = 3;

export function headersAlong({ sites }: Instance, side: BoundarySide): Header[] {
  const startOf = ({ aspects }: IndexedSite): Start => aspects[side.index].starts[0];
  const byOffset = new Map<number, IndexedSite[]>();
  for (const site of sites) {
    if (site.given.within || site.given.orAt?.length || site.fixed) continue;
    const offset = Math.round(startOf(site).front);
    if (!byOffset.get(offset)?.push(site)) byOffset.set(offset, [site]);
  }
  const lines = [...byOffset].filter(([, line]) => line.length >= FEWEST_PAIRS).sort(([a], [b]) => b - a);
  const along = (site: IndexedSite): number => startOf(site).from;
  const headers: Header[] = [];
  for (let at = 1; at < lines.length; at++) {
    const [[far, outers], [near, inners]] = [lines[at - 1], lines[at]];
    const pairs = inners
      .flatMap((inner) =>
        outers.filter((outer) => Math.abs(along(outer) - along(inner)) <= 1).map((outer) => ({ inner, outer })),
      )
      .sort((a, b) => along(a.inner) - along(b.inner));
    const pitch = Math.min(...pairs.slice(1).map(({ inner }, before) => along(inner) - along(pairs[before].inner)));
    const line = Math.min(...inners.map(({ given }) => given.label.height));
    if (pairs.length < FEWEST_PAIRS || far - near > WIDEST * pitch || pitch > LOOSEST * line) continue;
    headers.push({ side, pairs, pitch });
    at++;
  }
  return headers;
}

/**
 * Gives each site of a header two more starts, just beyond it. At the first the inner leader has passed before its
 * pair's outer site, and at the second after it.
 */
export function addEscapes({ problem }: Instance, { side, pairs, pitch }: Header): void {
  const edge = portLineOf(side) - problem.options.margin;
  for (const pair of pairs) {
    const [inner, outer] = [pair.inner, pair.outer].map(({ aspects }) => aspects[side.index].starts);
    const [[near], [far]] = [inner, outer];
    const beyond = Math.round(Math.min(far.front + pitch / 2, edge));
    const startAt = (along: number, leadIn: number[]): Start => ({
      from: along,
      to: along,
      back: beyond,
      front: beyond,
      leadIn,
    });
    for (const turn of [-1, 1]) {
      const between = Math.round(near.from + (turn * pitch) / 2);
      const bend = near.front + Math.min(pitch, far.front - near.front) / 2;
      inner.push(startAt(between, [near.from, near.front, between, bend]));
      outer.push(startAt(far.from, [far.from, far.front]));
    }
  }
}
