import { EPSILON } from "../problem/ports.js";
import type { Column, Member } from "./column.js";
import { IsotonicFit } from "./isotonic.js";

/**
 * A lower bound on what some members cost as consecutive labels, that leaves out crossings, groups and orders.
 *
 * Shrink every label to the smallest. Labels of one size are cheapest in the order of their anchors, and taking i
 * strides off the i-th port turns "a stride apart" into "non-decreasing": an isotonic fit. Confined to a window, the
 * best fit is the free one, clamped. The bound is convex in either end of the window.
 */
export class Floor {
  /** The smallest label's half extent. */
  readonly half: number;
  /** The least distance from the first port to the last. */
  readonly span: number;
  private readonly stride: number;
  private readonly fit: number[];
  private readonly bends: number;
  private readonly free: number;

  constructor(
    private readonly members: readonly Member[],
    { rail, figure }: Column,
  ) {
    let half = Infinity;
    for (const member of members) if (member.half < half) half = member.half;
    this.half = half;
    const stride = (this.stride = rail.ports.stride(2 * half));
    this.span = (members.length - 1) * stride;
    const fit = new IsotonicFit();
    for (let i = 0; i < members.length; i++) {
      const { before, after, share } = members[i];
      fit.add(before - i * stride, after - i * stride, share);
    }
    this.fit = fit.finish();
    this.bends = figure.prices.bend && figure.prices.bend * fewestBends(members);
    this.free = this.clamped(-Infinity, Infinity);
  }

  /** The bound when all ports lie from `first` to `last`, which must be `span` apart or more. */
  between(first: number, last: number): number {
    const { fit } = this;
    return fit[0] >= first && fit[fit.length - 1] <= last - this.span
      ? this.free
      : this.clamped(first, last - this.span);
  }

  private clamped(least: number, most: number): number {
    const { members, fit, stride } = this;
    let cost = this.bends;
    for (let i = 0; i < fit.length; i++) {
      const port = Math.max(least, Math.min(most, fit[i])) + i * stride;
      const { y, before, after, share } = members[i];
      // No candidate lies between `before` and `after`, so on candidates this blend is the distance to y itself.
      cost += share === 0 ? Math.abs(port - y) : (1 - share) * Math.abs(port - before) + share * Math.abs(port - after);
    }
    return cost;
  }
}

/** All but the most labels that can be level with their anchors at once, which is interval scheduling. */
function fewestBends(members: readonly Member[]): number {
  let level = 0;
  let reach = -Infinity;
  for (const { y, half, share } of members) {
    if (share > 0) continue;
    if (y - half >= reach - EPSILON) {
      level++;
      reach = y + half;
    } else {
      reach = Math.min(reach, y + half);
    }
  }
  return members.length - level;
}
