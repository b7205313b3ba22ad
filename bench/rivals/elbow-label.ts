import type { PlacedLabel } from "../../src/layout/types.js";
import type { Problem, Site } from "../../src/problem/types.js";
import { elbow } from "../../test/support/geometry.js";
import { boxAt, originOf, type Rail } from "../../test/support/rules.js";

/** Draws a label where a rival put it, at `offset` from the start of the side. */
export function elbowLabel(problem: Problem, site: Site, rail: Rail, offset: number): PlacedLabel {
  const port = rail.start + offset;
  const leader = elbow(originOf(problem, site), rail, port);
  return { id: site.id, side: rail.side, box: boxAt(site, rail, port), leader };
}
