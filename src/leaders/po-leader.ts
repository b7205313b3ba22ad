// The po-leader, or elbow: parallel to its side, then orthogonal to it.
import type { BoundarySide } from "../boundary/side.js";
import { depth, separation, type IndexedSite, type Leader } from "../instance/instance.js";
import { EPSILON } from "../problem/limits.js";
import { isNearSpan, isNear, type LeaderShape } from "./shape.js";

export function poLeader(site: IndexedSite, side: BoundarySide, port: number): Leader {
  return { site, side, port, lane: site.across };
}

export const PO_LEADER: LeaderShape = {
  orthogonal: true,
  hasLanes: false,
  levelRun: 0,
  allows: ({ back, front }, lane) => lane >= back && lane <= front,

  route({ from, to, back, front }, port, offset, lane) {
    if (port >= from && port <= to) return [port, front, port, offset];
    if (lane >= back && lane <= front) return [port < from ? from : to, lane, port, lane, port, offset];
    // A lane that misses the start takes a step to reach.
    const middle = (from + to) / 2;
    return [middle, lane > front ? front : back, middle, lane, port, lane, port, offset];
  },

  /** It leaves a box in the middle of an edge, or near either end. */
  lanes({ back, front }, _, em) {
    const middle = (back + front) / 2;
    return front - back > 1.5 * em ? [middle, front - 0.7 * em, back + 0.7 * em] : [middle];
  },

  length: ({ site, side, port }) => Math.abs(side.across - site.across) + Math.abs(port - site.along),
  passing: (_, nearer, aside) => nearer.along + aside,

  clash(a, b, clearance) {
    const apart = separation(a.site, b.site, clearance) - 2 * EPSILON;
    return isNear(a.site.along, a.port, b.site.along, b.port, apart) && elbowsMeet(a, b, apart);
  },

  /** Sites in one column keep their order. */
  tangled(upper, lower, clearance) {
    const ahead = depth(upper.site, upper.side) - depth(lower.site, upper.side);
    const drop = upper.site.along - lower.site.along;
    if (Math.abs(ahead) < clearance && Math.abs(drop) > Math.abs(ahead)) return drop > 0;
    return ahead > 0 ? upper.port >= lower.site.along : ahead < 0 && lower.port <= upper.site.along;
  },
};

/** Whether two leaders that are near each other along the side come within `apart`, from their lanes on. */
export function elbowsMeet(a: Leader, b: Leader, apart: number): boolean {
  return Math.abs(a.lane - b.lane) < apart || runsInto(a, b, apart) || runsInto(b, a, apart);
}

/** Whether the last segment of one leader comes within `apart` of the last two of another. */
function runsInto({ lane, side, port }: Leader, other: Leader, apart: number): boolean {
  return (
    isNearSpan(port, other.site.along, other.port, apart) &&
    (isNearSpan(other.lane, lane, side.across, apart) ||
      (Math.abs(port - other.port) < apart && isNear(lane, side.across, other.lane, other.side.across, apart)))
  );
}
