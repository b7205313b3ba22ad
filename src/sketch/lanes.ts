import { isNear, orthogonalClash } from "../layout/clashes.js";
import type { Figure, Seat, Seating } from "../problem/figure.js";
import { Work } from "../search/work.js";

/**
 * Steps the leaders of one rail out to lanes of their own, where that spares a clash, and no farther than it must.
 *
 * In a fan, the leader that reaches farthest up or down turns first and the others nest inside it. So lanes are given
 * in that order, and each leader need only clear those before it, and keep off the anchors of those to come.
 */
export function assignLanes(seats: readonly Seat[], clearance: number, work: Work): void {
  const rising = seats.filter(({ anchor, port }) => port < anchor.y);
  const falling = seats.filter(({ anchor, port }) => port > anchor.y).reverse();
  const placed = seats.filter(({ anchor, port }) => port === anchor.y);
  const step = Math.max(clearance, 1);
  for (const seat of [...rising, ...falling]) {
    const { anchor, port, rail } = seat;
    const nearby = placed.filter((other) => isNear(anchor.y, port, other.anchor.y, other.port, clearance));
    work.spend(20 + 2 * placed.length);
    let best = { lane: anchor.x, clashes: Infinity };
    // Lanes are compared as distances toward the rail.
    let limit: number | undefined;
    for (let lane = anchor.x * rail.outward; lane < (limit ?? Infinity);) {
      seat.lane = lane * rail.outward;
      work.spend(6 * nearby.length);
      let clashes = 0;
      let next = Infinity;
      for (const other of nearby) {
        if (!orthogonalClash(seat, other, clearance)) continue;
        clashes++;
        if (other.lane * rail.outward + step > lane) next = Math.min(next, other.lane * rail.outward + step);
      }
      if (clashes < best.clashes) best = { lane: seat.lane, clashes };
      if (clashes > 0) limit ??= limitOf(seat, seats, clearance);
      lane = next;
    }
    seat.lane = best.lane;
    placed.push(seat);
  }
  while (seats.filter((seat) => straighten(seat, seats, clearance, work)).length > 0);
}

/** Moves the steps of a finished seating out toward the labels, off the artwork, as far as adds no clash. */
export function airLanes({ clearance, problem }: Figure, seating: Seating): Seating {
  const aired = seating.map((column) => column.map((seat) => ({ ...seat })));
  const seats = aired.flat();
  const reach = ({ lane, rail }: Seat): number => lane * rail.outward;
  const step = Math.max(clearance, 1);
  const lastLeg = Math.max(step, Math.min(problem.options.margin / 2, 3 * step));
  for (const seat of seats.filter(({ anchor, lane }) => lane !== anchor.x).sort((a, b) => reach(b) - reach(a))) {
    const { anchor, port, rail } = seat;
    const nearby = seats.filter(
      (other) => other !== seat && isNear(anchor.y, port, other.anchor.y, other.port, clearance),
    );
    const clear = nearby.filter((other) => !orthogonalClash(seat, other, clearance));
    const outermost = rail.x * rail.outward - lastLeg;
    const lanes = [outermost, ...nearby.filter((other) => other.rail === rail).map((other) => reach(other) - step)];
    const found = lanes
      .filter((lane) => lane > reach(seat) && lane <= outermost)
      .sort((a, b) => b - a)
      .find(
        (lane) => !clear.some((other) => orthogonalClash({ ...seat, lane: lane * rail.outward }, other, clearance)),
      );
    if (found !== undefined) seat.lane = found * rail.outward;
  }
  while (seats.filter((seat) => straighten(seat, seats, clearance, new Work())).length > 0);
  return aired;
}

/** Takes a step back if later steps have made it needless, and says whether it did. */
function straighten(seat: Seat, seats: readonly Seat[], clearance: number, work: Work): boolean {
  if (seat.lane === seat.anchor.x) return false;
  work.spend(3 * seats.length);
  const elbow = { ...seat, lane: seat.anchor.x };
  if (seats.some((other) => other !== seat && orthogonalClash(elbow, other, clearance))) return false;
  seat.lane = elbow.lane;
  return true;
}

/** A step stops short of the rail, and of the next anchor in its own row. */
function limitOf({ anchor, rail }: Seat, seats: readonly Seat[], clearance: number): number {
  let limit = rail.x * rail.outward - 0.5;
  for (const { anchor: other } of seats) {
    const ahead = (other.x - anchor.x) * rail.outward;
    if (ahead > 0 && Math.abs(other.y - anchor.y) < clearance)
      limit = Math.min(limit, other.x * rail.outward - clearance + 1e-3);
  }
  return limit;
}
