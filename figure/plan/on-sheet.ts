// Brings the few labels that cross the edge of a sheet back onto it, where that costs little.
import type { Layout, PlacedLabel } from "../../src/layout/types.js";
import type { Box, Problem } from "../../src/problem/types.js";
import { distance, contains } from "../geometry.js";
import type { Solved } from "./crowds.js";

/** The leaders may grow to this many times their length. */
const DETOUR = 1.25;

/** Whether a label stands where the user put it, or where an earlier layout had it. */
function isSettled({ sites, previous = [] }: Problem, { id, leader }: PlacedLabel): boolean {
  const before = previous.find((label) => label.id === id)?.leader;
  const isPinned = sites.some((site) => site.id === id && (site.portAt ?? site.port) !== undefined);
  return isPinned || (before !== undefined && distance(before[before.length - 1], leader[leader.length - 1]) < 1);
}

function isAsGood(a: Layout, b: Layout): boolean {
  const faults = ({ clashes, breaks, strikes = [] }: Layout): number[] => [clashes.length, breaks, strikes.length];
  return !a.reason && a.length <= DETOUR * b.length && faults(a).every((count, at) => count <= faults(b)[at]);
}

export function keptOnSheet(first: Solved, sheet: Box, solve: (problem: Problem) => Solved): Solved {
  const { problem, layout } = first;
  const off = layout.labels.filter(({ box }) => !contains(sheet, box));
  if (off.length === 0 || 2 * off.length > layout.labels.length || off.some((label) => isSettled(problem, label)))
    return first;
  const kept = solve({ ...problem, options: { ...problem.options, page: sheet } });
  return isAsGood(kept.layout, layout) ? kept : first;
}
