import { straightClash } from "../layout/clashes.js";
import { depth, seat, type Anchor, type Figure, type Rail, type Seat } from "../problem/figure.js";
import type { Work } from "../search/work.js";
import { spread } from "./spread.js";

const MOST_SWEEPS = 40;

/** Lets the labels of leaders that cross change places. No such swap adds length, so they soon run out. */
export function untangle(figure: Figure, rail: Rail, order: readonly Anchor[], work: Work): Anchor[] {
  const { seats } = spread(figure, rail, order);
  const cross = figure.problem.options.leader === "straight" ? straightClash : elbowsCross;
  for (let sweep = 0, swapped = true; swapped && sweep < MOST_SWEEPS; sweep++) {
    swapped = false;
    work.spend(seats.length * seats.length);
    for (let i = 0; i < seats.length; i++) {
      for (let j = i + 1; j < seats.length; j++) {
        const [a, b] = [seats[i], seats[j]];
        if (a.anchor.pin !== null || b.anchor.pin !== null || !cross(a, b, figure.clearance)) continue;
        seats[i] = seat(b.anchor, rail, a.port);
        seats[j] = seat(a.anchor, rail, b.port);
        swapped = true;
      }
    }
  }
  return seats.map(({ anchor }) => anchor);
}

/** Whether two elbows, the first with the upper port, are in the wrong order. Anchors in one column keep theirs. */
function elbowsCross(upper: Seat, lower: Seat, clearance: number): boolean {
  const ahead = depth(upper.anchor, upper.rail) - depth(lower.anchor, upper.rail);
  if (Math.abs(ahead) < clearance && Math.abs(upper.anchor.y - lower.anchor.y) > Math.abs(ahead))
    return upper.anchor.y > lower.anchor.y;
  return ahead > 0 ? upper.port >= lower.anchor.y : ahead < 0 && lower.port <= upper.anchor.y;
}
