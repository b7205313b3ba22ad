import type { Point } from "../../src/problem/types.js";

/** One stroke of the pen, with its curves as short lines. */
export interface Subpath {
  points: Point[];
  closed: boolean;
}

const STEPS_A_CURVE = 6;

/** One of M, L, Q, C and Z, with its absolute points. */
export interface PathCommand {
  letter: string;
  controls: Point[];
}

/** Reads path data as Figma gives it: absolute M, L, Q, C and Z. */
export function flattenPath(data: string): Subpath[] {
  const commands = (data.match(/[MLQCZ][^MLQCZ]*/g) ?? []).map((command): PathCommand => {
    const numbers = (command.match(/-?[\d.]+(e[+-]?\d+)?/g) ?? []).map(Number);
    const controls: Point[] = [];
    for (let at = 1; at < numbers.length; at += 2) controls.push([numbers[at - 1], numbers[at]]);
    return { letter: command[0], controls };
  });
  return flatten(commands);
}

export function flatten(commands: readonly PathCommand[]): Subpath[] {
  const subpaths: Subpath[] = [];
  for (const { letter, controls } of commands) {
    if (letter === "M" || subpaths.length === 0) subpaths.push({ points: [], closed: false });
    const subpath = subpaths[subpaths.length - 1];
    const { points } = subpath;
    if (letter === "Z") subpath.closed = true;
    else if (letter === "M" || letter === "L") points.push(...controls);
    else {
      const curve = [...points.slice(-1), ...controls];
      for (let step = 1; step <= STEPS_A_CURVE; step++) points.push(bezier(curve, step / STEPS_A_CURVE));
    }
  }
  return subpaths.filter(({ points }) => points.length > 1);
}

/** De Casteljau's construction. */
export function bezier(controls: readonly Point[], t: number): Point {
  if (controls.length === 1) return controls[0];
  // Nearly all of a drawing's curves are cubic, and for those no lists need be made.
  if (controls.length === 4) return [cubic(controls, 0, t), cubic(controls, 1, t)];
  const between = ([x, y]: Point, at: number): Point => [
    controls[at][0] + (x - controls[at][0]) * t,
    controls[at][1] + (y - controls[at][1]) * t,
  ];
  return bezier(controls.slice(1).map(between), t);
}

function cubic(controls: readonly Point[], axis: 0 | 1, t: number): number {
  const between = (from: number, to: number): number => from + (to - from) * t;
  const middle = between(controls[1][axis], controls[2][axis]);
  const first = between(between(controls[0][axis], controls[1][axis]), middle);
  return between(first, between(middle, between(controls[2][axis], controls[3][axis])));
}
