import { isNear, orthogonalClash } from "../layout/clashes.js";
import { isStepped, straighten } from "../layout/steps.js";
import { seat as seatAt, type Seat, type Seating } from "../problem/figure.js";
import type { Work } from "../search/work.js";

/** After this many lanes, a leader leaps past all that it clashes with. */
const LANES_TRIED_IN_TURN = 16;

/**
 * Steps leaders out to lanes of their own, where that spares a clash, and no farther than it must.
 *
 * In a fan, the leader that reaches farthest up or down turns first and the others nest inside it. So lanes are given
 * in that order, and each leader need only clear those before it, and keep off the anchors of those to come.
 */
export function assignLanes(seating: Seating, clearance: number, work: Work): void {
  const all = seating.flat();
  seating.forEach((seats, side) => {
    const rising = seats.filter(({ anchor, port }) => port < anchor.y);
    const falling = seats.filter(({ anchor, port }) => port > anchor.y).reverse();
    // The leaders of a rail that is yet to come count as level, which is how a step begins.
    const coming = (seating.at(side + 1) ?? []).map(({ anchor, rail }) => seatAt(anchor, rail, anchor.y));
    const placed = [
      ...seating.slice(0, side).flat(),
      ...coming,
      ...seats.filter(({ anchor, port }) => port === anchor.y),
    ];
    for (const seat of [...rising, ...falling]) {
      work.spend(20 + 2 * placed.length);
      const nearby = placed.filter((other) => isNear(seat.anchor.y, seat.port, other.anchor.y, other.port, clearance));
      chooseLane(seat, nearby, all, clearance, work);
      placed.push(seat);
    }
  });
  work.spend(3 * all.length * all.filter(isStepped).length);
  straighten(all, clearance);
}

/** Gives a seat the first lane with the fewest clashes. Lanes are compared as distances toward the rail. */
function chooseLane(seat: Seat, nearby: readonly Seat[], all: readonly Seat[], clearance: number, work: Work): void {
  const { outward } = seat.rail;
  const step = Math.max(clearance, 1);
  let best = { lane: seat.anchor.x, clashes: Infinity };
  let limit: number | undefined;
  for (
    let lane = best.lane * outward, tries = 0;
    lane < (limit ?? Infinity) && tries < 2 * LANES_TRIED_IN_TURN;
    tries++
  ) {
    seat.lane = lane * outward;
    work.spend(8 * nearby.length);
    const clashing = nearby.filter((other) => orthogonalClash(seat, other, clearance));
    if (clashing.length < best.clashes) best = { lane: seat.lane, clashes: clashing.length };
    const beyond = clashing.map((other) => other.lane * outward + step).filter((next) => next > lane);
    if (beyond.length === 0) break;
    limit ??= limitOf(seat, all, clearance);
    lane = tries < LANES_TRIED_IN_TURN ? Math.min(...beyond) : Math.max(...beyond);
  }
  seat.lane = best.lane;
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
