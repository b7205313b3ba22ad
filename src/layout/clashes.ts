import { berth, type Anchor, type Figure, type Seat, type Seating } from "../problem/figure.js";
import { EPSILON } from "../problem/ports.js";

/** Elbows and steps: each runs level to its lane, along the lane, and level to its port. */
export function orthogonalClash(a: Seat, b: Seat, clearance: number): boolean {
  const apart = berth(a.anchor, b.anchor, clearance) - 2 * EPSILON;
  if (!isNear(a.anchor.y, a.port, b.anchor.y, b.port, apart)) return false;
  return (
    touches(b, a.anchor.x, a.lane, a.anchor.y, a.anchor.y, apart) ||
    touches(b, a.lane, a.lane, a.anchor.y, a.port, apart) ||
    touches(b, a.lane, a.rail.x, a.port, a.port, apart)
  );
}

/** Straight leaders clash when they meet, or run level side by side. Twins meet only where they must. */
export function straightClash(a: Seat, b: Seat, clearance: number): boolean {
  const apart = berth(a.anchor, b.anchor, clearance) - 2 * EPSILON;
  const reach = isAxial(a) && isAxial(b) ? apart : Math.min(apart, EPSILON);
  if (!isNear(a.anchor.y, a.port, b.anchor.y, b.port, reach)) return false;
  if (!isNear(a.anchor.x, a.rail.x, b.anchor.x, b.rail.x, reach)) return false;
  return (isAxial(a) && isAxial(b)) || (straddles(a, b) && straddles(b, a));
}

export function clashesOf({ problem, clearance }: Figure, seating: Seating): [Anchor, Anchor][] {
  const clash = problem.options.leader === "straight" ? straightClash : orthogonalClash;
  const topOf = ({ anchor, port }: Seat): number => Math.min(anchor.y, port);
  const seats = seating.flat().sort((a, b) => topOf(a) - topOf(b));
  const pairs: [Anchor, Anchor][] = [];
  seats.forEach((a, i) => {
    const reach = Math.max(a.anchor.y, a.port) + clearance;
    for (let j = i + 1; j < seats.length && topOf(seats[j]) < reach; j++) {
      if (clash(a, seats[j], clearance)) pairs.push([a.anchor, seats[j].anchor]);
    }
  });
  return pairs;
}

/** Whether a leader comes within `apart` of a level or upright segment. */
function touches(
  { anchor, lane, port, rail }: Seat,
  x1: number,
  x2: number,
  y1: number,
  y2: number,
  apart: number,
): boolean {
  return (
    (isNear(lane, lane, x1, x2, apart) && isNear(anchor.y, port, y1, y2, apart)) ||
    (isNear(port, port, y1, y2, apart) && isNear(lane, rail.x, x1, x2, apart)) ||
    (isNear(anchor.y, anchor.y, y1, y2, apart) && isNear(anchor.x, lane, x1, x2, apart))
  );
}

/** Whether two intervals, each given by its ends in any order, are less than `apart` from each other. */
export function isNear(a1: number, a2: number, b1: number, b2: number, apart: number): boolean {
  return apart > 0 && Math.min(a1, a2) - Math.max(b1, b2) < apart && Math.min(b1, b2) - Math.max(a1, a2) < apart;
}

function isAxial({ anchor, port, rail }: Seat): boolean {
  return Math.abs(anchor.y - port) < 2 * EPSILON || Math.abs(anchor.x - rail.x) < 2 * EPSILON;
}

/** Whether the ends of one straight leader lie on both sides of another's line, or on it. */
function straddles(ends: Seat, line: Seat): boolean {
  const { x, y } = line.anchor;
  const run = line.rail.x - x;
  const rise = line.port - y;
  const first = run * (ends.anchor.y - y) - rise * (ends.anchor.x - x);
  const second = run * (ends.port - y) - rise * (ends.rail.x - x);
  return Math.min(first, second) < EPSILON && Math.max(first, second) > -EPSILON;
}
