// The shapes that a path can have. Hosts write a rectangle as one, so that it stays easy to edit.
import type { Box, Point } from "../../src/problem/types.js";
import { boundsOf } from "../geometry.js";
import type { Path } from "./drawing.js";

/** The box that a path runs round, if it is an upright rectangle. */
export function rectangleOf({ points, curves, closed }: Path): Box | undefined {
  if (!closed || curves || points.length !== 4) return undefined;
  const [a, b, c, d] = points;
  return a[1] === b[1] && b[0] === c[0] && c[1] === d[1] && d[0] === a[0] ? boundsOf(points) : undefined;
}

/** The points and control points in the order of drawing. The path lies within their hull, and sets off toward the second. */
export function hullOf({ points, curves }: Path): Point[] {
  return points.flatMap((point, at) => [point, ...(curves?.[at] ?? [])]);
}

/** Path data with sharp corners, spaced so that both SVG and Figma read it. `write` gives a point's coordinates. */
export function pathData({ points, curves, closed }: Path, write: (point: Point) => Point): string {
  const steps = points.map((point, at) => {
    const controls = curves?.[at - 1] ?? [];
    return [at === 0 ? "M" : controls.length > 0 ? "C" : "L", ...[...controls, point].flatMap(write)].join(" ");
  });
  return [...steps, ...(closed ? ["Z"] : [])].join(" ");
}
