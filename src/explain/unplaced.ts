// Why the judged search has no layout to show.
import type { Terrain } from "../candidates/terrain.js";
import { brokenRules } from "../constraints/breaks.js";
import { placementsBySide, type Verdict } from "../cost/verdict.js";
import type { IndexedSite } from "../instance/instance.js";
import { layoutOf } from "../layout/of-placements.js";
import type { Reason } from "../layout/types.js";
import { constraintNames, keepingApart, labelNames } from "./wording.js";

export function unplaced(terrain: Terrain, found: Verdict | IndexedSite): Reason {
  const { problem } = terrain;
  const idsOf = (sites: readonly IndexedSite[]): string[] => [...new Set(sites)].map(({ id }) => id);
  const cramped = idsOf("placements" in found ? found.cramped : [found]);
  if (cramped.length > 0 || !("placements" in found)) {
    const where = problem.options.page ? `on the ${problem.options.pageName}` : "along the sides";
    const message = `No room was found ${where} for ${labelNames(problem, cramped)}.`;
    return { kind: "room", message, sites: cramped, constraints: [], minimal: false };
  }
  const clashing = idsOf(found.clashes.flat());
  const broken = clashing.length > 0 ? [] : brokenRules(terrain, placementsBySide(terrain, found.placements));
  const constraints = broken.map(({ kind, index }) => ({ kind, index }));
  const aim =
    clashing.length > 0
      ? keepingApart(problem, layoutOf(terrain, found))
      : `keeps ${constraintNames(problem, constraints)}`;
  const sites = [...new Set([...clashing, ...broken.flatMap((each) => each.sites)])];
  return { kind: "undecided", message: `No layout was found that ${aim}.`, sites, constraints, minimal: false };
}
