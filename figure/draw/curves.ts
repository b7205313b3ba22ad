import type { Point } from "../../src/problem/types.js";
import { distance } from "../geometry.js";
import type { Path } from "../model/drawing.js";
import { bezier } from "../picture/path.js";

const SAMPLES = 64;

/** Points along a path, close enough together to stand for its curves. */
export function flattened({ points, curves }: Path, samples = SAMPLES): Point[] {
  return points.flatMap((point, at) => {
    const controls = curves?.[at];
    if (!controls) return [point];
    return Array.from({ length: samples }, (_, step) => bezier([point, ...controls, points[at + 1]], step / samples));
  });
}

/**
 * The solver's cubic in place of the points along it. Those may have been cut short at the anchor, and carried on past
 * the port. A leader that is straight stays a plain line.
 */
export function onCurve(points: Point[], curve: readonly Point[] | undefined): Path {
  if (curve?.length !== 4 || points.length < 3) return { points };
  const [first, last, port] = [points[0], points[points.length - 1], curve[3]];
  const aways = Array.from({ length: SAMPLES }, (_, step) => distance(bezier(curve, step / SAMPLES), first));
  const cut = aways.indexOf(Math.min(...aways)) / SAMPLES;
  // De Casteljau's construction gives the handles of the part after the cut.
  const handles: [Point, Point] = [bezier(curve.slice(1), cut), bezier(curve.slice(2), cut)];
  return distance(port, last) < 1
    ? { points: [first, last], curves: [handles] }
    : { points: [first, port, last], curves: [handles, null] };
}
