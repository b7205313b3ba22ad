import { packing, unpackable } from "../constraints/room.js";
import { labelName, listed } from "../constraints/wording.js";
import type { Reason } from "../layout/types.js";
import type { Figure, Seating } from "../problem/figure.js";
import type { Work } from "../search/work.js";
import { draft, isFlawless, type Draft, type Lineup } from "./draft.js";
import { airLanes } from "./lanes.js";
import { sketch, sketchAllowance } from "./sketch.js";
import { startingDrafts } from "./starts.js";

/** A layout by heuristic, or why there is none to show. */
export function sketchOrRefuse(figure: Figure, work: Work, onBetter: (seating: Seating) => void): Seating | Reason {
  const isUsable = (found: Draft): boolean => (figure.strict ? isFlawless(found) : found.overflow === 0);
  const report = (found: Draft): void => {
    if (isUsable(found)) onBetter(airLanes(figure, found.seating));
  };
  let best = sketch(figure, startingDrafts(figure, work, sketchAllowance(figure) / 3), work, report);
  if (best.overflow > 0) {
    const { seating, proven } = packing(figure, work);
    if (!seating && proven) return unpackable(figure);
    if (seating) best = sketch(figure, [draft(figure, lineupOf(figure, seating), work)], work, report);
  }
  return isUsable(best) ? airLanes(figure, best.seating) : undecided(figure, best);
}

/** The order of a seating that belongs to a variant of the figure. */
function lineupOf(figure: Figure, seating: Seating): Lineup {
  return seating.map((seats) => seats.map(({ anchor }) => figure.anchorOf(anchor.id)));
}

function undecided({ problem, anchors }: Figure, { overflow, clashes, strays }: Draft): Reason {
  const troubled = overflow > 0 ? anchors : (clashes.length > 0 ? clashes : strays).flat();
  const sites = [...new Set(troubled)].map(({ id }) => id);
  const names = listed(sites, (id) => labelName(problem, id));
  const aim =
    overflow > 0
      ? "fits all the labels"
      : clashes.length > 0
        ? `keeps apart the leaders of ${names}`
        : `keeps the groups and orders of ${names}`;
  return { kind: "undecided", message: `No layout was found that ${aim}.`, sites, constraints: [], minimal: false };
}
