// Ports for labels in a given order.
import {
  berth,
  depth,
  headingRoom,
  roomBetween,
  seat,
  shadow,
  type Anchor,
  type Figure,
  type Rail,
  type Seat,
} from "../problem/figure.js";
import { clamp, EPSILON, nearestPort } from "../problem/ports.js";
import { rangeOn } from "../search/column.js";
import { IsotonicFit } from "../search/isotonic.js";

export interface Spread {
  readonly seats: Seat[];
  /** By how much the labels fail to fit. The seats are sound only if this is zero. */
  readonly overflow: number;
}

/** Narrows the ports of the i-th label within the given limits, so that its leader misses other anchors. */
export type Steering = (i: number, earliest: number, latest: number) => [low: number, high: number];

/** The ports nearest to level that keep the labels apart, on the rail and on their pins. */
export function spread({ clearance }: Figure, rail: Rail, order: readonly Anchor[], steer?: Steering): Spread {
  const roomy = spreadWith(clearance, rail, order, steer);
  // Tiny labels stand apart for their leaders' sake, but a clash is better than no layout.
  const isTiny = ({ half }: Anchor): boolean => 2 * half < clearance;
  return roomy.overflow > 0 && order.some(isTiny) ? spreadWith(0, rail, order, steer) : roomy;
}

function spreadWith(clearance: number, rail: Rail, order: readonly Anchor[], steer?: Steering): Spread {
  const { ports } = rail;
  const ranges = order.map((anchor) => rangeOn(anchor, rail));
  if (order.length > 0) ranges[0].low = Math.max(ranges[0].low, rail.top + headingRoom(null, order[0]) + order[0].half);
  const pitches = order.map((anchor, i) =>
    i === 0 ? 0 : order[i - 1].half + roomBetween(order[i - 1], anchor, clearance) + anchor.half,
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
  if (overflow > 0) return { seats: order.map((anchor, i) => seat(anchor, rail, latest[i])), overflow };

  const earliest: number[] = [];
  order.forEach((_, i) => {
    earliest[i] = ports.atOrAfter(Math.max(ranges[i].low, i > 0 ? earliest[i - 1] + pitches[i] : -Infinity));
    if (steer) [earliest[i], latest[i]] = steer(i, earliest[i], latest[i]);
  });
  leaveRoomBelow();

  // Once the limits leave room for each other like this, the fit of targets that are clamped to them stays inside.
  let offset = 0;
  const offsets = pitches.map((pitch, i) => (offset += i > 0 ? ports.stride(pitch) : 0));
  const targets = order.map(({ y }, i) => clamp(y, earliest[i], latest[i]) - offsets[i]);
  let previous = -Infinity;
  const seats = IsotonicFit.of(targets).map((value, i) => {
    const nearest = nearestPort(ports, value + offsets[i]);
    previous = clamp(nearest, Math.max(earliest[i], ports.atOrAfter(previous + pitches[i])), latest[i]);
    return seat(order[i], rail, previous);
  });
  return { seats, overflow };
}

/**
 * A leader must pass above each nearer anchor whose label is below its own, and below the others. Each of those is a
 * limit on its port alone: the anchor's shadow on the rail. Limits that cannot be met are let go.
 */
export function steering({ problem, clearance }: Figure, rail: Rail, order: readonly Anchor[]): Steering {
  const { leader } = problem.options;
  const { ports } = rail;
  const depths = order.map((anchor) => depth(anchor, rail));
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
      const apart = berth(own, other, clearance);
      if (apart === 0) continue;
      const aside = i < j ? -apart : apart;
      if (leader === "straight") {
        // Only meeting is a clash, but a leader that grazes an anchor seems to point at it.
        if (ahead > 0 && !keep(shadow(own, other, aside / 2, rail), i < j))
          keep(shadow(own, other, aside / 100, rail), i < j);
      } else if (ahead >= apart || (leader === "elbow" && ahead > -apart)) {
        keep(other.y + aside, i < j);
      }
    }
    return [low, high];
  };
}
