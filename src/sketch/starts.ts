// First drafts for the local search, each good in its own way.
import { consistentLineup } from "../constraints/contradiction.js";
import { seat, type Anchor, type Figure, type Rail, type Seat, type Seating } from "../problem/figure.js";
import { upright } from "../problem/upright.js";
import { USUAL } from "../search/allowance.js";
import { columnOf } from "../search/column.js";
import { searchElbows } from "../search/elbows.js";
import { searchOneSide } from "../search/one-side.js";
import { anchorsByRail, cuts, gathered, moved, ranked, type Sides } from "../search/two-sides/sides.js";
import type { Work } from "../search/work.js";
import { draft, isFlawless, judge, type Draft } from "./draft.js";
import { fannedOut } from "./fan.js";
import { untangle } from "./untangle.js";

/** Drafts for one likely choice of sides after another, until one is flawless. Each search on the way gets `steps`. */
export function* startingDrafts(figure: Figure, work: Work, steps: number): Generator<Draft> {
  const tried = new Set<string>();
  for (const sides of likelySides(figure, work, steps)) {
    if (tried.has(sides.join(""))) continue;
    tried.add(sides.join(""));
    let flawless = false;
    for (const start of draftsFor(figure, sides, work, steps)) {
      flawless ||= isFlawless(start);
      yield start;
    }
    if (flawless) return;
  }
}

/** The lineup that geometry wants, the one that the constraints want, and the one that the block search finds. */
function* draftsFor(figure: Figure, sides: Sides, work: Work, steps: number): Generator<Draft> {
  const { rails, problem } = figure;
  const columns = anchorsByRail(figure, sides);
  const sorted = (key: (anchor: Anchor) => number): Anchor[][] =>
    columns.map((column) => [...column].sort((a, b) => key(a) - key(b)));
  const untangled = sorted(({ pin, y }) => pin ?? y).map((order, side) => untangle(figure, rails[side], order, work));
  const plain = draft(figure, untangled, work);
  yield plain;
  if (figure.bindings > 0) {
    const consistent = untangled.map((order) => consistentLineup(figure, order) ?? order);
    yield draft(figure, consistent, work);
  }
  if (plain.overflow > 0) {
    // Labels of one size waste the fewest candidates when they stand together.
    for (const sign of [1, -1])
      yield draft(
        figure,
        sorted(({ half }) => sign * half),
        work,
      );
  } else if (problem.options.leader !== "elbow") {
    const asIs = (side: number): Seat[] =>
      plain.seating[side].map(({ anchor, rail, port }) => seat(anchor, rail, port));
    const seating = columns.map(
      (column, side) => searched(figure, rails[side], column, work, steps / rails.length) ?? asIs(side),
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

function* likelySides(figure: Figure, work: Work, steps: number): Generator<Sides> {
  const { anchors, rails, problem } = figure;
  if (rails.length === 1) {
    yield anchors.map(() => 0);
    return;
  }
  // The best upright cut, and the best one with its groups together.
  const plain = cuts(figure);
  const together = (choices: readonly Sides[]): Sides[] =>
    ranked(
      figure,
      choices.map((sides) => gathered(figure, sides)),
      Infinity,
      work,
    );
  yield ranked({ ...figure, bonds: [] }, plain, Infinity, work).at(0) ?? plain[plain.length >> 1];
  if (figure.bindings > 0) yield* together(plain).slice(0, 1);
  if (anchors.length > USUAL) return;
  if (figure.bindings > 0 && problem.options.leader === "straight") yield* sidesOfElbows(figure, work, steps);

  // No upright line parts a column of anchors well. It may go whole to one side, or half to each.
  const [allRight, allLeft] = [plain[0], plain[plain.length - 1]];
  const upper = anchors.slice(0, anchors.length >> 1);
  yield* together([allRight, allLeft, moved(allRight, upper, 0), moved(allLeft, upper, 1)]);
}

/** The sides on which elbows keep the most constraints often suit straight leaders too. */
function sidesOfElbows({ problem }: Figure, work: Work, steps: number): Sides[] {
  const elbows = upright({
    ...problem,
    options: { ...problem.options, leader: "elbow", objective: "length", strict: false },
  });
  const sides: number[] = [];
  const note = (seating: Seating): void =>
    seating.flat().forEach(({ anchor, rail }) => (sides[anchor.index] = rail.index));
  work.within(steps, () => searchElbows(elbows, work, note));
  return sides.length > 0 ? [sides] : [];
}
