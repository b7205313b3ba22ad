// In a column, groups read as a nested list: a heading above each run, and its labels indented, so that its end shows too.
import { isUpright } from "../../src/problem/sides.js";
import type { Box } from "../../src/problem/types.js";
import { alignToward, boxAt, lengthOn, spanAlong, spanOutward } from "../geometry.js";
import type { TextMark } from "../model/drawing.js";
import { headingOf, indentOf, noteMark } from "../plan/lettering.js";
import { airOn } from "../plan/metrics.js";
import type { Plan } from "../plan/plan.js";
import { hasInlineHeadings } from "../plan/sides.js";
import type { SideLabels } from "./runs.js";
import { firstClear, type Taken } from "./taken.js";

/** How far the label at this place is indented under the runs. One that is pinned to a very spot stays there. */
export function indentAt(plan: Plan, { side, labels, runs }: SideLabels, at: number): number {
  if (!hasInlineHeadings(plan, side) || plan.problem.sites.find(({ id }) => id === labels[at].id)?.portAt) return 0;
  return (
    indentOf(plan) * runs.filter(({ group, first, last }) => group.name !== "" && first <= at && at <= last).length
  );
}

/** The headings of a side whose callouts stand in `boxes`. They are added to what is taken. */
export function drawHeadings(plan: Plan, onSide: SideLabels, boxes: readonly Box[], taken: Taken): TextMark[] {
  const { side, labels, runs } = onSide;
  const { em } = plan.metrics;
  const ends = boxes.map((box) => spanAlong(side, box).start);
  const notes: TextMark[] = [];
  // Headings that share a first label are stacked away from it, the innermost first.
  for (let at = runs.length - 1; at >= 0; at--) {
    const { group, index, first } = runs[at];
    if (group.name === "") continue;
    const name = headingOf(plan, group, index);
    const size = { width: name.width, height: name.height };
    const length = lengthOn(side, size);
    // A flush heading has the room that the problem keeps for it, and any to spare falls before it.
    const room = plan.style.flushHeadings
      ? (plan.problem.groups?.[plan.groups.indexOf(group)]?.heading ?? length)
      : undefined;
    const space = room === undefined ? Math.round(em * 0.25) : isUpright(side) ? 0 : Math.min(em / 2, room - length);
    const along = { start: ends[first] - space - length, end: ends[first] - space };
    ends[first] = room === undefined ? along.start : ends[first] - room;

    const indent = indentAt(plan, { ...onSide, runs: runs.slice(0, at) }, first);
    const wish = boxAt(
      side,
      along.start,
      spanOutward(side, labels[first].box).start + airOn(plan, side) + indent,
      size,
    );
    const box = boxAt(side, along.start, firstClear(taken, side, along, spanOutward(side, wish), em / 2), size);
    notes.unshift(noteMark("heading", name, box, alignToward(side)));
    taken.boxes.push(box);
  }
  return notes;
}
