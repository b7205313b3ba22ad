// First lineups for the local search, each good in its own way.
import { consistentLineup } from "../constraints/contradiction.js";
import { straightClash } from "../layout/clashes.js";
import { depth, seat, type Anchor, type Figure, type Rail, type Seat } from "../problem/figure.js";
import { cuts, gathered, ranked, type Sides } from "../search/two-sides/sides.js";
import type { Work } from "../search/work.js";
import type { Lineup } from "./draft.js";
import { spread } from "./spread.js";

/** For each likely choice of sides: the lineup that geometry wants, and the one that the constraints want. */
export function startingLineups(figure: Figure, work: Work): Lineup[] {
  const { anchors, rails } = figure;
  const byHeight = [...anchors].sort((a, b) => (a.pin ?? a.y) - (b.pin ?? b.y));
  return likelySides(figure, work).flatMap((sides) => {
    const plain = rails.map((rail) => byHeight.filter(({ index }) => sides[index] === rail.index));
    const untangled = plain.map((order, side) => untangle(figure, rails[side], order, work));
    if (figure.bindings === 0) return [untangled];
    return [untangled, untangled.map((order) => consistentLineup(figure, order) ?? order)];
  });
}

function likelySides(figure: Figure, work: Work): Sides[] {
  if (figure.rails.length === 1) return [figure.anchors.map(() => 0)];
  const plain = cuts(figure);
  const loose = { ...figure, bonds: [] };
  const shortest = ranked(loose, plain, Infinity, work).slice(0, 1);
  const whole = figure.bonds.length > 0 ? plain.map((sides) => gathered(figure, sides)) : [];
  return [
    ...(shortest.length > 0 ? shortest : [plain[plain.length >> 1]]),
    ...ranked(figure, whole, Infinity, work).slice(0, 1),
  ];
}

const MOST_SWEEPS = 40;

/** Lets the labels of leaders that cross change places. No such swap adds length, so they soon run out. */
function untangle(figure: Figure, rail: Rail, order: readonly Anchor[], work: Work): Anchor[] {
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
  const lead = depth(upper.anchor, upper.rail) - depth(lower.anchor, upper.rail);
  if (Math.abs(lead) < clearance && Math.abs(upper.anchor.y - lower.anchor.y) > Math.abs(lead))
    return upper.anchor.y > lower.anchor.y;
  return lead > 0 ? upper.port >= lower.anchor.y : lead < 0 && lower.port <= upper.anchor.y;
}
