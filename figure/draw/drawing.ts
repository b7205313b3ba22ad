import type { Drawing, NoteMark } from "../model/drawing.js";
import type { Size } from "../model/figure.js";
import type { Key } from "../model/settings.js";
import type { Layout } from "../../src/layout/types.js";
import type { Box, Side } from "../../src/problem/types.js";
import { drawBrackets } from "./brackets.js";
import { homeOf } from "../plan/constraints.js";
import { alignToward, boxAt, enclose, isUpright, spanAlong, spanOutward, squareAround } from "../geometry.js";
import { drawHeadings } from "./headings.js";
import { drawLeader } from "./leaders.js";
import { drawLegend } from "./legend.js";
import { noteTypography, numberId } from "../plan/lettering.js";
import { labelOf, type Plan } from "../plan/plan.js";
import { type SideLabels, labelsBySide } from "./runs.js";

/** Where a side's labels stand, and the headings or brackets that go with them. */
function markGroups(plan: Plan, onSide: SideLabels): { boxes: Box[] } & Pick<Drawing, "notes" | "brackets"> {
  const { side, labels } = onSide;
  const boxes = labels.map(({ box }) =>
    boxAt(side, spanAlong(side, box).start, spanOutward(side, box).start + plan.metrics.air, box),
  );
  if (plan.style.groupMarks === "none") return { boxes, notes: [], brackets: [] };
  if (plan.style.groupMarks === "headings" && isUpright(side))
    return { ...drawHeadings(plan, onSide, boxes), brackets: [] };
  return { boxes, ...drawBrackets(plan, onSide, boxes) };
}

function callout(plan: Plan, key: Key, number: number, side: Side, box: Box): NoteMark {
  const typography = noteTypography(plan, homeOf(key, plan.groups));
  return { id: numberId(key), role: "number", key, text: `${number}`, box, align: alignToward(side), typography };
}

/** Dresses a layout of the plan's problem in the figure's style. Marks come in reading order. */
export function drawFigure(plan: Plan, layout: Layout): Drawing {
  const drawing: Drawing = { labels: [], leaders: [], notes: [], brackets: [] };
  for (const onSide of labelsBySide(layout.labels, plan.sides, plan.groups)) {
    const { boxes, notes, brackets } = markGroups(plan, onSide);
    drawing.notes.push(...notes);
    drawing.brackets.push(...brackets);
    onSide.labels.forEach((placed, at) => {
      const { id: key, side } = placed;
      const { size } = labelOf(plan, key);
      drawing.leaders.push(drawLeader(plan, layout, placed, boxes[at]));
      if (plan.style.numbered) drawing.notes.push(callout(plan, key, drawing.leaders.length, side, boxes[at]));
      else drawing.labels.push({ key, box: boxes[at], align: alignToward(side), wrapped: size.wrapped });
    });
  }
  if (!plan.style.numbered || drawing.leaders.length === 0) return drawing;

  const keys = drawing.leaders.map((leader) => leader.key);
  const legend = drawLegend(plan, keys, enclose([plan.problem.frame, drawingBounds(drawing, plan.figure.boundary)]));
  return { ...drawing, labels: legend.labels, notes: [...drawing.notes, ...legend.notes] };
}

/** The boundary and everything that is drawn round it. */
export function drawingBounds({ labels, leaders, notes, brackets }: Drawing, { width, height }: Size): Box {
  return enclose([
    { x: 0, y: 0, width, height },
    ...[...labels, ...notes].map((mark) => mark.box),
    ...[...leaders, ...brackets].flatMap(({ points, stroke }) =>
      points.map((point) => squareAround(point, (stroke.halo ?? stroke).weight)),
    ),
    ...leaders.flatMap(({ points, tip }) => (tip === null ? [] : [squareAround(points[0], tip.size)])),
  ]);
}
