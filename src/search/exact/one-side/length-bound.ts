import { EPSILON } from "../../../problem/limits.js";
import { IsotonicFit } from "../../common/isotonic.js";
import type { SideMember, Subproblem } from "./subproblem.js";

/**
 * A lower bound on the length of some members' leaders as consecutive labels, that leaves out crossings, groups and orders.
 *
 * Shrink every label to the smallest. Labels of one size are cheapest in the order of their sites, and taking i
 * strides off the i-th port turns "a stride apart" into "non-decreasing": an isotonic fit.
 * The bound is convex in either end of the window.
 */
export class LengthBound {
  /** The smallest label's half extent. */
  readonly half: number;
  /** The least distance from the first port to the last. */
  readonly span: number;
  private readonly fit = new IsotonicFit();

  constructor(members: readonly SideMember[], { side }: Subproblem) {
    let half = Infinity;
    for (const member of members) if (member.half < half) half = member.half;
    const stride = side.ports.stride(2 * half);
    for (let i = 0; i < members.length; i++) {
      // No port lies between `before` and `after`. On ports this blend is the distance to the site, and between more.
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

/**
 * A lower bound on a block's length that knows the true sizes of its labels, and which orders their leaders allow.
 *
 * Count the first k labels as if each stood above its site, and the others as if below. That sum is never more than
 * the length, and it is least when the labels touch. It is then a constant, the least over all orders, plus a multiple
 * of where the stack starts. Each k gives a line, and the bound is the highest of them, so it is convex.
 */
export class StackingBound {
  /** `size` is the length of the stack. `sums` has, for each k, the least sum when the stack starts at zero. */
  constructor(
    readonly size: number,
    readonly sums: Float64Array,
  ) {}

  between(top: number, bottom: number): number {
    const { sums } = this;
    const latest = bottom - this.size;
    let bound = 0;
    for (let k = 0, slope = sums.length - 1; k < sums.length; k++, slope -= 2) {
      const sum = sums[k] + slope * (slope > 0 ? top : latest);
      if (sum > bound) bound = sum;
    }
    return bound;
  }
}

/** All but the most labels that can be level with their sites at once in a window, which is interval scheduling. */
export function fewestBends(members: readonly SideMember[], top: number, bottom: number): number {
  let level = 0;
  let reach = -Infinity;
  for (const { along, half, share } of members) {
    if (share > 0 || along - half < top - EPSILON || along + half > bottom + EPSILON) continue;
    if (along - half >= reach - EPSILON) {
      level++;
      reach = along + half;
    } else {
      reach = Math.min(reach, along + half);
    }
  }
  return members.length - level;
}
