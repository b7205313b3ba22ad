import type { Problem, Site } from "../../../src/index.js";
import { optionsOf, portsOf, precedencesOf, railOf, sizeAlong, type Rail } from "../../../test/support/rules.js";

export type Arc = readonly [before: number, after: number];

/** A problem in the paper's terms: y runs down the labeled side, and x towards it. */
export interface Instance {
  rail: Rail;
  /** From the leftmost to the rightmost. Everything else names a site by its place here. */
  sites: { site: Site; x: number; y: number; height: number; ports: ReadonlySet<number> }[];
  /** From the top down. */
  candidates: number[];
  groups: number[][];
  arcs: Arc[];
}

/**
 * Whether the problem is one of the paper's section 2.2: every rule holds, on one side, with po-leaders to fixed
 * candidates. Its general position becomes this: sites stand a clearance apart in x, and so do the ports of two labels.
 */
export function isInPaperModel(problem: Problem): boolean {
  const { sides, leader, strict, gap, clearance } = optionsOf(problem);
  const rail = railOf(problem, sides[0]);
  const { sites, groups = [], obstacles, outline, previous, options = {} } = problem;
  const xs = sites.map((site) => depthOf(site, rail)).sort((a, b) => a - b);
  const extras = [
    ...[obstacles, outline, previous, options.page, options.rows, options.rotate],
    ...sites.flatMap((site) => [site.within, site.orAt, site.alsoAt, site.portAt, site.label.portY]),
    ...groups.map(({ heading }) => heading),
  ];
  return (
    sides.length === 1 &&
    leader === "elbow" &&
    strict &&
    rail.candidates !== undefined &&
    !extras.some(Boolean) &&
    clearance > 0 &&
    xs.every((x, i) => i === 0 || x - xs[i - 1] >= clearance) &&
    sites.every(({ label }) => sizeAlong(label, rail) + gap >= clearance)
  );
}

export function instanceOf(problem: Problem, overhang: number): Instance {
  const rail = railOf(problem, optionsOf(problem).sides[0]);
  const sites = problem.sites
    .map((site) => ({
      site,
      x: depthOf(site, rail),
      y: [site.x, site.y][rail.along],
      height: sizeAlong(site.label, rail),
      ports: new Set(portsOf(site, rail, overhang)),
    }))
    .sort((a, b) => a.x - b.x);
  const places = new Map(sites.map(({ site }, i) => [site.id, i]));
  const place = (id: string): number => places.get(id)!;
  return {
    rail,
    sites,
    candidates: [...new Set(rail.candidates)].sort((a, b) => a - b),
    groups: (problem.groups ?? []).map((group) => [...new Set(group.sites.map(place))]),
    arcs: precedencesOf(problem).map(({ before, after }) => [place(before), place(after)]),
  };
}

/** Zero at the ports, and negative to the left of them. */
function depthOf({ x, y }: Site, { across, outward, edge }: Rail): number {
  return outward * ([x, y][across] - edge);
}
