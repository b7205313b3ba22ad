// Matches lines to the texts that they start from.
import type { Point } from "../../src/problem/types.js";
import { bucket } from "../bucket.js";
import { boundsOf, centre, distance, distanceToBox, toward } from "../geometry.js";
import { type Segment, segmentsOf } from "../segments.js";
import type { Nearby } from "./nearby.js";
import { advance, isBracket } from "./spans.js";
import { armsOfV, lastOf, type Line, polylineLength, splitAt } from "./strokes.js";
import { SECOND_LINE } from "./weights.js";
import type { Writing } from "./writing.js";

export interface Attachment {
  line: Line;
  text: Writing;
  /** The line's points, from the text outward. A V or a bracket with its middle at the text has two arms. */
  arms: Point[][];
  /** How loosely it meets the text, in font sizes. */
  slack: number;
}

/** In font sizes. */
const MOST_SLACK = 6;
/** Of the lines of one pen, only this many nearest to a text are tried, so that hatching costs little. */
const MOST_LINES = 16;
/** Extra slack for a line that is met in its middle, which is more often a line that passes than two leaders. */
const PASSING_SLACK = 0.5;

/** The gap between a text and the start of an arm, plus a penalty if the arm, extended, would miss the text. */
export function slackOf({ reach, size }: Writing, [start, next]: readonly Point[]): number {
  const gap = distanceToBox(start, reach);
  // An arm that meets the text only far beyond the gap just grazes it.
  const misses = [0.5, 1, 2, 3, 5].map(
    (ems) => distanceToBox(toward(start, next, -ems * size), reach) + Math.max(0, (ems - 1) * size - gap) / 4,
  );
  const offCentre = Math.max(0, Math.abs(start[1] - centre(reach)[1]) - Math.max(0, reach.height - size) / 2);
  // Beside a stack of texts, a line that arrives about level belongs to the one that it is level with.
  const isBeside = start[0] < reach.x || start[0] > reach.x + reach.width;
  const isLevel = Math.abs(next[1] - start[1]) < Math.abs(next[0] - start[0]);
  return (gap + 2 * Math.min(gap, ...misses) + offCentre * (isBeside && isLevel ? 1 : 0.25)) / size;
}

/** The point of a line that is nearest to another point. */
function footOn(points: readonly Point[], point: Point): Point {
  return segmentsOf(points)
    .map((segment) =>
      toward(...segment, Math.max(0, Math.min(distance(...segment), advance([segment[0], point], segment)))),
    )
    .reduce((a, b) => (distance(b, point) < distance(a, point) ? b : a));
}

/** The ways in which a line may start from a text: at either end, at the point of a V, or as a bracket beside it. */
function attachmentsOf(line: Line, text: Writing): Attachment[] {
  const { points } = line;
  const { reach, size } = text;
  const leaves = (arm: Point[]): boolean =>
    distanceToBox(lastOf(arm), reach) > distanceToBox(arm[0], reach) + size / 4 &&
    polylineLength(arm) < 2.5 * distance(arm[0], lastOf(arm));
  const found = [points, [...points].reverse()].map((arm) => ({ arms: [arm], slack: slackOf(text, arm) }));
  const sharp = armsOfV(points);
  const vee = sharp ?? (points.length === 3 ? splitAt(points, points[1]) : null);
  if (vee && distance(lastOf(vee[0]), lastOf(vee[1])) < size / 4)
    found.push({ arms: [vee[0]], slack: slackOf(text, vee[0]) });
  else if (vee)
    found.push({ arms: vee, slack: Math.min(...vee.map((arm) => slackOf(text, arm))) + (sharp ? 0 : PASSING_SLACK) });
  const foot = footOn(points, centre(reach));
  const [halves, gap] = [splitAt(points, foot), distanceToBox(foot, reach) / size];
  const chord: Segment = [points[0], lastOf(points)];
  const isMidway = Math.abs(advance([chord[0], centre(reach)], chord) / distance(...chord) - 0.5) < 0.25;
  if (isMidway && gap < 2 && isBracket(halves)) found.push({ arms: halves, slack: gap + PASSING_SLACK });
  return found
    .filter(({ arms, slack }) => slack < MOST_SLACK && arms.every(leaves))
    .map((own) => ({ ...own, line, text }));
}

/**
 * Gives each line of one pen to a text, at little slack in all. A text's second line costs extra, unless the two start
 * together or at its opposite ends. The line that would lose most by its second choice chooses first, as in Vogel's method.
 */
export function matchLines(lines: readonly Line[], textsNear: Nearby<Writing>, em: number): Attachment[] {
  const pairs = lines.flatMap((line) =>
    textsNear(boundsOf(line.points), MOST_SLACK * em).map((text) => ({ line, text })),
  );
  const attachments = [...bucket(pairs, ({ text }) => text)].flatMap(([text, near]) =>
    near
      .map(({ line }) => ({
        line,
        gap: line.points.reduce((least, point) => Math.min(least, distanceToBox(point, text.reach)), Infinity),
      }))
      .sort((a, b) => a.gap - b.gap)
      .slice(0, MOST_LINES)
      .flatMap(({ line }) => attachmentsOf(line, text)),
  );
  const choices = [
    ...bucket(
      attachments.sort((a, b) => a.slack - b.slack),
      ({ line }) => line,
    ).values(),
  ];
  const regret = ([best, ...rest]: Attachment[]): number =>
    Math.min(SECOND_LINE, (rest.find(({ text }) => text !== best.text)?.slack ?? Infinity) - best.slack) - best.slack;
  const starts = new Map<Writing, Point>();
  const cost = ({ text, slack, arms: [[start]] }: Attachment): number => {
    const apart = distance(starts.get(text) ?? start, start);
    return slack + (apart > text.size / 2 && apart < Math.max(text.reach.width, text.reach.height) ? SECOND_LINE : 0);
  };
  return choices
    .sort((a, b) => regret(b) - regret(a))
    .map((own) => {
      const chosen = own.reduce((a, b) => (cost(b) < cost(a) ? b : a));
      if (!starts.has(chosen.text)) starts.set(chosen.text, chosen.arms[0][0]);
      return chosen;
    });
}
