// How a leader follows its label: the anchor stays, the end goes along, and what lies between takes its share.
import type { Box, Point } from "../../src/problem/types.js";
import { distance } from "../geometry.js";
import { compose, type Matrix, rotation, translation } from "../matrix.js";
import type { ReadLeader } from "../recognise/types.js";

/** A stretch that leans less than this is level or plumb. */
const LEAN = 0.02;

export function endOf({ path }: ReadLeader): Point {
  return path[path.length - 1];
}

export function minus(a: Point, b: Point): Point {
  return [a[0] - b[0], a[1] - b[1]];
}

export function plus(a: Point, b: Point): Point {
  return [a[0] + b[0], a[1] + b[1]];
}

/** Where a leader ends once its label has another box. It keeps its gap, and stays put while the label slides past. */
export function endBeside([x, y]: Point, from: Box, to: Box, em: number): Point {
  const along = (at: number, start: number, length: number, newStart: number, newLength: number): number => {
    const [before, after] = [at - start, start + length - at];
    const [first, last] = [before, after].map((room) => Math.min(room, em / 2, newLength / 2));
    if (before <= 0) return newStart + before;
    if (after <= 0) return newStart + newLength - after;
    return Math.min(Math.max(at, newStart + first), newStart + newLength - last);
  };
  return [along(x, from.x, from.width, to.x, to.width), along(y, from.y, from.height, to.y, to.height)];
}

/**
 * Where a point or a control point of a leader goes when its end goes to `end`. Straight lines stay straight, the
 * prongs of a fork stay joined, and a level or plumb last stretch stays so. `anchors` are all those of its label.
 */
export function follow(point: Point, leader: ReadLeader, end: Point, anchors: readonly Point[]): Point {
  const old = endOf(leader);
  const [pull, [dx, dy]] = [minus(end, old), minus(point, old)];
  const prongs = [...anchors, leader.path[0]];
  const behind = Math.min(...prongs.map((anchor) => distance(point, anchor)));
  const share = behind / (behind + Math.hypot(dx, dy) || 1);
  const [chordX, chordY] = minus(leader.path[0], old);
  const isAlong = (across: number, along: number): boolean => Math.abs(across) <= LEAN * Math.abs(along);
  const isLevel = behind > 0 && isAlong(dy, dx) && !isAlong(chordY, 3 * chordX);
  const isPlumb = behind > 0 && isAlong(dx, dy) && !isAlong(chordX, 3 * chordY);
  return [point[0] + pull[0] * (isPlumb ? 1 : share), point[1] + pull[1] * (isLevel ? 1 : share)];
}

/** How a dot or an arrowhead at `at` moves: it stays on its end of the leader, and turns with it. */
export function tipMotion(at: Point, leader: ReadLeader, end: Point, anchors: readonly Point[]): Matrix {
  const isAtAnchor = distance(at, leader.path[0]) <= distance(at, endOf(leader));
  const path = isAtAnchor ? leader.path : [...leader.path].reverse();
  const before = [path[0], path.find((point) => distance(point, path[0]) > leader.weight) ?? path[0]];
  const after = before.map((point) => follow(point, leader, end, anchors));
  const heading = ([from, to]: Point[]): number => Math.atan2(to[1] - from[1], to[0] - from[0]);
  // The anchor is the tip's middle or point, which may lie a little past the line's end. It must not move.
  const [anchor] = isAtAnchor ? [...anchors].sort((a, b) => distance(a, at) - distance(b, at)) : [];
  const [from, to] = anchor ? [anchor, anchor] : [path[0], after[0]];
  const turn = compose(translation(...to), rotation(heading(after) - heading(before)));
  return compose(turn, translation(-from[0], -from[1]));
}
