import { berth, depth, type Anchor, type Figure, type Rail } from "../problem/figure.js";
import { EPSILON, nearestPort } from "../problem/ports.js";

/** The least and the greatest y of a port. */
export interface Range {
  low: number;
  high: number;
}

/** An anchor as one side's search sees it. */
export interface Member extends Range {
  readonly anchor: Anchor;
  /** Its place in the column, from the top. */
  readonly index: number;
  readonly y: number;
  readonly half: number;
  readonly depth: number;
  /** Its place from the farthest to the nearest. The least rank in a block is the pivot. */
  rank: number;
  /** Whether another member lies on the very same point. */
  twinned: boolean;
  /** The nearest ports to `y`, one on either hand, and the share of the way from the first to the second. */
  readonly before: number;
  readonly after: number;
  readonly share: number;
  readonly nearest: number;
}

/** A one-sided problem: the anchors that one rail takes, with all that is known of their ports beforehand. */
export interface Column {
  readonly figure: Figure;
  readonly rail: Rail;
  /** From top to bottom. */
  readonly members: readonly Member[];
  /** Whether its leaders are straight. Their cost is then only a guide: how far each port is from level. */
  readonly straight: boolean;
  /** The labels just outside it, if it is a stretch of a longer column. */
  readonly above: Anchor | null;
  readonly below: Anchor | null;
}

/** The ports that an anchor's pin and the ends of the rail leave it. */
export function rangeOn(anchor: Anchor, rail: Rail): Range {
  return {
    low: Math.max(rail.top + anchor.half, anchor.pin ?? -Infinity),
    high: Math.min(rail.bottom - anchor.half, anchor.pin ?? Infinity),
  };
}

/** `anchors` run from top to bottom. `ranges`, by the index of the anchor, may narrow their ports. */
export function columnOf(figure: Figure, rail: Rail, anchors: readonly Anchor[], ranges?: readonly Range[]): Column {
  const members = anchors.map((anchor, i) =>
    memberOf(anchor, i, rail, ranges?.[anchor.index] ?? rangeOn(anchor, rail)),
  );
  const ranked = [...members].sort((a, b) => b.depth - a.depth || a.index - b.index);
  const straight = figure.problem.options.leader === "straight";
  ranked.forEach((far, rank) => {
    far.rank = rank;
    for (let next = rank + 1; next < ranked.length && far.depth - ranked[next].depth < figure.clearance; next++) {
      breakTie(far, ranked[next], figure.clearance, straight);
    }
  });
  return { figure, rail, members, straight, above: null, below: null };
}

/** Elbows that would run too close side by side may not pass each other's anchor. Twins share a stem instead. */
function breakTie(far: Member, near: Member, clearance: number, straight: boolean): void {
  const apart = berth(far.anchor, near.anchor, clearance);
  if (apart === 0) {
    far.twinned = near.twinned = true;
  } else if (!straight && far.depth - near.depth < apart - EPSILON) {
    const [upper, lower] = far.y < near.y ? [far, near] : [near, far];
    upper.high = Math.min(upper.high, lower.y - apart);
    lower.low = Math.max(lower.low, upper.y + apart);
  }
}

function memberOf(anchor: Anchor, index: number, rail: Rail, range: Range): Member {
  const { y, half } = anchor;
  const before = rail.ports.atOrBefore(y);
  const after = rail.ports.atOrAfter(y);
  const between = after - before < Infinity && after > before;
  return {
    anchor,
    index,
    y,
    half,
    depth: depth(anchor, rail),
    rank: 0,
    twinned: false,
    low: range.low,
    high: range.high,
    before: between ? before : y,
    after: between ? after : y,
    share: between ? (y - before) / (after - before) : 0,
    nearest: nearestPort(rail.ports, y),
  };
}
