import type { PlacedLabel } from "../../src/layout/types.js";
import { SIDES } from "../../src/problem/sides.js";
import type { Side } from "../../src/problem/types.js";
import type { ActiveGroup } from "../plan/constraints.js";
import { positionAlong } from "../geometry.js";

/** The labels of one side, from top to bottom or from left to right. */
export interface SideLabels {
  side: Side;
  labels: PlacedLabel[];
  /** By their first label, and of those that start together the longest first. */
  runs: Run[];
}

/** Consecutive labels of one group. A broken group has several runs. */
export interface Run {
  group: ActiveGroup;
  /** Which of the group's runs this is, counted through all sides. */
  index: number;
  /** Places among the labels of its side, both included. */
  first: number;
  last: number;
}

function portOf({ side, leader }: PlacedLabel): number {
  return positionAlong(side, leader[leader.length - 1]);
}

/** The sides in reading order, each with its labels and their runs. Then each label on its part, alone and in no run. */
export function labelsBySide(placed: readonly PlacedLabel[], groups: readonly ActiveGroup[]): SideLabels[] {
  const bySide = SIDES.map((side): SideLabels => {
    const labels = placed.filter((label) => label.side === side && label.on !== "part");
    labels.sort((a, b) => portOf(a) - portOf(b));
    return { side, labels, runs: [] };
  });
  for (const group of groups) {
    let index = 0;
    for (const { labels, runs } of bySide) {
      labels.forEach(({ id }, at) => {
        if (!group.members.has(id)) return;
        const run = runs.at(-1);
        if (run?.group === group && run.last === at - 1) run.last = at;
        else runs.push({ group, index: index++, first: at, last: at });
      });
    }
  }
  for (const { runs } of bySide) {
    runs.sort((a, b) => a.first - b.first || b.last - a.last || b.group.members.size - a.group.members.size);
  }
  const onParts = placed.filter(({ on }) => on === "part");
  return [...bySide, ...onParts.map((label) => ({ side: label.side, labels: [label], runs: [] }))];
}
