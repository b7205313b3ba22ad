// In a column, groups read as a nested list: a heading above each run, and its labels indented, so that its end shows too.
// In a look a line also runs down beside them, since labels along an outline have no edge to be indented from.
import { isUpright } from "../../src/problem/sides.js";
import type { Box, Side } from "../../src/problem/types.js";
import { alignToward, boundsOf, boxAt, enclose, lengthOn, pointAt, spanAlong, spanOutward } from "../geometry.js";
import type { Mark, PathMark, TextMark } from "../model/drawing.js";
import { baseStroke } from "../plan/base-stroke.js";
import { headingOf, indentOf, noteMark, sidelineOf } from "../plan/lettering.js";
import { airOn } from "../plan/metrics.js";
import type { Plan } from "../plan/plan.js";
import { hasInlineHeadings } from "../plan/sides.js";
import type { Run, SideLabels } from "./runs.js";
import { firstClear, type Taken } from "./taken.js";

/** How far the label at this place is indented under the runs. One that is pinned to a very spot stays there. */
export function indentAt(plan: Plan, { side, labels, runs }: SideLabels, at: number): number {
  if (!hasInlineHeadings(plan, side) || plan.problem.sites.find(({ id }) => id === labels[at].id)?.portAt) return 0;
  return (
    indentOf(plan) * runs.filter(({ group, first, last }) => group.name !== "" && first <= at && at <= last).length
  );
}

/** The nearest place that is free. Along an outline other labels may stand beyond, so it may also lie back or higher. */
function clearPlace({ arrangement, metrics: { em } }: Plan, side: Side, wish: Box, taken: Taken): Box {
  const [along, outward] = [spanAlong(side, wish), spanOutward(side, wish)];
  const steps = arrangement.boundary === "outline" ? [0, 1, 2, 3] : [0];
  const places = steps.flatMap((up) =>
    steps.map((back) => {
      const tried = boxAt(side, along.start - (up * em) / 2, outward.start - back * em, wish);
      const strip = spanAlong(side, tried);
      return boxAt(side, strip.start, firstClear(taken, side, strip, spanOutward(side, tried), em / 2), wish);
    }),
  );
  const away = (box: Box): number => Math.abs(box.x - wish.x) + 2 * Math.abs(box.y - wish.y);
  return places.reduce((best, box) => (away(box) < away(best) ? box : best));
}

/** A bracket on the far side of all that a run `holds`: its heading, its labels and the groups within it. */
function sideline(plan: Plan, side: Side, { group }: Run, holds: Box): PathMark {
  const [{ start, end }, edge, depth] = [spanAlong(side, holds), spanOutward(side, holds).end, sidelineOf(plan)];
  const [arm, spine] = [edge + depth / 3, edge + depth];
  const points = [
    pointAt(side, start, arm),
    pointAt(side, start, spine),
    pointAt(side, end, spine),
    pointAt(side, end, arm),
  ];
  const stroke = baseStroke(plan, group);
  return {
    kind: "path",
    id: "",
    role: "bracket",
    owner: null,
    name: group.name,
    points,
    stroke: { ...stroke, cornerRadius: 0 },
  };
}

/** The headings of a side whose callouts stand in `boxes`. They are added to what is taken. */
export function drawHeadings(plan: Plan, onSide: SideLabels, boxes: readonly Box[], taken: Taken): Mark[] {
  const { side, labels, runs } = onSide;
  const { em } = plan.metrics;
  const ends = boxes.map((box) => spanAlong(side, box).start);
  const notes: TextMark[] = [];
  const sidelines: { run: Run; mark: PathMark; box: Box }[] = [];
  // Headings that share a first label are stacked away from it, the innermost first.
  for (let at = runs.length - 1; at >= 0; at--) {
    const { group, index, first, last } = runs[at];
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
    const box = clearPlace(plan, side, wish, taken);
    notes.unshift(noteMark("heading", name, box, alignToward(side)));
    taken.boxes.push(box);
    if (sidelineOf(plan) === 0) continue;
    const inner = sidelines.filter(({ run }) => run.first <= last).map((line) => line.box);
    const own = enclose([box, ...boxes.slice(first, last + 1)]);
    const holds = enclose([
      own,
      ...inner.map((each) => boxAt(side, along.start, spanOutward(side, each).end, { width: 0, height: 0 })),
    ]);
    const mark = sideline(plan, side, runs[at], holds);
    sidelines.unshift({ run: runs[at], mark, box: boundsOf(mark.points) });
  }
  const lines = sidelines.map(({ mark }) => mark);
  taken.lines.push(...lines.map(({ points }) => points));
  return [...notes, ...lines];
}
