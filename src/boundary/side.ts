import type { Side } from "../problem/types.js";
import type { ValidProblem } from "../problem/validate.js";
import { AXES } from "./axes.js";
import { PIXELS, portsAt, type Ports } from "./ports.js";

/** The line on which one side's ports lie, in that side's axes, measured from the frame's corner. */
export interface BoundarySide {
  /** Its place among the sides in use. */
  readonly index: number;
  readonly name: Side;
  /** Whether it runs from top to bottom. */
  readonly upright: boolean;
  readonly length: number;
  readonly across: number;
  readonly outward: number;
  readonly ports: Ports;
  /** The extents of all its labels lie between these. */
  readonly top: number;
  readonly bottom: number;
}

export function boundarySide(problem: ValidProblem, name: Side, index: number, overhang: number): BoundarySide {
  const { frame, options } = problem;
  const { along, sizeAlong, sizeAcross, outward } = AXES[name];
  const candidates = options.candidates[name]?.map((port) => port - frame[along]);
  const across = outward > 0 ? frame[sizeAcross] + options.margin : -options.margin;
  const [top, bottom] = [-overhang - options.gap / 2, frame[sizeAlong] + overhang + options.gap / 2];
  const [upright, length] = [along === "y", frame[sizeAlong]];
  return {
    index,
    name,
    upright,
    length,
    across,
    outward,
    ports: candidates ? portsAt(candidates) : PIXELS,
    top,
    bottom,
  };
}
