// Affine maps of the plane. Matrices are used rather than angles, since an angle cannot tell a flip from a turn.
import type { Box, Point } from "../src/problem/types.js";
import type { Size } from "./geometry.js";

/** Two rows, as Figma writes them. */
export type Matrix = [[number, number, number], [number, number, number]];

export const IDENTITY = translation(0, 0);

export function translation(x: number, y: number): Matrix {
  return [
    [1, 0, x],
    [0, 1, y],
  ];
}

export function rotation(angle: number): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [
    [cos, -sin, 0],
    [sin, cos, 0],
  ];
}

export function scaling(across: number, down: number): Matrix {
  return [
    [across, 0, 0],
    [0, down, 0],
  ];
}

/** The direction of a transform's x axis, clockwise in radians. */
export function angleOf([[a], [b]]: Matrix): number {
  return Math.atan2(b, a);
}

export function isMirrored([[a, c], [b, d]]: Matrix): boolean {
  return a * d - b * c < 0;
}

/** The second map first, then `outer`. Adding zero turns -0 into 0. */
export function compose(outer: Matrix, inner: Matrix): Matrix {
  return [rowTimes(outer[0], inner[0], inner[1]), rowTimes(outer[1], inner[0], inner[1])];
}

/** By index, since taking arrays apart would cost more than the sums do. */
function rowTimes(row: Matrix[0], top: Matrix[0], bottom: Matrix[1]): Matrix[0] {
  const p = row[0];
  const q = row[1];
  return [p * top[0] + q * bottom[0] + 0, p * top[1] + q * bottom[1] + 0, p * top[2] + q * bottom[2] + row[2]];
}

export function invert([[a, c, e], [b, d, f]]: Matrix): Matrix {
  const det = a * d - b * c;
  return [
    [d / det, -c / det, (c * f - d * e) / det],
    [-b / det, a / det, (b * e - a * f) / det],
  ];
}

export function carry([[a, c, e], [b, d, f]]: Matrix, [x, y]: Point): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

export function cornersOf({ x = 0, y = 0, width, height }: Size & Partial<Box>, transform: Matrix): Point[] {
  const corners: Point[] = [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
  return corners.map((corner) => carry(transform, corner));
}

/** How much a map enlarges lengths, on average. */
export function scaleOf([[a, c], [b, d]]: Matrix): number {
  return Math.sqrt(Math.abs(a * d - b * c));
}
