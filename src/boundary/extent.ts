// Rectangles and paths in a side's own axes: `along` it, and an `offset` that grows outward whichever side it is.
import type { Rect } from "../geometry/plane.js";
import type { BoundarySide } from "./side.js";

/** A rectangle: from and to along the side, and the offsets of its back and its front. */
export interface Extent {
  readonly from: number;
  readonly to: number;
  readonly back: number;
  readonly front: number;
}

export function alongOf({ upright }: BoundarySide, x: number, y: number): number {
  return upright ? y : x;
}

export function offsetOf({ upright, outward }: BoundarySide, x: number, y: number): number {
  return outward * (upright ? x : y);
}

/** The offset of the line on which the ports of a frame's side lie. */
export function portLineOf({ across, outward }: BoundarySide): number {
  return across * outward;
}

export function extentOf({ upright, outward }: BoundarySide, { x0, y0, x1, y1 }: Rect): Extent {
  const low = upright ? x0 : y0;
  const high = upright ? x1 : y1;
  const back = outward > 0 ? low : -high;
  const front = outward > 0 ? high : -low;
  return { from: upright ? y0 : x0, to: upright ? y1 : x1, back, front };
}

export function rectOf(
  { upright, outward }: BoundarySide,
  from: number,
  to: number,
  back: number,
  front: number,
): Rect {
  const low = outward > 0 ? back : -front;
  const high = outward > 0 ? front : -back;
  return upright ? { x0: low, y0: from, x1: high, y1: to } : { x0: from, y0: low, x1: to, y1: high };
}

/** Turns a list of along and offset in turn into one of x and y, in place. */
export function toPlane({ upright, outward }: BoundarySide, path: number[]): number[] {
  for (let i = 0; i < path.length; i += 2) {
    const along = path[i];
    const across = outward * path[i + 1];
    path[i] = upright ? across : along;
    path[i + 1] = upright ? along : across;
  }
  return path;
}
