// Ports for labels in a given order.
import { clamp, nearestPort } from "../../boundary/ports.js";
import type { BoundarySide } from "../../boundary/side.js";
import {
  depth,
  headingRoom,
  rangeOn,
  roomBetween,
  separation,
  type IndexedSite,
  type Instance,
  type Leader,
} from "../../instance/instance.js";
import { leaderShapeOf } from "../../leaders/kinds.js";
import { poLeader } from "../../leaders/po-leader.js";
import { EPSILON } from "../../problem/limits.js";
import { IsotonicFit } from "../common/isotonic.js";

export interface Spread {
  readonly leaders: Leader[];
  /** By how much the labels fail to fit. The leaders are sound only if this is zero. */
  readonly overflow: number;
}

/** Narrows the ports of the i-th label within the given limits, so that its leader misses other sites. */
export type Steering = (i: number, earliest: number, latest: number) => [low: number, high: number];

/** The ports nearest to level that keep the labels apart, on the side and on their pins. */
export function spread(
  { clearance }: Instance,
  side: BoundarySide,
  order: readonly IndexedSite[],
  steer?: Steering,
): Spread {
  const roomy = spreadWith(clearance, side, order, steer);
  // Tiny labels stand apart for their leaders' sake, but a clash is better than no layout.
  const isTiny = ({ half }: IndexedSite): boolean => 2 * half < clearance;
  return roomy.overflow > 0 && order.some(isTiny) ? spreadWith(0, side, order, steer) : roomy;
}

function spreadWith(clearance: number, side: BoundarySide, order: readonly IndexedSite[], steer?: Steering): Spread {
  const { ports } = side;
  const ranges = order.map((site) => rangeOn(site, side));
  if (order.length > 0) ranges[0].low = Math.max(ranges[0].low, side.top + headingRoom(null, order[0]) + order[0].half);
  const pitches = order.map((site, i) =>
    i === 0 ? 0 : order[i - 1].half + roomBetween(order[i - 1], site, clearance) + site.half,
  );

  let overflow = 0;
  const latest = ranges.map(({ high }) => high);
  const leaveRoomBelow = (): void => {
    for (let i = order.length - 1; i >= 0; i--) {
      const limit = Math.min(latest[i], i + 1 < order.length ? latest[i + 1] - pitches[i + 1] : Infinity);
      latest[i] = ports.atOrBefore(limit);
      if (latest[i] >= ranges[i].low - EPSILON) continue;
      overflow += Math.min(ranges[i].low - latest[i], pitches[i + 1] ?? 1);
      latest[i] = ranges[i].low;
    }
  };
  leaveRoomBelow();
  if (overflow > 0) return { leaders: order.map((site, i) => poLeader(site, side, latest[i])), overflow };

  const earliest: number[] = [];
  order.forEach((_, i) => {
    earliest[i] = ports.atOrAfter(Math.max(ranges[i].low, i > 0 ? earliest[i - 1] + pitches[i] : -Infinity));
    if (steer) [earliest[i], latest[i]] = steer(i, earliest[i], latest[i]);
  });
  leaveRoomBelow();

  // Once the limits leave room for each other like this, the fit of targets that are clamped to them stays inside.
  let offset = 0;
  const offsets = pitches.map((pitch, i) => (offset += i > 0 ? ports.stride(pitch) : 0));
  const targets = order.map(({ along }, i) => clamp(along, earliest[i], latest[i]) - offsets[i]);
  let previous = -Infinity;
  const leaders = IsotonicFit.of(targets).map((value, i) => {
    const nearest = nearestPort(ports, value + offsets[i]);
    previous = clamp(nearest, Math.max(earliest[i], ports.atOrAfter(previous + pitches[i])), latest[i]);
    return poLeader(order[i], side, previous);
  });
  return { leaders, overflow };
}

/**
 * A leader must pass above each nearer site whose label is below its own, and below the others. Each of those is a
 * limit on its port alone: the site's shadow on the side. Limits that cannot be met are let go.
 */
export function steering(instance: Instance, side: BoundarySide, order: readonly IndexedSite[]): Steering {
  const { clearance } = instance;
  const shape = leaderShapeOf(instance);
  const { ports } = side;
  const depths = order.map((site) => depth(site, side));
  return (i, earliest, latest) => {
    const own = order[i];
    let [low, high] = [earliest, latest];
    const keep = (limit: number, above: boolean): boolean => {
      if (above ? limit >= high : limit <= low) return true;
      if (above ? limit < low : limit > high) return false;
      if (above) high = ports.atOrBefore(limit);
      else low = ports.atOrAfter(limit);
      return true;
    };
    for (let j = 0; j < order.length; j++) {
      const ahead = depths[i] - depths[j];
      if (j === i || ahead <= -clearance) continue;
      const other = order[j];
      const apart = separation(own, other, clearance);
      if (apart === 0) continue;
      const aside = i < j ? -apart : apart;
      const limit = shape.passing(own, other, aside, side);
      if (shape.orthogonal) {
        if (ahead >= apart || (!shape.hasLanes && ahead > -apart)) keep(limit, i < j);
      } else if (ahead > 0 && !keep(limit, i < j)) keep(shape.passing(own, other, aside / 50, side), i < j);
    }
    return [low, high];
  };
}
