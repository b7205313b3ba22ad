import type { BoundarySide } from "../boundary/side.js";
import type { IndexedSite, Leader } from "../instance/instance.js";
import { EPSILON } from "../problem/limits.js";

/** All that the searches know of a kind of leader. */
export interface LeaderShape {
  /** Whether it runs only along and across its side. It then parts the nearer sites by their order along the side. */
  readonly orthogonal: boolean;
  /** Whether it may step out to a lane. */
  readonly hasLanes: boolean;
  /** Its corners between site and port, if it is not level. */
  corners(leader: Leader): [along: number, across: number][];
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
  return apart > 0 && Math.min(a1, a2) - Math.max(b1, b2) < apart && Math.min(b1, b2) - Math.max(a1, a2) < apart;
}
