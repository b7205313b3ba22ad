import type { Ports } from "../../boundary/ports.js";
import type { Side } from "../../problem/types.js";
import type { Rect } from "./plane.js";

/** A side's own coordinates: `along` it, from top to bottom or left to right, and `depth`, which grows outward. */
export interface Axes {
  /** Its place among the sides on offer. */
  readonly index: number;
  readonly side: Side;
  /** Whether the side runs from top to bottom. */
  readonly upright: boolean;
  /** The sign of the x or y that depth follows. */
  readonly outward: number;
  readonly length: number;
  /** The depth of the frame's edge. */
  readonly edge: number;
  readonly ports: Ports;
}

/** A rectangle in a side's axes. */
export interface Extent {
  readonly from: number;
  readonly to: number;
  readonly back: number;
  readonly front: number;
}

export function extentOf({ upright, outward }: Axes, { x0, y0, x1, y1 }: Rect): Extent {
  const [low, high] = upright ? [x0, x1] : [y0, y1];
  return {
    from: upright ? y0 : x0,
    to: upright ? y1 : x1,
    back: outward > 0 ? low : -high,
    front: outward > 0 ? high : -low,
  };
}

export function rectOf({ upright, outward }: Axes, from: number, to: number, back: number, front: number): Rect {
  const low = outward > 0 ? back : -front;
  const high = outward > 0 ? front : -back;
  return upright ? { x0: low, y0: from, x1: high, y1: to } : { x0: from, y0: low, x1: to, y1: high };
}

/** Turns a list of along and depth in turn into one of x and y, in place. */
export function toPlane({ upright, outward }: Axes, path: number[]): number[] {
  for (let i = 0; i < path.length; i += 2) {
    const along = path[i];
    const across = outward * path[i + 1];
    path[i] = upright ? across : along;
    path[i + 1] = upright ? along : across;
  }
  return path;
}

export function alongOf({ upright }: Axes, x: number, y: number): number {
  return upright ? y : x;
}

export function depthOf({ upright, outward }: Axes, x: number, y: number): number {
  return outward * (upright ? x : y);
}
