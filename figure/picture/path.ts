import type { Point } from "../../src/problem/types.js";

/** One stroke of the pen, with its curves as short lines. */
export interface Subpath {
  points: Point[];
  closed: boolean;
}

const STEPS_A_CURVE = 6;

/** Reads path data as Figma gives it: absolute M, L, Q, C and Z. */
export function flattenPath(data: string): Subpath[] {
  const subpaths: Subpath[] = [];
  for (const command of data.match(/[MLQCZ][^MLQCZ]*/g) ?? []) {
    const numbers = (command.match(/-?[\d.]+(e[+-]?\d+)?/g) ?? []).map(Number);
    const controls: Point[] = [];
    for (let at = 1; at < numbers.length; at += 2) controls.push([numbers[at - 1], numbers[at]]);
    if (command[0] === "M" || subpaths.length === 0) subpaths.push({ points: [], closed: false });
    const subpath = subpaths[subpaths.length - 1];
    const { points } = subpath;
    if (command[0] === "Z") subpath.closed = true;
    else if (command[0] === "M" || command[0] === "L") points.push(...controls);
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
  const between = ([x, y]: Point, at: number): Point => [
    controls[at][0] + (x - controls[at][0]) * t,
    controls[at][1] + (y - controls[at][1]) * t,
  ];
  return bezier(controls.slice(1).map(between), t);
}
