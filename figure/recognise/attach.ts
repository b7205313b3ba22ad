// Finds the text that each line starts from.
import { centre, distance, toward, distanceToBox } from "../geometry.js";
import type { Point } from "../../src/problem/types.js";
import type { SceneText } from "../scene/scene.js";
import { armsOfV, lastOf, polylineLength, type Line, splitAt } from "./strokes.js";

export interface Attachment {
  line: Line;
  text: number;
  /** The line's points, from the text outward. A V with its point at the text has two arms. */
  arms: Point[][];
  /** How loosely it meets the text, in font sizes. */
  slack: number;
}

/** In font sizes. */
const MOST_SLACK = 2.5;
/** A line that points at a text from up to this far may be its leader, so the user is asked. */
const DOUBTFUL_SLACK = 6;
/** Extra slack for a wide V, which is more often a bend that happens to pass a text than two leaders. */
const WIDE_V_SLACK = 0.5;

/** The gap between a text and the start of an arm, plus a penalty if the arm, extended, would miss the text. */
function slackOf({ box, size }: SceneText, arm: readonly Point[]): number {
  const [start, next] = arm;
  const gap = distanceToBox(start, box);
  if (gap > DOUBTFUL_SLACK * size) return Infinity;
  const misses = [0.5, 1, 2, 3].map((ems) => distanceToBox(toward(start, next, -ems * size), box));
  const offCentre = Math.abs(start[1] - centre(box)[1]);
  return (gap + 2 * Math.min(gap, ...misses) + offCentre / 4) / size;
}

/** The ways to read a line: from either end, or from the point of a V. */
function readingsOf({ points }: Line): Point[][][] {
  const arms = points.length === 3 ? splitAt(points, points[1]) : armsOfV(points);
  return [[points], [[...points].reverse()], ...(arms === null ? [] : [arms])];
}

/** Null for a line that starts at none of the texts but those `taken`, or stays beside one as an underline does. */
function attach(line: Line, texts: readonly SceneText[], most: number, taken?: ReadonlySet<number>): Attachment | null {
  const isWide = armsOfV(line.points) === null;
  let best: Attachment | null = null;
  for (const arms of readingsOf(line)) {
    for (const [at, text] of texts.entries()) {
      if (taken?.has(at)) continue;
      const slack = slackOf(text, arms[0]) + (arms.length > 1 && isWide ? WIDE_V_SLACK : 0);
      if (slack > (best?.slack ?? most)) continue;
      const leaves = (arm: Point[]): boolean =>
        distanceToBox(lastOf(arm), text.box) > distanceToBox(arm[0], text.box) + text.size / 2 &&
        polylineLength(arm) < 2 * distance(arm[0], lastOf(arm));
      if (arms.every(leaves)) best = { line, text: at, arms, slack };
    }
  }
  return best;
}

/**
 * Attaches each line to the text that it fits best, preferring a text with no line to one that already has a better
 * line.
 */
export function attachAll(lines: readonly Line[], texts: readonly SceneText[]): Attachment[] {
  const best = lines.flatMap((line) => attach(line, texts, MOST_SLACK) ?? []);
  const taken = new Set(best.map(({ text }) => text));
  return best.map((own) => {
    const isBetter = ({ text, slack, arms }: Attachment): boolean =>
      text === own.text && slack < own.slack && distance(arms[0][0], own.arms[0][0]) > texts[text].size / 2;
    const other = best.some(isBetter) ? attach(own.line, texts, Math.min(MOST_SLACK, own.slack + 1), taken) : null;
    if (other !== null) taken.add(other.text);
    return other ?? own;
  });
}

/** The lines that point from afar at a text that is not `taken`. */
export function attachFromAfar(
  lines: Iterable<Line>,
  texts: readonly SceneText[],
  taken: ReadonlySet<number>,
): Attachment[] {
  return [...lines].flatMap((line) => attach(line, texts, DOUBTFUL_SLACK, taken) ?? []);
}
