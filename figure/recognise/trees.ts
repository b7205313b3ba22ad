// A leader may be drawn in pieces: the two legs of a bend, or the prongs of a fork.
import type { Point } from "../../src/problem/types.js";
import { boundsOf, distance } from "../geometry.js";
import type { Attachment } from "./attach.js";
import type { Nearby } from "./nearby.js";
import { distanceToLine, isNearInStack, lastOf, type Line, polylineLength, splitAt } from "./strokes.js";

/** A leader with all its branches. */
export interface Tree extends Attachment {
  lines: Line[];
  /** From the text to each free end. */
  ways: Point[][];
}

const MOST_PIECES = 6;
/** A line that starts this near a text, in font sizes of slack, is never a piece of another text's leader. */
const OWN_SLACK = 1.2;

/** How near two lines must be to touch. */
export function touchOf({ weight }: Line, em: number): number {
  return weight + em / 12;
}

/** The arms that a line adds to one that it starts on, or whose end it forks at. */
function armsFrom(arm: readonly Point[], { points }: Line, touch: number, em: number): Point[][] {
  const onward = [points, [...points].reverse()].filter((way) => distanceToLine(arm, way[0]) < touch);
  if (onward.length > 0) return onward.length === 1 ? onward : [];
  const prongs = distanceToLine(points, lastOf(arm)) < touch ? splitAt(points, lastOf(arm)) : [];
  // Short prongs are an arrowhead.
  return prongs.some((prong) => polylineLength(prong) > 1.2 * em) ? prongs : [];
}

function treeOf(start: Attachment, piecesNear: (arm: Point[]) => Line[], em: number, isTidy: boolean): Tree {
  const touch = touchOf(start.line, em);
  const meets = (a: Point, b: Point): boolean => distance(a, b) < touch;
  const lines = [start.line];
  const branches = start.arms.map((arm) => ({ arm, way: arm }));
  for (const { arm, way } of branches) {
    for (const line of piecesNear(arm)) {
      if (lines.includes(line) || lines.length > MOST_PIECES) continue;
      const more = polylineLength(line.points) < 0.6 * em ? [] : armsFrom(arm, line, touch, em);
      const isNext = lines.some(({ strokes }) => isNearInStack(line.strokes[0], strokes));
      if (more.length === 0 || !(isNext || isTidy)) continue;
      lines.push(line);
      for (const next of more)
        branches.push({ arm: next, way: [...splitAt(way, next[0])[0].reverse(), ...next.slice(1)] });
    }
  }
  const ends = branches.filter(({ arm }) =>
    branches.every(
      ({ arm: other }) => other === arm || !(meets(other[0], lastOf(arm)) || meets(lastOf(other), lastOf(arm))),
    ),
  );
  // Pieces that form a loop, or are too many, belong to the drawing that the line points at.
  if (lines.length > MOST_PIECES || ends.length === 0) return { ...start, lines: [start.line], ways: start.arms };
  return { ...start, lines, ways: ends.map(({ way }) => way) };
}

/**
 * Follows each attached line through the other lines of its pen, the closest to its text first. A piece that was drawn
 * at another time joins only if the pen draws little but leaders.
 */
export function growTrees(
  starts: readonly Attachment[],
  pen: readonly Line[],
  linesNear: Nearby<Line>,
  em: number,
): Tree[] {
  const free = new Set(pen);
  const close = new Map(starts.filter(({ slack }) => slack < OWN_SLACK).map(({ line, text }) => [line, text]));
  const isTidy = close.size > 2 && close.size >= 0.55 * pen.length;
  const trees: Tree[] = [];
  for (const start of [...starts].sort((a, b) => a.slack - b.slack)) {
    if (!free.has(start.line)) continue;
    const piecesNear = (arm: Point[]): Line[] =>
      linesNear(boundsOf(arm), touchOf(start.line, em)).filter(
        (line) => free.has(line) && (close.get(line) ?? start.text) === start.text,
      );
    const tree = treeOf(start, piecesNear, em, isTidy);
    for (const line of tree.lines) free.delete(line);
    trees.push(tree);
  }
  return trees;
}
