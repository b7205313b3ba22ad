import type { PlacedLabel } from "../../src/layout/types.js";
import type { Problem, Site } from "../../src/problem/types.js";
import type { Checks } from "./checks.js";
import { encloses, near, overlap, samePoint, touchesPolygon } from "./geometry.js";
import { portOf } from "./measure.js";
import { boxOn, EPSILON, isPlain, isUpright, keepsPin, optionsOf, railOf, wholePixel } from "./rules.js";

/** The rules for one label's box and port, whatever the other labels do. */
export function labelChecks(problem: Problem, site: Site, label: PlacedLabel): Checks {
  const { side, box, rotated = false } = label;
  const turned = optionsOf(problem).rotate && !isUpright(side);
  const size = turned ? { width: site.label.height, height: site.label.width } : site.label;
  const due = boxOn(size, railOf(problem, side), portOf(label));
  return {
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

function placeChecks(problem: Problem, site: Site, label: PlacedLabel): Checks {
  const { outline = [], obstacles = [] } = problem;
  const { sides, boundary, page } = optionsOf(problem);
  const rail = railOf(problem, label.side);
  const port = portOf(label)[rail.along];
  const pastMargin = rail.outward * (portOf(label)[rail.across] - rail.edge);
  return {
    "its side was not offered": sides.includes(label.side),
    "it left the port it is pinned to": keepsPin(site, rail, port),
    "its port is not on offer": (rail.candidates ?? [wholePixel(port, rail.start)]).some((own) => near(own, port)),
    "its port is not at the margin": !isPlain(problem) || near(pastMargin, 0),
    "its port is within the margin": boundary === "outline" || pastMargin > -EPSILON,
    "it touches the outline": boundary === "frame" || !outline.some((polygon) => touchesPolygon(label.box, polygon)),
    "it covers an obstacle": !obstacles.some((obstacle) => overlap(label.box, obstacle)),
    "it leaves the page": !page || encloses(page, label.box),
  };
}
