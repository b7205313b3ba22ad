// Choices of a side for each anchor, and what can be said of one without solving it.
import { depth, type Anchor, type Figure } from "../../problem/figure.js";
import { EPSILON } from "../../problem/ports.js";
import { IsotonicFit } from "../isotonic.js";
import type { Work } from "../work.js";

/** The index of each anchor's rail, or `UNDECIDED`. */
export type Sides = readonly number[];

export const UNDECIDED = -1;

/** The anchors that each rail takes, from top to bottom. */
export function anchorsByRail({ anchors, rails }: Figure, sides: Sides): Anchor[][] {
  return rails.map((rail) => anchors.filter(({ index }) => sides[index] === rail.index));
}

/** What no choice of ports changes: each leader's way out, and a break for each group that is on both sides. */
export function fixedCost({ anchors, rails, bonds, prices }: Figure, sides: Sides): number {
  let cost = 0;
  for (const anchor of anchors) {
    const side = sides[anchor.index];
    cost +=
      side === UNDECIDED ? Math.min(depth(anchor, rails[0]), depth(anchor, rails[1])) : depth(anchor, rails[side]);
  }
  for (const { members, weight } of bonds) {
    const isOn = (side: number): boolean => members.some(({ index }) => sides[index] === side);
    if (isOn(0) && isOn(1)) cost += weight * prices.break;
  }
  return cost;
}

/** A bound on each column's own cost: infinite if it is overfull, else the isotonic fit of its smallest label. */
export function floorOfSides({ rails }: Figure, columns: readonly (readonly Anchor[])[], work: Work): number[] {
  return columns.map((anchors, side) => {
    work.spend(60 + anchors.length * (25 + (anchors.length >> 3)));
    const { top, bottom, ports } = rails[side];
    let load = 0;
    let half = Infinity;
    for (const anchor of anchors) {
      load += 2 * anchor.half;
      half = Math.min(half, anchor.half);
    }
    if (load > bottom - top + 2 * EPSILON) return Infinity;
    if (anchors.length === 0) return 0;
    const stride = ports.stride(2 * half);
    const fit = new IsotonicFit();
    anchors.forEach(({ y }, i) => fit.add(y - i * stride));
    const [least, most] = [top + half, bottom - half - (anchors.length - 1) * stride];
    if (least > most + 2 * EPSILON) return Infinity;
    return fit.cost(least, most);
  });
}

/** A lower bound on any layout with these sides. */
function estimate(figure: Figure, sides: Sides, work: Work): number {
  const columns = anchorsByRail(figure, sides);
  const [left, right] = floorOfSides(figure, columns, work);
  return fixedCost(figure, sides) + left + right;
}

/** The same sides, but with these anchors on the given one, pins allowing. */
export function moved(sides: Sides, anchors: readonly Anchor[], side: number): Sides {
  const result = [...sides];
  for (const anchor of anchors) if (anchor.rails.length > 1) result[anchor.index] = side;
  return result;
}

/** The ways to part the anchors by an upright line, pins allowing. Leaders of the two sides then point away from each other. */
export function cuts({ anchors }: Figure): Sides[] {
  const byX = anchors
    .filter(({ rails }) => rails.length > 1)
    .sort((a, b) => a.x - b.x || (a.index % 2) - (b.index % 2));
  const allRight = anchors.map(({ rails }) => rails[rails.length - 1].index);
  const stride = Math.ceil((byX.length + 1) / 64);
  const counts = Array.from({ length: byX.length + 1 }, (_, count) => count);
  const tried = counts.filter((count) => (count - (byX.length >> 1)) % stride === 0 || count % byX.length === 0);
  return tried.map((count) => moved(allRight, byX.slice(0, count), 0));
}

/** Brings each group to the side where most of it is, or where it is pinned. Larger groups have the last word. */
export function gathered({ bonds }: Figure, sides: Sides): Sides {
  let result = sides;
  for (const { members } of [...bonds].sort((a, b) => a.members.length - b.members.length)) {
    const pinned = members.filter(({ rails }) => rails.length === 1);
    const voters = pinned.length > 0 ? pinned : members;
    const onRight = voters.filter(({ index }) => result[index] === 1).length;
    result = moved(result, members, 2 * onRight > voters.length ? 1 : 0);
  }
  return result;
}

/** Drops repeats and those that cannot cost less than the budget, and puts the most promising first. */
export function ranked(figure: Figure, choices: readonly Sides[], budget: number, work: Work): Sides[] {
  return [...new Map(choices.map((sides) => [sides.join(""), sides])).values()]
    .map((sides) => ({ sides, bound: estimate(figure, sides, work) }))
    .filter(({ bound }) => bound < budget)
    .sort((a, b) => a.bound - b.bound)
    .map(({ sides }) => sides);
}
