import { isUpright } from "../../src/problem/sides.js";
import type { Options } from "../../src/problem/types.js";
import { lengthOn, middle, spanAlong, sum } from "../geometry.js";
import { deepestHeadings, type Demand, lengthTaken } from "./room.js";

/** Either of two sides has places for this share of the labels, so that whole groups can go where they belong. */
const SHARE = 0.6;

/** How many labels a side must be able to take. */
function loadOf(demand: Demand): number {
  const { frame, sites, groups, sides, gap } = demand;
  if (sides.length === 1) return sites.length;
  const [side] = sides;
  const before = sites.filter(({ x, y }) =>
    isUpright(side) ? x < frame.x + frame.width / 2 : y < frame.y + frame.height / 2,
  ).length;
  // Sites that crowd to one side may stay on it, for as long as it has room.
  const usual = sum(sites.map((site) => lengthTaken(demand, side, site) + gap)) / sites.length;
  const nearest = Math.min(Math.max(before, sites.length - before), Math.floor(lengthOn(side, frame) / usual));
  const pinned = sides.map((each) => sites.filter((site) => site.side === each).length);
  return Math.max(Math.ceil(sites.length * SHARE), nearest, ...pinned, ...groups.map((group) => group.sites.length));
}

/** A label is centred on a candidate, so it covers an odd number of them. */
function covered(length: number, pitch: number): number {
  return 2 * Math.ceil((length / pitch - 1) / 2) + 1;
}

/**
 * Evenly spaced ports, centred on the side, that hold its labels in any order. Where the side is long enough there is
 * one for each label. Where it is not, a finer pitch lets the large labels take several, if that saves room.
 */
function evenPorts(demand: Demand): number[] {
  const { frame, sites, groups, sides, gap } = demand;
  const [side] = sides;
  const length = lengthOn(side, frame);
  const lengths = sites
    .map((site) => Math.ceil(lengthTaken(demand, side, site) + gap))
    .sort((a, b) => b - a)
    .slice(0, loadOf(demand));
  const headings = groups.map((group) => group.heading ?? 0);
  const pins = sites.filter((site) => site.port !== undefined).length;

  const grids = [...new Set(lengths)].map((pitch) => {
    // Beside a pinned label, a stretch too short for the largest one may go to waste.
    const waste = pins * (covered(lengths[0], pitch) - 1);
    const forHeadings = sum(headings.map((heading) => Math.ceil(heading / pitch)));
    return { pitch, count: sum(lengths.map((each) => covered(each, pitch))) + forHeadings + waste };
  });
  // A pitch that leaves room for headings before every label spares the candidates that they would take.
  grids.unshift({ pitch: lengths[0] + Math.ceil(deepestHeadings(demand)), count: lengths.length });

  const need = ({ pitch, count }: (typeof grids)[number]): number => Math.max(pitch * count, length);
  const best = grids.reduce((a, b) => (need(b) < need(a) ? b : a));
  const pitch = Math.max(best.pitch, Math.floor(length / best.count));
  const first = Math.round(middle(spanAlong(side, frame)) - (pitch * (best.count - 1)) / 2);
  return Array.from({ length: best.count }, (_, index) => first + index * pitch);
}

/** Evenly spaced ports for each side. Opposite sides have the same. */
export function evenCandidates(demand: Demand): Options["candidates"] {
  const portsOn = (upright: boolean): number[] =>
    evenPorts({ ...demand, sides: demand.sides.filter((side) => isUpright(side) === upright) });
  return Object.fromEntries(demand.sides.map((side) => [side, portsOn(isUpright(side))]));
}
