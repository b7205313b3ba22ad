// A leader may be drawn in pieces: the two legs of a bend, or the prongs of a fork.
import { distance } from "../geometry.js";
import type { Point } from "../../src/problem/types.js";
import type { Attachment } from "./attach.js";
import { distanceToLine, isNearInStack, lastOf, polylineLength, type Line, type Stroke, splitAt } from "./strokes.js";

/** A leader with all its branches. */
export interface Tree extends Attachment {
  strokes: Stroke[];
  /** The arms that end without joining another line. */
  twigs: Point[][];
  /** Whether each piece was drawn right after another. */
  inOneGo: boolean;
}

const MOST_PIECES = 6;

/** The arms that a line adds to one that it starts on, or whose end it forks at. */
function armsFrom(arm: readonly Point[], { points }: Line, touch: number, em: number): Point[][] {
  const onward = [points, [...points].reverse()].find((way) => distanceToLine(arm, way[0]) < touch);
  if (onward !== undefined) return [onward];
  const prongs = points.length > 2 && distanceToLine(points, lastOf(arm)) < touch ? splitAt(points, lastOf(arm)) : [];
  // Short prongs are an arrowhead.
  return prongs.some((prong) => polylineLength(prong) > 1.2 * em) ? prongs : [];
}

/**
 * Follows a line through the `loose` lines of its pen, and takes those out of the set. Unless `freely`, a piece that
 * was drawn at another time joins only end to end.
 */
export function growTree(start: Attachment, loose: Set<Line>, em: number, freely: boolean): Tree {
  const [lines, arms] = [[start.line], [...start.arms]];
  const touch = start.line.weight + em / 12;
  const meets = (a: Point, b: Point): boolean => distance(a, b) < touch;
  let inOneGo = true;
  for (const arm of arms) {
    for (const line of loose) {
      const more = lines.includes(line) || polylineLength(line.points) < em ? [] : armsFrom(arm, line, touch, em);
      if (more.length === 0 || lines.length > MOST_PIECES) continue;
      const isNext = lines.some(({ strokes }) => isNearInStack(line.strokes[0], strokes));
      if (!isNext && !freely && !(more.length === 1 && meets(more[0][0], lastOf(arm)))) continue;
      inOneGo &&= isNext;
      lines.push(line);
      arms.push(...more);
    }
  }
  const twigs = arms.filter((arm) =>
    arms.every((other) => other === arm || !(meets(other[0], lastOf(arm)) || meets(lastOf(other), lastOf(arm)))),
  );
  // Pieces that form a loop, or are too many, belong to the drawing that the line points at.
  if (lines.length > MOST_PIECES || twigs.length === 0) {
    return { ...start, strokes: start.line.strokes, twigs: start.arms, inOneGo: true };
  }
  for (const line of lines) loose.delete(line);
  return { ...start, strokes: lines.flatMap(({ strokes }) => strokes), twigs, inOneGo };
}
