import { alongOf, offsetOf, toPlane } from "../boundary/extent.js";
import type { Placement } from "../candidates/placement.js";
import { overhangOf } from "../candidates/room.js";
import type { Terrain } from "../candidates/terrain.js";
import { brokenRules } from "../constraints/breaks.js";
import { struckBy } from "../cost/own.js";
import { placementsBySide, type Verdict } from "../cost/verdict.js";
import { lengthOfAll, type Path } from "../geometry/plane.js";
import { pointsOf } from "../instance/aspect.js";
import { headingRoom } from "../instance/instance.js";
import type { Point } from "../problem/types.js";
import type { Layout, PlacedLabel } from "./types.js";

/** Placements as a layout in the problem's own coordinates. Nothing about it is proven. */
export function layoutOf(
  terrain: Terrain,
  { placements, clashes, requiredBreaks, otherBreaks, terms }: Verdict,
): Layout {
  const { problem, siteOf, obstacles } = terrain;
  const ordered = problem.sites.map(({ id }) => placements[siteOf(id).index]);
  const leaders = placements.flatMap((placement) => placement.leaders);
  const sides = placementsBySide(terrain, placements);
  const breaks = requiredBreaks + otherBreaks;
  const struck = ordered.flatMap((placement) =>
    struckBy(terrain, placement).map((obstacle) => ({ site: placement.site.id, obstacle })),
  );
  const reaches = sides.flatMap((list) =>
    list.map(({ site, side, from, to }, i) =>
      overhangOf(side, from - headingRoom(list[i - 1]?.site ?? null, site), to),
    ),
  );
  return {
    status: breaks + clashes.length > 0 ? "relaxed" : "feasible",
    labels: ordered.map((placement) => placedLabel(terrain, placement)),
    length: lengthOfAll(leaders),
    bends: placements
      .flatMap((each) => (each.routing.curve ? [] : each.leaders))
      .reduce((sum, leader) => sum + leader.length / 2 - 2, 0),
    breaks,
    overhang: problem.options.overhang === "auto" ? Math.ceil(Math.max(0, ...reaches)) : problem.options.overhang,
    broken: breaks > 0 ? brokenRules(terrain, sides) : [],
    clashes: clashes.map(([a, b]) => [a.id, b.id]),
    ...(obstacles.boxes.length > 0 && { strikes: struck }),
    terms,
    proven: false,
  };
}

function placedLabel({ problem }: Terrain, { site: { given }, side, box, leaders, routing }: Placement): PlacedLabel {
  const { frame, options } = problem;
  const points = (path: Path): Point[] => pointsOf(frame, path);
  const rotated = options.rotate && !side.upright && !given.onPart;
  const curveOf = (path: Path, at: number): Point[] => {
    if (at === 0 && given.route) return [];
    const [[x, y], [portX, portY]] = [path, path.slice(-2)];
    const ends = [
      alongOf(side, x, y),
      offsetOf(side, x, y),
      alongOf(side, portX, portY),
      offsetOf(side, portX, portY),
    ] as const;
    return points(toPlane(side, routing.curve!(...ends)));
  };
  const [width, height] = rotated ? [given.label.height, given.label.width] : [given.label.width, given.label.height];
  return {
    id: given.id,
    side: side.name,
    box: { x: frame.x + box.x0 + 0, y: frame.y + box.y0 + 0, width, height },
    leader: points(leaders[0]),
    ...(leaders.length > 1 && { moreLeaders: leaders.slice(1).map(points) }),
    ...(given.onPart && { on: "part" }),
    ...(routing.curve && { curves: leaders.map(curveOf) }),
    ...(rotated && { rotated }),
  };
}
