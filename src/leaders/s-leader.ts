// The s-leader: one straight segment.
import type { Extent } from "../boundary/extent.js";
import { clamp } from "../boundary/ports.js";
import { depth, separation, type Leader } from "../instance/instance.js";
import { EPSILON } from "../problem/limits.js";
import { isNear, type LeaderShape } from "./shape.js";

/** The most that a slant may rise for each pixel outward. A steeper one would graze its label. */
export const STEEPEST_SLANT = 3.5;

export const S_LEADER: LeaderShape = {
  orthogonal: false,
  hasLanes: false,
  levelRun: 0,
  allows: () => false,
  lanes: (_, offset) => [offset],
  route: (start, port, offset) => [slantStart(start, port), start.front, port, offset],
  length: ({ site, side, port }) => Math.sqrt((side.across - site.across) ** 2 + (port - site.along) ** 2),
  clash,
  tangled: clash,

  /** Only meeting is a clash, but a leader that grazes a site seems to point at it. So it keeps half the distance. */
  passing(from, nearer, aside, side) {
    const ahead = Math.max((nearer.across - from.across) * side.outward, 1e-9);
    return from.along + ((nearer.along + aside / 2 - from.along) * Math.max(depth(from, side), 1e-9)) / ahead;
  },
};

/** Where a slanted leader leaves a box: on its front edge, as near the port as keeps off the corners. */
export function slantStart({ from, to }: Extent, port: number): number {
  const inset = (to - from) / 5;
  return clamp(port, from + inset, to - inset);
}

/** Straight leaders clash when they meet, or run level side by side. Twins meet only where they must. */
function clash(a: Leader, b: Leader, clearance: number): boolean {
  const apart = separation(a.site, b.site, clearance) - 2 * EPSILON;
  const reach = isAxial(a) && isAxial(b) ? apart : Math.min(apart, EPSILON);
  if (!isNear(a.site.along, a.port, b.site.along, b.port, reach)) return false;
  if (!isNear(a.site.across, a.side.across, b.site.across, b.side.across, reach)) return false;
  return (isAxial(a) && isAxial(b)) || (straddles(a, b) && straddles(b, a));
}

function isAxial({ site, port, side }: Leader): boolean {
  return Math.abs(site.along - port) < 2 * EPSILON || Math.abs(site.across - side.across) < 2 * EPSILON;
}

/** Whether the ends of one straight leader lie on both sides of another's line, or on it. */
function straddles(ends: Leader, line: Leader): boolean {
  const { across, along } = line.site;
  const run = line.side.across - across;
  const rise = line.port - along;
  const first = run * (ends.site.along - along) - rise * (ends.site.across - across);
  const second = run * (ends.port - along) - rise * (ends.side.across - across);
  return Math.min(first, second) < EPSILON && Math.max(first, second) > -EPSILON;
}
