// In a column, groups read as a nested list: a heading above each run, and its labels indented, so that its end shows too.
import type { NoteMark } from "../model/drawing.js";
import type { Box } from "../../src/problem/types.js";
import { alignToward, boxAt, spanOutward } from "../geometry.js";
import { headingOf } from "../plan/lettering.js";
import type { Setup } from "../plan/setup.js";
import type { SideLabels, Run } from "./runs.js";

function indent({ metrics }: Setup, runs: readonly Run[], at: number): number {
  const depth = runs.filter(({ group, first, last }) => group.name !== "" && first <= at && at <= last).length;
  return depth * Math.round(metrics.em);
}

/** The headings of a column whose labels stand in `boxes`, and those boxes indented. */
export function drawHeadings(
  setup: Setup,
  { side, runs }: SideLabels,
  boxes: readonly Box[],
): { boxes: Box[]; notes: NoteMark[] } {
  const tops = boxes.map((box) => box.y);
  const notes: NoteMark[] = [];
  // Headings that share a first label are stacked upward from it, the innermost first.
  for (let at = runs.length - 1; at >= 0; at--) {
    const { group, index, first } = runs[at];
    if (group.name === "") continue;
    const { id, text, typography, ...size } = headingOf(setup, group, index);
    tops[first] -= size.height + Math.round(setup.metrics.em * 0.25);
    const outward = spanOutward(side, boxes[first]).start + indent(setup, runs.slice(0, at), first);
    const box = boxAt(side, tops[first], outward, size);
    notes.unshift({ id, role: "heading", key: null, text, box, align: alignToward(side), typography });
  }
  return {
    boxes: boxes.map((box, at) => boxAt(side, box.y, spanOutward(side, box).start + indent(setup, runs, at), box)),
    notes,
  };
}
