// Choices of a side for each site, and what can be said of one without solving it.
import { depth, type IndexedSite, type Instance } from "../../../instance/instance.js";
import { EPSILON } from "../../../problem/limits.js";
import { IsotonicFit } from "../../common/isotonic.js";
import type { Work } from "../../common/work.js";

/** The index of each site's side, or `UNDECIDED`. */
export type Assignment = readonly number[];

export const UNDECIDED = -1;

/** The sites that each side takes, from top to bottom. */
export function sitesBySide({ sites, sides }: Instance, assignment: Assignment): IndexedSite[][] {
  return sides.map((side) => sites.filter(({ index }) => assignment[index] === side.index));
}

/** What no choice of ports changes: each leader's way out, and the breaks of rules that are on both sides. */
export function fixedCost({ problem, sites, sides, groups, prices }: Instance, assignment: Assignment): number {
  let cost = 0;
  for (const site of sites) {
    const side = assignment[site.index];
    cost += side === UNDECIDED ? Math.min(depth(site, sides[0]), depth(site, sides[1])) : depth(site, sides[side]);
  }
  for (const { members, weight } of groups) {
    const isOn = (side: number): boolean => members.some(({ index }) => assignment[index] === side);
    if (isOn(0) && isOn(1)) cost += weight * prices.break;
  }
  if (problem.options.ordersAcrossSides === "free") return cost;
  for (const { index, successors, orderWeights } of sites) {
    successors.forEach((after, i) => {
      if (assignment[index] + assignment[after.index] === 1) cost += orderWeights[i] * prices.break;
    });
  }
  return cost;
}

/** A bound on each side's own cost: infinite if it is overfull, else the isotonic fit of its smallest label. */
export function lengthBounds({ sides }: Instance, bySide: readonly (readonly IndexedSite[])[], work: Work): number[] {
  return bySide.map((sites, side) => {
    work.spend(60 + sites.length * (25 + (sites.length >> 3)));
    const { top, bottom, ports } = sides[side];
    let load = 0;
    let half = Infinity;
    for (const site of sites) {
      load += 2 * site.half;
      half = Math.min(half, site.half);
    }
    if (load > bottom - top + 2 * EPSILON) return Infinity;
    if (sites.length === 0) return 0;
    const stride = ports.stride(2 * half);
    const fit = new IsotonicFit();
    sites.forEach(({ along }, i) => fit.add(along - i * stride));
    const [least, most] = [top + half, bottom - half - (sites.length - 1) * stride];
    if (least > most + 2 * EPSILON) return Infinity;
    return fit.cost(least, most);
  });
}

/** A lower bound on any layout with these sides. */
function estimate(instance: Instance, assignment: Assignment, work: Work): number {
  const bySide = sitesBySide(instance, assignment);
  const [left, right] = lengthBounds(instance, bySide, work);
  return fixedCost(instance, assignment) + left + right;
}

/** The same assignment, but with these sites on the given side, pins allowing. */
export function moved(assignment: Assignment, sites: readonly IndexedSite[], side: number): Assignment {
  const result = [...assignment];
  for (const site of sites) if (site.sides.length > 1) result[site.index] = side;
  return result;
}

/** The ways to part the sites by an upright line, pins allowing. Leaders of the two sides then point away from each other. */
export function cuts({ sites }: Instance): Assignment[] {
  const byX = sites
    .filter(({ sides }) => sides.length > 1)
    .sort((a, b) => a.across - b.across || (a.index % 2) - (b.index % 2));
  const allRight = sites.map(({ sides }) => sides[sides.length - 1].index);
  const stride = Math.ceil((byX.length + 1) / 64);
  const counts = Array.from({ length: byX.length + 1 }, (_, count) => count);
  const tried = counts.filter((count) => (count - (byX.length >> 1)) % stride === 0 || count % byX.length === 0);
  return tried.map((count) => moved(allRight, byX.slice(0, count), 0));
}

/** Brings each tie to the side where most of it is, or where it is pinned. Larger ties have the last word. */
export function gathered({ ties }: Instance, assignment: Assignment): Assignment {
  let result = assignment;
  for (const members of [...ties].sort((a, b) => a.length - b.length)) {
    const pinned = members.filter(({ sides }) => sides.length === 1);
    const voters = pinned.length > 0 ? pinned : members;
    const onRight = voters.filter(({ index }) => result[index] === 1).length;
    result = moved(result, members, 2 * onRight > voters.length ? 1 : 0);
  }
  return result;
}

/** Drops repeats and those that cannot cost less than the cutoff, and puts the most promising first. */
export function ranked(instance: Instance, choices: readonly Assignment[], cutoff: number, work: Work): Assignment[] {
  return [...new Map(choices.map((assignment) => [assignment.join(""), assignment])).values()]
    .map((assignment) => ({ assignment, bound: estimate(instance, assignment, work) }))
    .filter(({ bound }) => bound < cutoff)
    .sort((a, b) => a.bound - b.bound)
    .map(({ assignment }) => assignment);
}
