import type { Extent } from "../boundary/extent.js";
import type { BoundarySide } from "../boundary/side.js";
import type { IndexedSite, Leader } from "../instance/instance.js";
import { EPSILON } from "../problem/limits.js";

/** How a kind of leader gets from its start, a point or a box, to a port at some offset. */
export interface Routing {
  /** Whether it runs only along and across its side. It then parts the nearer sites by their order along the side. */
  readonly orthogonal: boolean;
  /** In ems, the level run that it ends in after a slant. */
  readonly levelRun: number;
  /** Its points, as along and offset in turn. It turns toward the port at the offset `lane`. */
  route(start: Extent, port: number, offset: number, lane: number): number[];
  /** If it is a curve, of which `route` gives points: its four Bézier points, from those two ends. */
  curve?(along: number, back: number, port: number, offset: number): number[];
  /** Whether it can turn in this lane. */
  allows(start: Extent, lane: number): boolean;
  /** The lanes that look most natural, the best first. */
  lanes(start: Extent, offset: number, em: number): number[];
}

/** All that the searches for plain problems know of a kind of leader. */
export interface LeaderShape extends Routing {
  /** Whether it may step out to a lane. */
  readonly hasLanes: boolean;

  length(leader: Leader): number;
  clash(a: Leader, b: Leader, clearance: number): boolean;
  /** The port at which a leader passes a nearer site, keeping `aside` below it, or above it if that is negative. */
  passing(from: IndexedSite, nearer: IndexedSite, aside: number, side: BoundarySide): number;
  /** Whether two leaders, the first with the upper port, cross in a way that swapping their ports would undo. */
  tangled(upper: Leader, lower: Leader, clearance: number): boolean;
}

export function isLevel({ site, port }: Leader): boolean {
  return Math.abs(port - site.along) <= EPSILON;
}

/** Whether two intervals, each given by its ends in any order, are less than `apart` from each other. */
export function isNear(a1: number, a2: number, b1: number, b2: number, apart: number): boolean {
  // The searches spend much of their time here, and `Math.min` is slower for its care of NaN and -0.
  const aboveB = (b1 < b2 ? b1 : b2) - (a1 < a2 ? a2 : a1);
  const belowB = (a1 < a2 ? a1 : a2) - (b1 < b2 ? b2 : b1);
  return apart > 0 && aboveB < apart && belowB < apart;
}

/** The same for one value and an interval, where `apart` is positive. */
export function isNearSpan(a: number, b1: number, b2: number, apart: number): boolean {
  return b1 < b2 ? b1 - a < apart && a - b2 < apart : b2 - a < apart && a - b1 < apart;
}
