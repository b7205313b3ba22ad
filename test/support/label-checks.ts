import type { PlacedLabel } from "../../src/layout/types.js";
import type { Box, Point, Problem, Site } from "../../src/problem/types.js";
import type { Checks } from "./checks.js";
import { encloses, near, overlap, samePoint, touchesPolygon } from "./geometry.js";
import { isAt } from "./leader-checks.js";
import { portOf } from "./measure.js";
import { range } from "./permutations.js";
import { boxOn, EPSILON, asksOnlyForLength, isUpright, keepsPin, optionsOf, railOf, wholePixel } from "./rules.js";

/** The rules for one label's box and port, whatever the other labels do. */
export function labelChecks(problem: Problem, site: Site, label: PlacedLabel): Checks {
  const { side, box, rotated = false } = label;
  const turned = optionsOf(problem).rotate && !isUpright(side);
  const size = turned ? { width: site.label.height, height: site.label.width } : site.label;
  const due = boxOn(size, railOf(problem, side), portOf(label));
  return {
    "it says that it lies on its part": label.on === undefined,
    "it left the side it is pinned to": site.side === undefined || site.side === side,
    [turned ? "its label is not turned" : "its label is turned"]: rotated === turned,
    "its label changed size": near(box.width, due.width) && near(box.height, due.height),
    "its label is not centred on its port": near(box.x, due.x) && near(box.y, due.y),
    // A label that is pinned to a point stands there, whatever is in its way.
    ...(site.portAt
      ? { "it left the point it is pinned to": samePoint(portOf(label), site.portAt) }
      : placeChecks(problem, site, label)),
  };
}

/** A label on its part has its middle where it was told, upright, whatever lies there. */
export function partChecks(problem: Problem, site: Site, onPart: Point, label: PlacedLabel): Checks {
  const { box, leader, moreLeaders = [], rotated = false, on } = label;
  return {
    "it does not say that it lies on its part": on === "part",
    "it left its part": samePoint([box.x + box.width / 2, box.y + box.height / 2], onPart),
    "its label changed size": near(box.width, site.label.width) && near(box.height, site.label.height),
    "its label is turned": !rotated,
    "it has a leader": moreLeaders.length === 0 && leader.every((point) => samePoint(point, leader[0])),
    "its leader's place is not its site": isAt(problem, leader[0], [site.x, site.y]),
  };
}

/** With a ground, a label keeps off its solid cells and not the outline. To stay on a sheet it may cover thin lines. */
function artworkChecks({ outline = [], ground, options, sites }: Problem, box: Box): Checks {
  if (!ground) return { "it touches the outline": !outline.some((polygon) => touchesPolygon(box, polygon)) };
  const { columns, solid } = ground;
  const cell = ground.box.width / columns;
  const isSolid = (x: number, y: number): boolean => x >= 0 && x < columns && Boolean(solid[y * columns + x]);
  // A line is thin if it is narrower than the tallest label.
  const reach = options?.sheet ? Math.ceil(Math.max(...sites.map(({ label }) => label.height)) / cell) : 0;
  const steps = range(2 * reach + 1).map((step) => step - reach);
  const covers = (at: number): boolean => {
    const [x, y] = [at % columns, Math.floor(at / columns)];
    const square = { x: ground.box.x + x * cell, y: ground.box.y + y * cell, width: cell, height: cell };
    return overlap(box, square) && steps.every((dx) => steps.every((dy) => isSolid(x + dx, y + dy)));
  };
  return { "it stands on solid ground": !range(solid.length).some(covers) };
}

function placeChecks(problem: Problem, site: Site, label: PlacedLabel): Checks {
  const { obstacles = [] } = problem;
  const { sides, boundary, page } = optionsOf(problem);
  const rail = railOf(problem, label.side);
  const port = portOf(label)[rail.along];
  const pastMargin = rail.outward * (portOf(label)[rail.across] - rail.edge);
  return {
    "its side was not offered": sides.includes(label.side),
    "it left the port it is pinned to": keepsPin(site, rail, port),
    "its port is not on offer": (rail.candidates ?? [wholePixel(port, rail.start)]).some((own) => near(own, port)),
    "its port is not at the margin": !asksOnlyForLength(problem) || near(pastMargin, 0),
    "its port is within the margin": boundary === "outline" || pastMargin > -EPSILON,
    ...(boundary === "outline" && artworkChecks(problem, label.box)),
    "it covers an obstacle": !obstacles.some((obstacle) => overlap(label.box, obstacle)),
    "it leaves the page": !page || encloses(page, label.box),
  };
}
