// How far the labels must be allowed to stand from the frame, and past its ends.
import type { Box, Group, Side, Site } from "../../src/problem/types.js";
import { alongOf, lengthOn, outwardOf, spanAlong, spanOutward, sum } from "../geometry.js";

/** What the sides have to hold. */
export interface Demand {
  frame: Box;
  sites: readonly Site[];
  groups: readonly Group[];
  sides: readonly Side[];
  gap: number;
  clearance: number;
}

/** The most room that headings can take before this site's label. */
export function headingsOf({ id }: Site, { groups }: Demand): number {
  return sum(groups.map(({ heading = 0, sites }) => (heading > 0 && sites.includes(id) ? heading : 0)));
}

export function deepestHeadings(demand: Demand): number {
  return Math.max(0, ...demand.sites.map((site) => headingsOf(site, demand)));
}

/** The most labels in a row that push each other aside, of sites that stand in one line along the side. */
function longestCrowd(side: Side, line: readonly Site[], gap: number): number {
  const along = (site: Site): number => alongOf(side, [site.x, site.y]);
  let [longest, count, end] = [0, 0, -Infinity];
  for (const site of [...line].sort((a, b) => along(a) - along(b))) {
    const length = lengthOn(side, site.label);
    const start = along(site) - length / 2;
    count = start < end ? count + 1 : 1;
    end = Math.max(start, end) + length + gap;
    longest = Math.max(longest, count);
  }
  return longest;
}

/**
 * The margin that gives each leader of a pin header a lane of its own. A header far inside the frame finds its lanes
 * there, and needs none.
 */
export function laneMargin({ frame, sites, gap, clearance }: Demand, side: Side): number {
  const edge = spanOutward(side, frame).end;
  const inset = (site: Site): number => edge - outwardOf(side, [site.x, site.y]);
  const lines: Site[][] = [];
  for (const site of [...sites].sort((a, b) => inset(a) - inset(b))) {
    const line = lines.at(-1);
    if (line !== undefined && inset(site) - inset(line[0]) < clearance) line.push(site);
    else lines.push([site]);
  }
  const needs = lines.map((line) => (longestCrowd(side, line, gap) + 1) * clearance - inset(line[0]));
  return Math.ceil(Math.max(0, ...needs));
}

/**
 * The solver's own overhang makes room for the labels. Pins and candidates may lie farther out than that, and pins
 * leave stretches between them that no label fits, so with either the overhang is worked out here.
 */
export function overhangFor(demand: Demand, candidates: readonly number[] | undefined): number | "auto" {
  const { frame, sites, groups, sides, gap } = demand;
  const pins = sites.flatMap((site) => site.port ?? []);
  const ports = candidates ?? pins;
  if (ports.length === 0) return "auto";

  const [side] = sides;
  const { start, end } = spanAlong(side, frame);
  const lengthOf = (some: readonly Site[]): number => sum(some.map((site) => lengthOn(side, site.label) + gap));
  const largest = Math.max(...sites.map((site) => lengthOf([site])));
  const reach = Math.max(...ports.map((port) => Math.max(start - port, port - end)));
  const pinned = sides.map((each) => lengthOf(sites.filter((site) => site.side === each)));
  const headings = sum(groups.map((group) => group.heading ?? 0));
  const load = Math.max(lengthOf(sites) / sides.length, ...pinned) + headings + pins.length * largest;
  return Math.ceil(Math.max(0, reach + deepestHeadings(demand), (load - (end - start)) / 2) + largest);
}
