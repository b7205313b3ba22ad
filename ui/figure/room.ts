// How far the labels must be allowed to stand from the frame, and past its ends.
import type { Box, Side, Site } from "../../src/problem/types.js";
import { lengthOn, spanAlong, spanOutward, squareAround, sum } from "./geometry.js";
import type { Metrics } from "./metrics.js";

/** The most labels in a row that push each other aside, of sites that stand in one line along the side. */
function longestCrowd(side: Side, line: readonly Site[], gap: number): number {
  const along = (site: Site): number => spanAlong(side, squareAround([site.x, site.y], 0)).start;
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
export function laneMargin(frame: Box, sites: readonly Site[], side: Side, { gap, clearance }: Metrics): number {
  const edge = spanOutward(side, frame).end;
  const inset = (site: Site): number => edge - spanOutward(side, squareAround([site.x, site.y], 0)).end;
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
 * An overhang that reaches these ports. Undefined when the solver's own does, which is never less than the largest
 * label.
 */
export function overhangFor(
  ports: readonly number[],
  frame: Box,
  sites: readonly Site[],
  side: Side,
  { gap }: Metrics,
): number | undefined {
  const { start, end } = spanAlong(side, frame);
  const lengths = sites.map((site) => lengthOn(side, site.label));
  const largest = Math.max(0, ...lengths);
  const reach = Math.max(0, ...ports.map((port) => Math.max(start - port, port - end)));
  if (reach <= largest / 2) return undefined;
  const excess = Math.max(0, sum(lengths) + gap * lengths.length - (end - start));
  return Math.ceil(Math.max(reach, excess / 2) + largest);
}
