import type { Layout } from "../../src/layout/types.js";
import { isUpright } from "../../src/problem/sides.js";
import type { Box } from "../../src/problem/types.js";
import { bucket } from "../bucket.js";
import { centre, enclose, grow, type Size, squareAround } from "../geometry.js";
import type { Drawing } from "../model/drawing.js";
import { homeOf } from "../plan/constraints.js";
import type { Plan } from "../plan/plan.js";
import { hasInlineHeadings, standsInLines } from "../plan/sides.js";
import { drawBrackets } from "./brackets.js";
import { type Callout, calloutOf, drawBalloon, drawLabel, drawNumbers } from "./callouts.js";
import { drawHeadings, indentAt } from "./headings.js";
import { drawLeaders } from "./leaders.js";
import { drawLegend } from "./legend.js";
import { labelsBySide, type SideLabels } from "./runs.js";
import { type Taken, takenBy } from "./taken.js";

/** Dresses a layout of the plan's problem in the figure's style. Marks come in reading order. */
export function drawFigure(plan: Plan, layout: Layout): Drawing {
  const { style } = plan;
  const bySide = labelsBySide(layout.labels, plan.groups).map((onSide) => ({
    ...onSide,
    callouts: onSide.labels.map((placed, at) => calloutOf(plan, placed, indentAt(plan, onSide, at))),
  }));
  const callouts = inReadingOrder(
    plan,
    bySide.flatMap((onSide) => onSide.callouts),
  );
  const leaders = drawLeaders(plan, callouts);

  const taken = takenBy(plan);
  taken.boxes.push(...callouts.map(({ box }) => box));
  taken.lines.push(...leaders.map(({ points }) => points));
  const numbers = style.numbered ? drawNumbers(plan, callouts) : [];
  const marks = bySide.map((onSide) => {
    const { notes, brackets } = markGroups(
      plan,
      onSide,
      onSide.callouts.map(({ box }) => box),
      taken,
    );
    return { notes: [...notes, ...numbers.filter((_, at) => callouts[at].side === onSide.side)], brackets };
  });

  const drawing: Drawing = {
    labels: style.numbered ? [] : callouts.map((callout) => drawLabel(plan, callout)),
    leaders,
    notes: marks.flatMap(({ notes }) => notes),
    brackets: marks.flatMap(({ brackets }) => brackets),
    ...(style.balloons && { balloons: callouts.map((callout) => drawBalloon(plan, callout)) }),
  };
  if (!style.numbered || callouts.length === 0) return drawing;

  const keys = callouts.map(({ key }) => key);
  const legend = drawLegend(plan, keys, drawingBounds(drawing, plan.problem.frame), taken);
  return { ...drawing, labels: legend.labels, notes: [...drawing.notes, ...legend.notes] };
}

/**
 * Numbers that surround the figure count clockwise from its top left, so that each is found at once. That would count
 * an order on the left backward, so with orders they go side by side, as everything else does.
 */
function inReadingOrder(plan: Plan, callouts: Callout[]): Callout[] {
  const { frame, orders = [] } = plan.problem;
  const surrounds =
    !standsInLines(plan) && (plan.arrangement.boundary === "outline" || !callouts.every(({ side }) => isUpright(side)));
  if (!plan.style.numbered || !surrounds || orders.length > 0) return callouts;
  const [middleX, middleY] = centre(frame);
  const angleOf = ({ box }: Callout): number => {
    const [x, y] = centre(box);
    const [dx, dy] = [(x - middleX) / frame.width, (y - middleY) / frame.height];
    return Math.atan2(dy - dx, dx + dy);
  };
  const round = callouts.sort((a, b) => angleOf(a) - angleOf(b));
  // Counting starts a little earlier or later where that keeps a group's numbers together.
  const costs = round.map(({ key }, at) => {
    const before = round[(at || round.length) - 1].key;
    const split = plan.groups.filter(({ members }) => members.has(key) && members.has(before)).length;
    return split * round.length + Math.min(at, round.length - at);
  });
  const first = costs.indexOf(Math.min(...costs));
  // A group that the count comes to is counted to its end, so that the legend has no gaps.
  const counted = [...round.slice(first), ...round.slice(0, first)];
  return [...bucket(counted, ({ key }) => homeOf(key, plan.groups) ?? key).values()].flat();
}

/** The headings or brackets of one side. */
function markGroups(plan: Plan, onSide: SideLabels, boxes: Box[], taken: Taken): Pick<Drawing, "notes" | "brackets"> {
  if (plan.style.groupMarks === "none") return { notes: [], brackets: [] };
  if (!hasInlineHeadings(plan, onSide.side)) return drawBrackets(plan, onSide, boxes, taken);
  return { notes: drawHeadings(plan, onSide, boxes, taken), brackets: [] };
}

/** The boundary and everything that is drawn round it. */
export function drawingBounds(drawing: Drawing, { x = 0, y = 0, width, height }: Size & Partial<Box>): Box {
  const { labels, leaders, notes, brackets, balloons = [] } = drawing;
  return enclose([
    { x, y, width, height },
    ...[...labels, ...notes].map((mark) => mark.box),
    ...balloons.map(({ box, stroke }) => grow(box, stroke.weight / 2)),
    ...[...leaders, ...brackets].flatMap(({ points, stroke }) =>
      points.map((point) => squareAround(point, (stroke.halo ?? stroke).weight)),
    ),
    ...leaders.flatMap(({ points, tip }) => (tip === null ? [] : [squareAround(points[0], tip.size)])),
  ]);
}
