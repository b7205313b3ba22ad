import type { Point } from "../../src/problem/types.js";
import { distance, toward } from "../geometry.js";

/** SVG path data for a line with rounded corners. As in Figma, a corner takes at most half of either of its edges. */
export function roundedPath(points: readonly Point[], radius: number): string {
  const steps = points.map((point, at) => {
    if (at === 0) return `M${point.join(" ")}`;
    if (at === points.length - 1 || radius === 0) return `L${point.join(" ")}`;
    const [before, after] = [points[at - 1], points[at + 1]];
    const [ax, ay, bx, by] = [point[0] - before[0], point[1] - before[1], after[0] - point[0], after[1] - point[1]];
    const turn = Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
    const slope = Math.tan(Math.abs(turn) / 2);
    if (slope === 0) return `L${point.join(" ")}`;
    const cut = Math.min(radius * slope, distance(before, point) / 2, distance(point, after) / 2);
    const arc = `A${cut / slope} ${cut / slope} 0 0 ${turn > 0 ? 1 : 0} ${toward(point, after, cut).join(" ")}`;
    return `L${toward(point, before, cut).join(" ")}${arc}`;
  });
  return steps.join("");
}
