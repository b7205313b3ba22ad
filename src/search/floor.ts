import { EPSILON } from "../problem/ports.js";
import type { Column, Member } from "./column.js";
import { IsotonicFit } from "./isotonic.js";

/**
 * A lower bound on the length of some members' leaders as consecutive labels, that leaves out crossings, groups and orders.
 *
 * Shrink every label to the smallest. Labels of one size are cheapest in the order of their anchors, and taking i
 * strides off the i-th port turns "a stride apart" into "non-decreasing": an isotonic fit.
 * The bound is convex in either end of the window.
 */
export class Floor {
  /** The smallest label's half extent. */
  readonly half: number;
  /** The least distance from the first port to the last. */
  readonly span: number;
  private readonly fit = new IsotonicFit();

  constructor(members: readonly Member[], { rail }: Column) {
    let half = Infinity;
    for (const member of members) if (member.half < half) half = member.half;
    const stride = rail.ports.stride(2 * half);
    for (let i = 0; i < members.length; i++) {
      // No port lies between `before` and `after`. On ports this blend is the distance to the anchor, and between more.
      const { before, after, share } = members[i];
      this.fit.add(before - i * stride, after - i * stride, share);
    }
    this.half = half;
    this.span = (members.length - 1) * stride;
  }

  /** The bound when all ports lie from `first` to `last`, which must be `span` apart or more. */
  between(first: number, last: number): number {
    return this.fit.cost(first, last - this.span);
  }
}

/** All but the most labels that can be level with their anchors at once in a window, which is interval scheduling. */
export function fewestBends(members: readonly Member[], top: number, bottom: number): number {
  let level = 0;
  let reach = -Infinity;
  for (const { y, half, share } of members) {
    if (share > 0 || y - half < top - EPSILON || y + half > bottom + EPSILON) continue;
    if (y - half >= reach - EPSILON) {
      level++;
      reach = y + half;
    } else {
      reach = Math.min(reach, y + half);
    }
  }
  return members.length - level;
}
