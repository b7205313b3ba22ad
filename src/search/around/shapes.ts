// The routes of leaders, in a side's axes: lists of along and depth in turn.
import { clamp } from "../../boundary/ports.js";
import type { Extent } from "./axes.js";

/** Where a slanted leader leaves a box: on its front edge, as near the port as keeps off the corners. */
export function slantStart({ from, to }: Extent, port: number, em: number): number {
  const inset = Math.min((to - from) / 2, em / 2);
  return clamp(port, from + inset, to - inset);
}

export function straightRoute(start: Extent, port: number, depth: number, em: number): number[] {
  return [slantStart(start, port, em), start.front, port, depth];
}

/** A slant to the depth of `lane`, and a level run from there. */
export function angledRoute(start: Extent, port: number, depth: number, lane: number, em: number): number[] {
  const along = slantStart(start, port, em);
  return along === port ? [port, start.front, port, depth] : [along, start.front, port, lane, port, depth];
}

/** Parallel to the side at the depth of `lane`, and then out. A lane that misses the start takes a step to reach. */
export function orthogonalRoute(
  { from, to, back, front }: Extent,
  port: number,
  depth: number,
  lane: number,
): number[] {
  if (port >= from && port <= to) return [port, front, port, depth];
  if (lane >= back && lane <= front) return [port < from ? from : to, lane, port, lane, port, depth];
  const middle = (from + to) / 2;
  return [middle, lane > front ? front : back, middle, lane, port, lane, port, depth];
}
