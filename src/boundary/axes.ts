import type { Box, Point, Side } from "../problem/types.js";

/**
 * A side's own axes: one runs along it, and one across it. Opposite sides differ only in which way is out.
 *
 * Words are those of the right side, as in the paper: "above", "upper" and "top" mean earlier along a side.
 */
export interface Axes {
  readonly along: "x" | "y";
  readonly across: "x" | "y";
  /** The measures of a box in those two directions. */
  readonly sizeAlong: "width" | "height";
  readonly sizeAcross: "width" | "height";
  /** 1 if the coordinate across grows toward the labels, else -1. */
  readonly outward: number;
  readonly opposite: Side;
}

const VERTICAL = { along: "y", across: "x", sizeAlong: "height", sizeAcross: "width" } as const;
const HORIZONTAL = { along: "x", across: "y", sizeAlong: "width", sizeAcross: "height" } as const;

export const AXES: Record<Side, Axes> = {
  left: { ...VERTICAL, outward: -1, opposite: "right" },
  right: { ...VERTICAL, outward: 1, opposite: "left" },
  top: { ...HORIZONTAL, outward: -1, opposite: "bottom" },
  bottom: { ...HORIZONTAL, outward: 1, opposite: "top" },
};

/** The point that lies so far along and across from the frame's corner. */
export function pointFromCorner(axes: Axes, frame: Box, along: number, across: number): Point {
  return axes.along === "y" ? [frame.x + across, frame.y + along] : [frame.x + along, frame.y + across];
}
