import type { Figure, Seat, Seating } from "../problem/figure.js";
import { isNear, orthogonalClash } from "./clashes.js";

const MOST_LANES_TRIED = 100;
/** More steps than this make a thicket with no room to move, and trying takes cubic time. */
const MOST_STEPS = 100;

export function isStepped({ anchor, lane }: Seat): boolean {
  return lane !== anchor.x;
}

/** Moves the steps of a finished seating out toward the labels, off the artwork, as far as adds no clash. */
export function airLanes({ clearance, problem }: Figure, seating: Seating): Seating {
  const steps = seating.reduce((sum, column) => sum + column.filter(isStepped).length, 0);
  if (steps === 0 || steps > MOST_STEPS) return seating;
  const aired = seating.map((column) => column.map((seat) => ({ ...seat })));
  const seats = aired.flat();
  const reach = ({ lane, rail }: Seat): number => lane * rail.outward;
  const step = Math.max(clearance, 1);
  const lastLeg = Math.max(step, Math.min(problem.options.margin / 2, 3 * step));
  for (const seat of seats.filter(isStepped).sort((a, b) => reach(b) - reach(a))) {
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
      .slice(0, MOST_LANES_TRIED)
      .find(
        (lane) => !clear.some((other) => orthogonalClash({ ...seat, lane: lane * rail.outward }, other, clearance)),
      );
    if (found !== undefined) seat.lane = found * rail.outward;
  }
  straighten(seats, clearance);
  return aired;
}

/** Takes back every step whose elbow would clash with nothing. */
export function straighten(seats: readonly Seat[], clearance: number): void {
  for (let changed = true; changed;) {
    changed = false;
    for (const seat of seats.filter(isStepped)) {
      const elbow = { ...seat, lane: seat.anchor.x };
      if (seats.some((other) => other !== seat && orthogonalClash(elbow, other, clearance))) continue;
      seat.lane = elbow.lane;
      changed = true;
    }
  }
}
