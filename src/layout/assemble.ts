// From a labeling in the axes of its sides to labels and leaders in the problem's own coordinates.
import { AXES, pointAt } from "../boundary/axes.js";
import { breaksOf, placesOf } from "../constraints/breaks.js";
import { idsOf, type IndexedSite, type Instance, type Labeling, type Leader } from "../instance/instance.js";
import { clashesOf, shapeOf } from "../leaders/clashes.js";
import { airLanes } from "../leaders/opo-leader.js";
import { isLevel } from "../leaders/shape.js";
import { forEachPair } from "../problem/orders.js";
import type { Point, Site } from "../problem/types.js";
import type { Broken, Layout, PlacedLabel, Reason } from "./types.js";

/** Draws a labeling and measures what was drawn. The status follows from that, and from whether there was a proof. */
export function assemble(instance: Instance, found: Labeling, proven: boolean): Layout {
  const labeling = airLanes(instance, found);
  const shape = shapeOf(instance);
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
    broken: breaks.count > 0 ? brokenIn(instance, labeling) : [],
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
  const at = (along: number, across: number): Point => pointAt(axes, instance.problem.frame, along, across);
  const corners = isLevel(leader)
    ? []
    : shapeOf(instance)
        .corners(leader)
        .map((corner) => at(...corner));
  const route = [at(site.along, site.across), ...corners, at(isLevel(leader) ? site.along : port, side.across)];
  const [x, y] = at(port - label[axes.sizeAlong] / 2, side.across - (side.outward > 0 ? 0 : label[axes.sizeAcross]));
  return { id, side: side.name, box: { x, y, width: label.width, height: label.height }, leader: route };
}

/** The problem's own groups and orders that do not hold. */
export function brokenIn(instance: Instance, labeling: Labeling): Broken[] {
  const { groups } = breaksOf(instance, labeling);
  const broken = groups.map(({ index, members }): Broken => ({ kind: "group", index, sites: idsOf(members) }));
  const { isReversed } = placesOf(instance, labeling);
  instance.problem.orders.forEach((order, index) => {
    const reversed = new Set<IndexedSite>();
    forEachPair(order, instance.siteOf, (before, after) => {
      if (isReversed(before, after)) reversed.add(before).add(after);
    });
    if (reversed.size > 0) broken.push({ kind: "order", index, sites: idsOf(reversed) });
  });
  return broken;
}
