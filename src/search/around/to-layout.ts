import { rectAround, lengthOf, type Path } from "../../geometry/plane.js";
import { headingRoom } from "../../instance/instance.js";
import { brokenConstraints } from "../../layout/broken.js";
import type { Broken, Layout, PlacedLabel } from "../../layout/types.js";
import type { Point } from "../../problem/types.js";
import { strikes } from "./cost.js";
import type { AroundInstance } from "./instance.js";
import type { Placement } from "./placement.js";
import { overhangOf } from "./room.js";
import { placementsBySide, type Verdict } from "./verdict.js";

/** A labeling in the problem's own coordinates. Nothing about it is proven. */
export function layoutOf(
  instance: AroundInstance,
  { placements, clashes, requiredBreaks, otherBreaks }: Verdict,
): Layout {
  const { problem, labelOf, obstacles } = instance;
  const ordered = problem.sites.map(({ id }) => placements[labelOf(id).index]);
  const leaders = placements.flatMap((placement) => placement.leaders);
  const sides = placementsBySide(instance, placements);
  const breaks = requiredBreaks + otherBreaks;
  const struck = ordered.flatMap(({ label, leaders }) =>
    leaders.flatMap((leader) =>
      obstacles
        .near(rectAround([leader]), 1)
        .filter((obstacle) => strikes(leader, obstacles.boxes[obstacle]))
        .sort((a, b) => a - b)
        .map((obstacle) => ({ site: label.site.id, obstacle })),
    ),
  );
  const reaches = sides.flatMap((list) =>
    list.map(({ label, side, from, to }, i) =>
      overhangOf(side, from - headingRoom(list[i - 1]?.label ?? null, label), to),
    ),
  );
  return {
    status: breaks + clashes.length > 0 ? "relaxed" : "feasible",
    labels: ordered.map((placement) => placedLabel(instance, placement)),
    length: leaders.reduce((sum, leader) => sum + lengthOf(leader), 0),
    bends: leaders.reduce((sum, leader) => sum + leader.length / 2 - 2, 0),
    breaks,
    overhang: problem.options.overhang === "auto" ? Math.ceil(Math.max(0, ...reaches)) : problem.options.overhang,
    broken: breaks > 0 ? brokenByPlacements(instance, placements) : [],
    clashes: clashes.map(([a, b]) => [a.site.id, b.site.id]),
    ...(obstacles.boxes.length > 0 && { strikes: struck }),
    proven: false,
  };
}

function placedLabel({ problem }: AroundInstance, { label: { site }, side, box, leaders }: Placement): PlacedLabel {
  const { frame, options } = problem;
  const points = (path: Path): Point[] =>
    Array.from({ length: path.length / 2 }, (_, i) => [frame.x + path[2 * i] + 0, frame.y + path[2 * i + 1] + 0]);
  const rotated = options.rotate && !side.upright;
  const [width, height] = rotated ? [site.label.height, site.label.width] : [site.label.width, site.label.height];
  return {
    id: site.id,
    side: side.name,
    box: { x: frame.x + box.x0 + 0, y: frame.y + box.y0 + 0, width, height },
    leader: points(leaders[0]),
    ...(leaders.length > 1 && { moreLeaders: leaders.slice(1).map(points) }),
    ...(rotated && { rotated }),
  };
}

export function brokenByPlacements(instance: AroundInstance, placements: readonly Placement[]): Broken[] {
  return brokenConstraints(
    instance.problem,
    placementsBySide(instance, placements).map((list) => list.map(({ label }) => label)),
  );
}
