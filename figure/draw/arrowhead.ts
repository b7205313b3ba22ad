import type { Point } from "../../src/problem/types.js";

/** Half of an arrowhead's width, as a share of its length. */
const SPREAD = 0.4;

/** The corners of an arrowhead of this length, with its point on the line's first. The preview and Apply share it. */
export function arrowhead([[x, y], next]: readonly Point[], length: number): Point[] {
  const scale = length / (Math.hypot(next[0] - x, next[1] - y) || 1);
  const [dx, dy] = [(next[0] - x) * scale, (next[1] - y) * scale];
  return [
    [x, y],
    [x + dx - dy * SPREAD, y + dy + dx * SPREAD],
    [x + dx + dy * SPREAD, y + dy - dx * SPREAD],
  ];
}
