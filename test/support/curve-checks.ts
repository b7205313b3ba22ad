import type { PlacedLabel } from "../../src/layout/types.js";
import type { Point, Problem, Site } from "../../src/problem/types.js";
import type { Checks } from "./checks.js";
import { samePoint, segmentsOf, type Segment } from "./geometry.js";
import { leadersOf } from "./measure.js";
import { range } from "./permutations.js";
import { optionsOf } from "./rules.js";

function pointOn(curve: readonly Point[], t: number): Point {
  const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
  return [0, 1].map((axis) => curve.reduce((sum, point, i) => sum + weights[i] * point[axis], 0)) as Point;
}

function away([x, y]: Point, [[ax, ay], [bx, by]]: Segment): number {
  const share = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
  const t = Math.min(1, Math.max(0, share));
  return Math.hypot(x - ax - t * (bx - ax), y - ay - t * (by - ay));
}

/** Clashes are measured on a leader's points, so its curve must keep within half a pixel of them. */
export function curveChecks(problem: Problem, { route }: Site, label: PlacedLabel): Checks[] {
  const { curves } = label;
  if (!["curved", "wavy"].includes(optionsOf(problem).leader)) return [{ "it has curves unasked": !curves }];
  const leaders = leadersOf(label);
  if (curves?.length !== leaders.length) return [{ "it has not a curve for each leader": false }];
  return leaders.map((line, i): Checks => {
    const curve = curves[i];
    if (route && i === 0) return { "its route has a curve": curve.length === 0 };
    const isNear = (point: Point): boolean => segmentsOf(line).some((segment) => away(point, segment) <= 0.5 + 1e-6);
    return {
      "its curve has other ends than its leader":
        samePoint(curve[0], line[0]) && samePoint(curve[3], line[line.length - 1]),
      "its curve strays from its leader": range(100).every((step) => isNear(pointOn(curve, step / 100))),
    };
  });
}
