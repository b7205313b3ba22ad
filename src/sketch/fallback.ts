import { packing, unpackable } from "../constraints/room.js";
import { labelNames } from "../constraints/wording.js";
import { breaksOf } from "../layout/breaks.js";
import type { Reason } from "../layout/types.js";
import { sharesColumns, type Figure, type Seating } from "../problem/figure.js";
import { USUAL } from "../search/allowance.js";
import type { Work } from "../search/work.js";
import { draft, isFlawless, type Draft, type Lineup } from "./draft.js";
import { sketch, sketchAllowance } from "./sketch.js";
import { startingDrafts } from "./starts.js";

/** A layout by heuristic, or why there is none to show. */
export function sketchOrRefuse(figure: Figure, work: Work, onBetter: (seating: Seating) => void): Seating | Reason {
  const isUsable = (found: Draft): boolean => (figure.strict ? isFlawless(found) : found.overflow === 0);
  const report = (found: Draft): void => {
    if (isUsable(found)) onBetter(found.seating);
  };
  const steps = sketchAllowance(figure);
  let best = sketch(figure, startingDrafts(figure, work, steps / 3), work, steps, report);
  if (best.overflow > 0) {
    const { seating, proven } = packing(figure, work);
    if (!seating && proven) return unpackable(figure);
    if (seating) best = sketch(figure, [draft(figure, lineupOf(figure, seating), work)], work, steps, report);
  }
  return isUsable(best) ? best.seating : undecided(figure, best);
}

/**
 * Elbows cannot pass an anchor in their own column, and that alone may force their breaks. Returns a seating whose
 * steps break less without a clash, if a short search finds one.
 */
export function stepsThatBreakLess(
  figure: Figure,
  elbows: Seating,
  work: Work,
  onBetter: (seating: Seating) => void,
): Seating | null {
  const { anchors, problem } = figure;
  if (problem.options.leader !== "auto" || anchors.length > USUAL) return null;
  const { weight } = breaksOf(figure, elbows);
  if (weight === 0 || !sharesColumns(figure)) return null;

  const breaksLess = ({ overflow, clashes, seating }: Draft): boolean =>
    overflow === 0 && clashes.length === 0 && breaksOf(figure, seating).weight < weight;
  const steps = sketchAllowance(figure) / 4;
  const best = sketch(figure, startingDrafts(figure, work, steps / 3), work, steps, (found) => {
    if (breaksLess(found)) onBetter(found.seating);
  });
  return breaksLess(best) ? best.seating : null;
}

/** The order of a seating that belongs to a variant of the figure. */
function lineupOf(figure: Figure, seating: Seating): Lineup {
  return seating.map((seats) => seats.map(({ anchor }) => figure.anchorOf(anchor.id)));
}

function undecided({ problem, anchors }: Figure, { overflow, clashes, strays }: Draft): Reason {
  const troubled = overflow > 0 ? anchors : (clashes.length > 0 ? clashes : strays).flat();
  const sites = [...new Set(troubled)].map(({ id }) => id);
  const names = labelNames(problem, sites);
  const aim =
    overflow > 0
      ? "fits all the labels"
      : clashes.length > 0
        ? `keeps apart the leaders of ${names}`
        : `keeps the groups and orders of ${names}`;
  return { kind: "undecided", message: `No layout was found that ${aim}.`, sites, constraints: [], minimal: false };
}
