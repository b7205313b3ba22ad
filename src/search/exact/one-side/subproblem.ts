import { nearestPort } from "../../../boundary/ports.js";
import type { BoundarySide } from "../../../boundary/side.js";
import {
  depth,
  rangeOn,
  roomBetween,
  separation,
  type IndexedGroup,
  type IndexedSite,
  type Instance,
  type Range,
} from "../../../instance/instance.js";
import { leaderShapeOf } from "../../../leaders/kinds.js";
import type { LeaderShape } from "../../../leaders/shape.js";
import { EPSILON } from "../../../problem/limits.js";

export const GROUP_BITS = 30;

/** A site as one side's search sees it. */
export interface SideMember extends Range {
  readonly site: IndexedSite;
  /** Its place in the subproblem, from the top. */
  readonly index: number;
  readonly along: number;
  readonly half: number;
  readonly depth: number;
  /** Its place from the farthest to the nearest. The least rank in a block is the pivot. */
  rank: number;
  /** Whether another member lies on the very same point. */
  twinned: boolean;
  /** A bit for each of its groups. Past `GROUP_BITS` groups, several share a bit. */
  readonly groupBits: number;
  /** The nearest ports to `along`, one on either hand, and the share of the way from the first to the second. */
  readonly before: number;
  readonly after: number;
  readonly share: number;
  readonly nearest: number;
}

/** A one-sided problem: the sites that one side takes, with all that is known of their ports beforehand. */
export interface Subproblem {
  readonly instance: Instance;
  readonly side: BoundarySide;
  /** From top to bottom. */
  readonly members: readonly SideMember[];
  /** Unless it is orthogonal, the cost is only a guide: how far each port is from level. */
  readonly shape: LeaderShape;
  /** The labels just outside it, if it is a stretch of a longer subproblem. */
  readonly above: IndexedSite | null;
  readonly below: IndexedSite | null;
}

/** `sites` run from top to bottom. `ranges`, by the index of the site, may narrow their ports. */
export function subproblemOf(
  instance: Instance,
  side: BoundarySide,
  sites: readonly IndexedSite[],
  ranges?: readonly Range[],
): Subproblem {
  const members = sites.map((site, i) => memberOf(site, i, side, ranges?.[site.index] ?? rangeOn(site, side)));
  const ranked = [...members].sort((a, b) => b.depth - a.depth || a.index - b.index);
  const shape = leaderShapeOf(instance);
  ranked.forEach((far, rank) => {
    far.rank = rank;
    for (let next = rank + 1; next < ranked.length && far.depth - ranked[next].depth < instance.clearance; next++) {
      breakTie(far, ranked[next], instance.clearance, shape);
    }
  });
  return { instance, side, members, shape, above: null, below: null };
}

/** Elbows that would run too close side by side may not pass each other's site. Twins share a stem instead. */
function breakTie(far: SideMember, near: SideMember, clearance: number, shape: LeaderShape): void {
  const apart = separation(far.site, near.site, clearance);
  if (apart === 0) {
    far.twinned = near.twinned = true;
  } else if (shape.orthogonal && far.depth - near.depth < apart - EPSILON) {
    const [upper, lower] = far.along < near.along ? [far, near] : [near, far];
    upper.high = Math.min(upper.high, lower.along - apart);
    lower.low = Math.max(lower.low, upper.along + apart);
  }
}

/** The least distance between the ports of two neighbours. */
export function pitch({ instance }: Subproblem, above: SideMember, below: SideMember): number {
  return above.half + roomBetween(above.site, below.site, instance.clearance) + below.half;
}

export function bitOf({ index }: IndexedGroup): number {
  return 1 << (index % GROUP_BITS);
}

function memberOf(site: IndexedSite, index: number, side: BoundarySide, range: Range): SideMember {
  const { along, half } = site;
  const before = side.ports.atOrBefore(along);
  const after = side.ports.atOrAfter(along);
  const between = after - before < Infinity && after > before;
  return {
    site,
    index,
    along,
    half,
    depth: depth(site, side),
    rank: 0,
    twinned: false,
    groupBits: site.groups.reduce((bits, group) => bits | bitOf(group), 0),
    low: range.low,
    high: range.high,
    before: between ? before : along,
    after: between ? after : along,
    share: between ? (along - before) / (after - before) : 0,
    nearest: nearestPort(side.ports, along),
  };
}
