// What is wrong between two labels.
import type { Box } from "../../src/problem/types.js";
import { distance, grow, intersect } from "../geometry.js";
import { cross, pierces } from "../segments.js";
import { type Body, type Pose, SLACK } from "./pose.js";
import { PRICES } from "./prices.js";
import { linesOf } from "./settings.js";

/** A body, as it was drawn and as it stands now. */
export interface Standing<Source = unknown> {
  body: Body<Source>;
  drawn: Pose;
  pose: Pose;
}

/** Side by side, two texts read as one unless this many ems part them. */
const WORD_GAP = 0.8;
/** One above the other, they need this many to show where one ends. */
const LINE_GAP = 0.2;
/** Any fault counts as at least this much, so that none is too slight to mend. */
const LEAST = 0.15;

/** The shortest move that puts the gaps between two boxes. Negative if they are further apart. */
function depth(a: Box, b: Box, across = 0, down = 0): number {
  const x = Math.min(a.x + a.width - b.x, b.x + b.width - a.x);
  return Math.min(x + across, Math.min(a.y + a.height - b.y, b.y + b.height - a.y) + down);
}

/** Leaders that start from one point, or end in one, only meet. */
function crosses(a: Pose, b: Pose, em: number): boolean {
  const ones = a.segments.filter((segment) => pierces(segment, grow(b.extent, em)));
  const others = ones.length > 0 ? b.segments.filter((segment) => pierces(segment, grow(a.extent, em))) : [];
  if (!ones.some((one) => others.some((other) => cross(one, other)))) return false;
  const meet = (at: number): boolean =>
    a.paths.some((one) => b.paths.some((other) => distance(one.at(at) ?? one[0], other.at(at) ?? other[0]) < em / 2));
  return !meet(0) && !meet(-1);
}

function strikes({ segments }: Pose, boxes: readonly Box[], by: number): boolean {
  return boxes.some((box) => {
    const target = grow(box, Math.max(by, -0.4 * Math.min(box.width, box.height)));
    return segments.some((segment) => pierces(segment, target));
  });
}

/** As drawn, only plain faults count: the author saw the figure, and passed it. */
function faultAsDrawn(a: Standing, b: Standing, em: number): number {
  if (!a.body.isLed && !b.body.isLed) return 0;
  const [ones, others] = [a, b].map(({ body }) => linesOf(body.label).map(({ box }) => box));
  const deepest = Math.max(...ones.flatMap((one) => others.map((other) => depth(one, other)))) / em;
  const isStruck =
    (a.body.isLed && strikes(a.drawn, others, -SLACK * em)) || (b.body.isLed && strikes(b.drawn, ones, -SLACK * em));
  return (
    (deepest > SLACK ? LEAST + deepest : 0) +
    (a.body.isLed && b.body.isLed && crosses(a.drawn, b.drawn, em) ? PRICES.crossing : 0) +
    (isStruck ? PRICES.strike : 0)
  );
}

/** How bad it is for `a` to take a pose beside `b`. A change must leave room, or at least as much as there was. */
export function faultBetween(a: Standing, pose: Pose, b: Standing): number {
  const em = Math.min(a.body.label.size, b.body.label.size);
  if (depth(pose.extent, b.pose.extent) < -em) return 0;
  if (pose === a.drawn && b.pose === b.drawn) return faultAsDrawn(a, b, em);

  const crowding = (one: Pose, other: Pose): number => depth(one.box, other.box, WORD_GAP * em, LINE_GAP * em) / em;
  const allowed = Math.min(Math.max(0, crowding(a.drawn, b.drawn)), LINE_GAP + SLACK / 2);
  const excess = crowding(pose, b.pose) - allowed;
  const strike = (line: Pose, text: Pose, lineWas: Pose, textWas: Pose): number => {
    if (!intersect(grow(line.extent, em), text.box) || !strikes(line, [text.box], 0.15 * em)) return 0;
    const grazed = strikes(lineWas, [textWas.box], 0.15 * em);
    return grazed && !strikes(line, [text.box], -0.15 * em) ? 0 : PRICES.strike;
  };
  return (
    (excess > 0.01 ? LEAST + excess : 0) +
    (crosses(pose, b.pose, em) ? (crosses(a.drawn, b.drawn, em) ? PRICES.crossing : PRICES.newCrossing) : 0) +
    strike(pose, b.pose, a.drawn, b.drawn) +
    strike(b.pose, pose, b.drawn, a.drawn)
  );
}

/** Whether it shows, and is not just a tight fit. */
export function isPlainFault(a: Standing, b: Standing): boolean {
  return faultBetween(a, a.pose, b) >= PRICES.strike;
}
