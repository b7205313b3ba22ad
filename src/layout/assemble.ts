// From seats in the upright figure back to labels and leaders in the problem's own coordinates.
import type { Figure, Seat, Seating } from "../problem/figure.js";
import { EPSILON } from "../problem/ports.js";
import type { Point, Site } from "../problem/types.js";
import { breaksOf, brokenConstraints } from "./breaks.js";
import { clashesOf } from "./clashes.js";
import { airLanes } from "./steps.js";
import type { Layout, PlacedLabel, Reason } from "./types.js";

/** Draws a seating and measures what was drawn. The status follows from that, and from whether there was a proof. */
export function assemble(figure: Figure, found: Seating, proven: boolean): Layout {
  const seating = airLanes(figure, found);
  const { sites, options } = figure.problem;
  const seats: Seat[] = [];
  for (const column of seating) for (const seat of column) seats[seat.anchor.index] = seat;
  const labels = sites.map((site) => labelOf(figure, site, seats[figure.anchorOf(site.id).index]));

  let length = 0;
  let bends = 0;
  for (const seat of seats) length += lengthOf(seat, options.leader === "straight");
  for (const { leader } of labels) bends += leader.length - 2;
  const breaks = breaksOf(figure, seating);
  const clashes = clashesOf(figure, seating);
  return {
    status: breaks.count + clashes.length > 0 ? "relaxed" : proven ? "optimal" : "feasible",
    labels,
    length,
    bends,
    breaks: breaks.count,
    overhang: figure.overhang,
    broken: breaks.count > 0 ? brokenConstraints(figure, seating, breaks) : [],
    clashes: clashes.map(([a, b]) => [a.id, b.id]),
    proven,
  };
}

export function refusal({ overhang }: Figure, reason: Reason): Layout {
  const proven = reason.kind !== "undecided";
  const status = proven ? "infeasible" : "unknown";
  return { status, labels: [], length: 0, bends: 0, breaks: 0, overhang, broken: [], clashes: [], proven, reason };
}

export function lengthOf({ anchor, rail, port }: Seat, straight: boolean): number {
  const run = Math.abs(rail.x - anchor.x);
  const rise = Math.abs(port - anchor.y);
  return straight ? Math.sqrt(run * run + rise * rise) : run + rise;
}

function labelOf({ problem, turned }: Figure, site: Site, { anchor, rail, port, lane }: Seat): PlacedLabel {
  const { frame, options } = problem;
  const at = (x: number, y: number): Point => (turned ? [frame.x + y, frame.y + x] : [frame.x + x, frame.y + y]);
  const leader = [at(anchor.x, anchor.y)];
  const isLevel = Math.abs(port - anchor.y) <= EPSILON;
  if (options.leader !== "straight" && !isLevel) {
    if (lane !== anchor.x) leader.push(at(lane, anchor.y));
    leader.push(at(lane, port));
  }
  leader.push(at(rail.x, isLevel ? anchor.y : port));

  const { width, height } = site.label;
  const [across, along] = turned ? [height, width] : [width, height];
  const [x, y] = at(rail.outward > 0 ? rail.x : rail.x - across, port - along / 2);
  return { id: site.id, side: rail.side, box: { x, y, width, height }, leader };
}
