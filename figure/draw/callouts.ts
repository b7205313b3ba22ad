// What stands at the end of each leader: a label or a number, with or without a balloon.
import type { PlacedLabel } from "../../src/layout/types.js";
import type { Box, Side } from "../../src/problem/types.js";
import {
  alignToward,
  boxAround,
  boxAt,
  centre,
  lengthOn,
  middle,
  spanAlong,
  spanOutward,
  turned,
} from "../geometry.js";
import type { BalloonMark, LabelMark, NoteMark } from "../model/drawing.js";
import type { Key } from "../model/settings.js";
import { homeOf } from "../plan/constraints.js";
import { noteTypography, numberId, numberSize } from "../plan/lettering.js";
import { airOn } from "../plan/metrics.js";
import { labelOf, type Plan } from "../plan/plan.js";
import { baseStroke } from "./strokes.js";

/** A placed label, with the box in which its callout is drawn. */
export interface Callout {
  key: Key;
  side: Side;
  placed: PlacedLabel;
  box: Box;
}

/** The solver's box includes the padding. The callout stands in the middle of it, its air and `indent` from the port. */
export function calloutOf(plan: Plan, placed: PlacedLabel, indent: number): Callout {
  const { id: key, side, rotated } = placed;
  const { callout } = labelOf(plan, key);
  const size = rotated ? turned(callout) : callout;
  const along = middle(spanAlong(side, placed.box)) - lengthOn(side, size) / 2;
  const outward = spanOutward(side, placed.box).start + airOn(plan, side) + indent;
  return { key, side, placed, box: boxAt(side, along, outward, size) };
}

export function labelMark(plan: Plan, key: Key, box: Box, align: LabelMark["align"]): LabelMark {
  const { term, size } = labelOf(plan, key);
  return { key, box, align, wrapped: size.wrapped, lines: size.lines, typography: term.label.typography };
}

export function drawLabel(plan: Plan, { key, side, placed: { rotated }, box }: Callout): LabelMark {
  const { size } = labelOf(plan, key);
  // A turned label reads upward, so on top it begins at its leader, as one on the right does.
  const align = alignToward(rotated ? (side === "top" ? "right" : "left") : side);
  const mark = plan.style.balloons
    ? labelMark(plan, key, boxAround(centre(box), rotated ? turned(size) : size), "center")
    : labelMark(plan, key, box, align);
  return { ...mark, ...(rotated && { rotated }) };
}

/** The numbers of these callouts, counted in this order. */
export function drawNumbers(plan: Plan, callouts: readonly Callout[]): NoteMark[] {
  const inBalloon = plan.style.balloons ? numberSize(plan) : undefined;
  return callouts.map(({ key, side, box }, at) => ({
    id: numberId(key),
    role: "number",
    key,
    text: `${at + 1}`,
    box: inBalloon ? boxAround(centre(box), inBalloon) : box,
    align: inBalloon ? "center" : alignToward(side),
    typography: noteTypography(plan, homeOf(key, plan.groups)),
  }));
}

export function drawBalloon(plan: Plan, { key, box }: Callout): BalloonMark {
  return { key, box, stroke: baseStroke(plan, homeOf(key, plan.groups)), fill: plan.figure.background };
}
