// First drafts for the local search, each good in its own way.
import { consistentLineup } from "../constraints/contradiction.js";
import { upright } from "../problem/upright.js";
import { straightClash } from "../layout/clashes.js";
import { depth, seat, type Anchor, type Figure, type Rail, type Seat, type Seating } from "../problem/figure.js";
import { columnOf } from "../search/column.js";
import { searchElbows } from "../search/elbows.js";
import { searchOneSide } from "../search/one-side.js";
import { cuts, gathered, ranked, type Sides } from "../search/two-sides/sides.js";
import type { Work } from "../search/work.js";
import { draft, judge, type Draft } from "./draft.js";
import { fannedOut } from "./fan.js";
import { spread } from "./spread.js";

/**
 * For each likely choice of sides: the lineup that geometry wants, the one that the constraints want, and the one that
 * the block search finds within `steps`.
 */
export function* startingDrafts(figure: Figure, work: Work, steps: number): Generator<Draft> {
  const { anchors, rails, problem } = figure;
  for (const sides of likelySides(figure, work, steps)) {
    const columns = rails.map((rail) => anchors.filter(({ index }) => sides[index] === rail.index));
    const byHeight = columns.map((column) => [...column].sort((a, b) => (a.pin ?? a.y) - (b.pin ?? b.y)));
    const untangled = byHeight.map((order, side) => untangle(figure, rails[side], order, work));
    const plain = draft(figure, untangled, work);
    yield plain;
    if (figure.bindings > 0)
      yield draft(
        figure,
        untangled.map((order) => consistentLineup(figure, order) ?? order),
        work,
      );
    if (problem.options.leader === "elbow" || plain.overflow > 0) continue;
    const found = columns.map((column, side) => searched(figure, rails[side], column, work, steps / rails.length));
    const seating = found.map(
      (seats, side) => seats ?? plain.seating[side].map(({ anchor, rail, port }) => seat(anchor, rail, port)),
    );
    yield judge(figure, seating, 0, work);
  }
}

function searched(
  figure: Figure,
  rail: Rail,
  anchors: readonly Anchor[],
  work: Work,
  steps: number,
): Seat[] | undefined {
  const starts = figure.problem.options.leader === "auto" ? fannedOut(figure, rail, anchors) : anchors;
  const column = columnOf({ ...figure, strict: false }, rail, starts);
  const { seats } = searchOneSide(column, work, { steps, slack: (anchors[0]?.half ?? 0) / 8 });
  return seats?.map(({ anchor, port }) => seat(figure.anchors[anchor.index], rail, port));
}

/** The best upright cut; the best with its groups together; and for straight leaders, the sides that suit elbows. */
function* likelySides(figure: Figure, work: Work, steps: number): Generator<Sides> {
  const { anchors, rails, problem } = figure;
  if (rails.length === 1) {
    yield anchors.map(() => 0);
    return;
  }
  const plain = cuts(figure);
  yield ranked({ ...figure, bonds: [] }, plain, Infinity, work).at(0) ?? plain[plain.length >> 1];
  if (figure.bindings === 0) return;
  yield* ranked(
    figure,
    plain.map((sides) => gathered(figure, sides)),
    Infinity,
    work,
  ).slice(0, 1);
  if (problem.options.leader !== "straight") return;

  const elbows = upright({
    ...problem,
    options: { ...problem.options, leader: "elbow", objective: "length", strict: false },
  });
  const sides: number[] = [];
  const note = (seating: Seating): void =>
    seating.flat().forEach(({ anchor, rail }) => (sides[anchor.index] = rail.index));
  work.within(steps, () => searchElbows(elbows, work, note));
  if (sides.length > 0) yield sides;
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
