import type { Layout } from "../../src/layout/types.js";
import { isUpright } from "../../src/problem/sides.js";
import type { Box } from "../../src/problem/types.js";
import { bucket } from "../bucket.js";
import { boundsOf, enclose, grow, type Size, squareAround } from "../geometry.js";
import type { Drawing, Mark } from "../model/drawing.js";
import { inNumberOrder } from "../model/numbers.js";
import { clockwise, inReadingOrder, isScreen, numberTerms } from "../plan/numbering.js";
import { isQuiz } from "../model/uses.js";
import { homeOf } from "../plan/constraints.js";
import type { Plan } from "../plan/plan.js";
import { presentationOf } from "../plan/presentations/choose.js";
import { hasInlineHeadings, standsInLines } from "../plan/sides.js";
import type { Backdrop } from "./backdrop.js";
import { drawBrackets, withRunsCounted } from "./brackets.js";
import { type Callout, calloutOf } from "./callouts.js";
import { flattened } from "./curves.js";
import { withoutStrayDots } from "./dots.js";
import { drawHeadings, indentAt } from "./headings.js";
import { turnedWhereLost } from "./leader-ink.js";
import { drawLeaders } from "./leaders.js";
import { drawLegend } from "./legend.js";
import { withoutAnswers } from "./quiz.js";
import { labelsBySide, type SideLabels } from "./runs.js";
import { type Taken, takenBy } from "./taken.js";
import { readableOn } from "./text-ink.js";

/** Dresses a layout of the plan's problem in the figure's style, and so that it reads against the `backdrop`. */
export function drawFigure(plan: Plan, layout: Layout, backdrop?: Backdrop): Drawing {
  const all = marksOf(plan, layout, backdrop);
  const marks = isQuiz(plan.style) ? withoutAnswers(all) : all;
  return backdrop ? marks.map((mark) => inkedFor(plan, mark, backdrop)) : marks;
}

function inkedFor(plan: Plan, mark: Mark, backdrop: Backdrop): Mark {
  const { style } = plan;
  if (mark.kind === "text" && mark.hidden) return mark;
  // A balloon brings its own ground.
  if (mark.kind === "text")
    return mark.isCallout && presentationOf(style).isEnclosed ? mark : readableOn(plan, mark, backdrop);
  return style.plainLeaders || mark.stroke.halo || mark.fill ? mark : turnedWhereLost(plan, mark, backdrop);
}

function marksOf(plan: Plan, layout: Layout, backdrop: Backdrop | undefined): Drawing {
  const presentation = presentationOf(plan.style);
  const bySide = labelsBySide(layout.labels, plan.groups).map((onSide) => ({
    ...onSide,
    callouts: onSide.labels.map((placed, at) => calloutOf(plan, placed, indentAt(plan, onSide, at))),
  }));
  const bySides = bySide.flatMap((onSide) => onSide.callouts);
  const callouts = presentation.hasLegend ? numbered(plan, inCountingOrder(plan, bySides)) : bySides;
  const leaders = withoutStrayDots(plan, drawLeaders(plan, callouts), backdrop);

  const taken = takenBy(plan);
  taken.boxes.push(...callouts.map(({ box }) => box));
  taken.lines.push(...leaders.map((leader) => flattened(leader, 8)));
  const ofGroups = bySide.flatMap((onSide) =>
    markGroups(
      plan,
      onSide,
      onSide.callouts.map(({ box }) => box),
      taken,
    ),
  );

  const drawing = [...leaders, ...withRunsCounted(ofGroups), ...presentation.draw(plan, callouts)];
  if (!presentation.hasLegend || callouts.length === 0) return drawing;
  return [...drawing, ...drawLegend(plan, callouts, drawingBounds(drawing, plan.problem.frame), taken)];
}

/** In the order of their numbers. A term that has none takes the next free one. */
function numbered(plan: Plan, callouts: Callout[]): Callout[] {
  const terms = numberTerms(
    plan,
    callouts.map(({ term }) => term),
  );
  return inNumberOrder(
    callouts.map((callout, at) => ({ ...callout, term: terms[at] })),
    ({ term }) => term.number,
  );
}

/**
 * Numbers that surround the figure count clockwise from its top left, so that each is found at once. That would count
 * an order on the left backward, so with orders they go side by side, as everything else does. A screen is read.
 */
function inCountingOrder(plan: Plan, callouts: Callout[]): Callout[] {
  const { frame, orders = [] } = plan.problem;
  const byGroup = (counted: Callout[]): Callout[] =>
    [...bucket(counted, ({ key }) => homeOf(key, plan.groups) ?? key).values()].flat();
  if (plan.look !== undefined && orders.length === 0 && isScreen(plan.figure)) {
    const read = inReadingOrder(callouts.map(({ term }) => term));
    return byGroup(callouts.sort((a, b) => read.indexOf(a.term) - read.indexOf(b.term)));
  }
  const surrounds =
    !standsInLines(plan) && (plan.arrangement.boundary === "outline" || !callouts.every(({ side }) => isUpright(side)));
  if (!surrounds || orders.length > 0) return callouts;
  const round = clockwise(callouts, ({ box }) => box, frame);
  // Counting starts a little earlier or later where that keeps a group's numbers together.
  const costs = round.map(({ key }, at) => {
    const before = round[(at || round.length) - 1].key;
    const split = plan.groups.filter(({ members }) => members.has(key) && members.has(before)).length;
    return split * round.length + Math.min(at, round.length - at);
  });
  const first = costs.indexOf(Math.min(...costs));
  // A group that the count comes to is counted to its end, so that the legend has no gaps.
  return byGroup([...round.slice(first), ...round.slice(0, first)]);
}

/** The headings or brackets of one side. */
function markGroups(plan: Plan, onSide: SideLabels, boxes: Box[], taken: Taken): Mark[] {
  if (plan.style.groupMarks === "none") return [];
  if (!hasInlineHeadings(plan, onSide.side)) return drawBrackets(plan, onSide, boxes, taken);
  return drawHeadings(plan, onSide, boxes, taken);
}

/** The boundary and everything that is drawn round it. */
export function drawingBounds(drawing: Drawing, { x = 0, y = 0, width, height }: Size & Partial<Box>): Box {
  return enclose([{ x, y, width, height }, ...drawing.flatMap(boxesOf)]);
}

function boxesOf(mark: Mark): Box[] {
  if (mark.kind === "text") return [mark.box];
  const { points, stroke, tip } = mark;
  const line = grow(boundsOf(flattened(mark)), (stroke.halo ?? stroke).weight / 2);
  return tip ? [line, squareAround(points[0], tip.size)] : [line];
}
