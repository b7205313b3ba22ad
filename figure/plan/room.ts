// How far the labels must be allowed to stand from the frame, and past its ends.
import { autoOverhang } from "../../src/boundary/overhang.js";
import type { Box, Group, Side, Site } from "../../src/problem/types.js";
import { positionAlong, lengthOn, outwardOf, spanAlong, spanOutward, sum } from "../geometry.js";

/** What the sides have to hold. */
export interface Demand {
  frame: Box;
  sites: readonly Site[];
  groups: readonly Group[];
  sides: readonly Side[];
  gap: number;
  clearance: number;
  rotate: boolean;
}

/** How much of the side a site's label takes up. */
export function lengthTaken({ rotate }: Demand, side: Side, { label }: Site): number {
  return rotate ? label.height : lengthOn(side, label);
}

/** The most room that headings can take before this site's label. */
export function headingsOf({ id }: Site, { groups }: Demand): number {
  return sum(groups.map(({ heading = 0, sites }) => (heading > 0 && sites.includes(id) ? heading : 0)));
}

export function deepestHeadings(demand: Demand): number {
  return Math.max(0, ...demand.sites.map((site) => headingsOf(site, demand)));
}

/** The most labels in a row that push each other aside, of sites that stand in one line along the side. */
function longestCrowd(demand: Demand, side: Side, line: readonly Site[]): number {
  const along = (site: Site): number => positionAlong(side, [site.x, site.y]);
  let [longest, count, end] = [0, 0, -Infinity];
  for (const site of [...line].sort((a, b) => along(a) - along(b))) {
    const length = lengthTaken(demand, side, site);
    const start = along(site) - length / 2;
    count = start < end ? count + 1 : 1;
    end = Math.max(start, end) + length + demand.gap;
    longest = Math.max(longest, count);
  }
  return longest;
}

/**
 * The margin that gives each leader of a pin header a lane of its own. A header far inside the frame finds its lanes
 * there, and needs none.
 */
export function laneMargin(demand: Demand, side: Side): number {
  const { frame, sites, clearance } = demand;
  const edge = spanOutward(side, frame).end;
  const inset = (site: Site): number => edge - outwardOf(side, [site.x, site.y]);
  const lines: Site[][] = [];
  for (const site of [...sites].sort((a, b) => inset(a) - inset(b))) {
    const line = lines.at(-1);
    if (line !== undefined && inset(site) - inset(line[0]) < clearance) line.push(site);
    else lines.push([site]);
  }
  const needs = lines.map((line) => (longestCrowd(demand, side, line) + 1) * clearance - inset(line[0]));
  return Math.ceil(Math.max(0, ...needs));
}

/**
 * The solver's automatic overhang makes room for the labels alone. Pins and candidates may lie farther out than that.
 * And a stretch beside each pin may be too short for any label, so with either, room is asked for on a shorter side.
 */
export function overhangFor(demand: Demand, candidates: readonly number[] | undefined): number | "auto" {
  const { frame, sites, groups, sides, gap } = demand;
  const pins = sites.flatMap((site) => site.port ?? []);
  const ports = candidates ?? pins;
  if (ports.length === 0) return "auto";

  const { start, end } = spanAlong(sides[0], frame);
  const largest = Math.max(...sites.map((site) => lengthTaken(demand, sides[0], site))) + gap;
  const farthest = Math.max(...ports.map((port) => Math.max(start - port, port - end))) + deepestHeadings(demand);
  const usable = end - start - gap - pins.length * largest - sum(groups.map((group) => group.heading ?? 0));
  const shorter = { frame: { ...frame, width: usable, height: usable }, sites, groups: [], options: demand };
  return Math.ceil(Math.max(farthest + largest, autoOverhang(shorter) + gap));
}
