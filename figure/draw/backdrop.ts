// What lies under the leaders, and whether they show against it.
import { type Drawing, isLeader, type LeaderMark } from "../model/drawing.js";
import type { Color } from "../model/settings.js";
import type { Point } from "../../src/problem/types.js";
import { distance, toward } from "../geometry.js";
import { LINE_CONTRAST } from "../plan/metrics.js";
import { contrast } from "../color.js";
import type { Plan } from "../plan/plan.js";

/** The artwork's colour at a point of the figure. */
export type Backdrop = (point: Point) => Color;

/** The eye follows a leader across an outline or a dot, but not across so many ems of its own colour. */
const LOST_EMS = 2;

const SAMPLES_PER_EM = 6;

function pointsAlong({ points }: LeaderMark, step: number): Point[] {
  return points.slice(1).flatMap((to, at) => {
    const count = Math.round(distance(points[at], to) / step);
    return Array.from({ length: count }, (_, index) => toward(points[at], to, index * step));
  });
}

/** Whether some leader is lost in the artwork for a stretch. */
export function needsHalo({ figure, metrics }: Plan, drawing: Drawing, backdrop: Backdrop): boolean {
  // A colour that the user chose to be faint is no fault of the artwork's.
  const least = Math.min(LINE_CONTRAST, contrast(metrics.color, figure.background));
  return drawing.filter(isLeader).some((leader) => {
    let lost = 0;
    return pointsAlong(leader, metrics.em / SAMPLES_PER_EM).some((point) => {
      lost = contrast(metrics.color, backdrop(point)) < least ? lost + 1 : 0;
      return lost >= LOST_EMS * SAMPLES_PER_EM;
    });
  });
}
