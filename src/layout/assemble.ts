// From a labeling in the axes of its sides to labels and leaders in the problem's own coordinates.
import { AXES, pointFromCorner } from "../boundary/axes.js";
import { portLineOf } from "../boundary/extent.js";
import { breaksOf, brokenRules } from "../constraints/breaks.js";
import { type Instance, type Labeling, type Leader } from "../instance/instance.js";
import { clashesOf } from "../leaders/clashes.js";
import { leaderShapeOf } from "../leaders/kinds.js";
import { airLanes, isStepped } from "../leaders/opo-leader.js";
import { isLevel } from "../leaders/shape.js";

import type { Point, Site } from "../problem/types.js";
import type { Layout, PlacedLabel, Reason } from "./types.js";

/** Draws a labeling and measures what was drawn. The status follows from that, and from whether there was a proof. */
export function assemble(instance: Instance, found: Labeling, provenBest: boolean): Layout {
  const labeling = airLanes(instance, found);
  // Proofs are about elbows.
  const proven = provenBest && !labeling.some((leaders) => leaders.some(isStepped));
  const shape = leaderShapeOf(instance);
  const leaders: Leader[] = [];
  for (const leader of labeling.flat()) leaders[leader.site.index] = leader;
  const labels = instance.problem.sites.map((site) => labelOf(instance, site, leaders[instance.siteOf(site.id).index]));

  let length = 0;
  let bends = 0;
  for (const leader of leaders) length += shape.length(leader);
  for (const { leader } of labels) bends += leader.length - 2;
  const breaks = breaksOf(instance, labeling);
  const clashes = clashesOf(instance, labeling);
  return {
    status: breaks.count + clashes.length > 0 ? "relaxed" : proven ? "optimal" : "feasible",
    labels,
    length,
    bends,
    breaks: breaks.count,
    overhang: instance.overhang,
    broken: breaks.count > 0 ? brokenRules(instance, labeling) : [],
    clashes: clashes.map(([a, b]) => [a.id, b.id]),
    proven,
  };
}

export function refusal(
  { overhang }: { overhang: number },
  reason: Reason,
  proven = reason.kind !== "undecided",
): Layout {
  const status = proven ? "infeasible" : "unknown";
  return { status, labels: [], length: 0, bends: 0, breaks: 0, overhang, broken: [], clashes: [], proven, reason };
}

function labelOf(instance: Instance, { id, label }: Site, leader: Leader): PlacedLabel {
  const { site, side, port } = leader;
  const axes = AXES[side.name];
  const at = (along: number, across: number): Point => pointFromCorner(axes, instance.problem.frame, along, across);
  const { outward } = side;
  const start = { from: site.along, to: site.along, back: site.across * outward, front: site.across * outward };
  const path = leaderShapeOf(instance).route(
    start,
    isLevel(leader) ? site.along : port,
    portLineOf(side),
    leader.lane * outward,
  );
  const route = Array.from({ length: path.length / 2 }, (_, i) => at(path[2 * i], path[2 * i + 1] * outward));
  const [x, y] = at(port - label[axes.sizeAlong] / 2, side.across - (side.outward > 0 ? 0 : label[axes.sizeAcross]));
  return { id, side: side.name, box: { x, y, width: label.width, height: label.height }, leader: route };
}
