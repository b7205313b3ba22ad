import type { Side } from "./types.js";

export const SIDES: readonly Side[] = ["left", "right", "top", "bottom"];

/** Whether the side runs from top to bottom, so that its labels form a column. */
export function isUpright(side: Side): boolean {
  return side === "left" || side === "right";
}
