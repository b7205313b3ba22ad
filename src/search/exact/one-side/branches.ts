// The open questions of a search in one window, and the cheap bounds that put them in order.
import { clamp, portAfter, portBefore, type Ports } from "../../../boundary/ports.js";
import type { Range } from "../../../instance/instance.js";
import { EPSILON } from "../../../problem/limits.js";
import { IsotonicFit } from "../../common/isotonic.js";
import type { Work } from "../../common/work.js";
import type { Block, Blocks, Split } from "./blocks.js";
import { knownBreaks } from "./least-breaks.js";
import { fewestBends } from "./length-bound.js";
import { raise, type Bound, type Window } from "./memo.js";
import type { SideMember, Subproblem } from "./subproblem.js";

/** A split with a range of its ports. */
export interface Branch extends Range, Bound {
  readonly split: Split;
  /** The port at which the length bound of the whole split is lowest, once the branch is appraised. NaN before. */
  favourite: number;
}

/** From this many branches on, screening them costs less than it saves. */
const MANY = 20;

export class Branches {
  private readonly ports: Ports;
  private readonly breakPrice: number;
  private readonly bendPrice: number;

  constructor(
    private readonly subproblem: Subproblem,
    private readonly blocks: Blocks,
    private readonly work: Work,
  ) {
    this.ports = subproblem.side.ports;
    this.breakPrice = subproblem.instance.prices.break;
    this.bendPrice = subproblem.instance.prices.bend;
  }

  /** A branch for each split whose parts have room in the window. */
  open(block: Block, { top, bottom }: Window): Branch[] {
    const branches: Branch[] = [];
    const splits = this.blocks.splitsOf(block);
    this.work.spend(40 + 2 * splits.length);
    for (const split of splits) {
      if (top + split.roomAbove > split.high + EPSILON || bottom - split.roomBelow < split.low - EPSILON) continue;
      const low = Math.max(split.low, this.ports.atOrAfter(top + split.roomAbove));
      const high = Math.min(split.high, this.ports.atOrBefore(bottom - split.roomBelow));
      if (low > high) continue;
      const breaks = knownBreaks(split);
      const bound = breaks * this.breakPrice + this.leaderCost(split.pivot, low, high);
      branches.push({ split, low, high, bound, breaks, favourite: NaN });
    }
    if (branches.length >= MANY && this.subproblem.shape.orthogonal && !block.pivot.twinned)
      this.screen(block, branches, top, bottom);
    return branches;
  }

  /** Adds rough length bounds to many branches in two sweeps, so that most of their parts need never be made. */
  private screen(block: Block, branches: readonly Branch[], top: number, bottom: number): void {
    const { rest } = branches[0].split;
    const count = rest.length;
    this.work.spend(count * (30 + (count >> 2)));
    const { half } = this.blocks.lengthBoundOf(block);
    const stride = this.ports.stride(2 * half);
    const upper = new IsotonicFit();
    let added = 0;
    for (const branch of branches) {
      for (; added < branch.split.count; added++) upper.add(rest[added].along - added * stride);
      branch.bound += upper.cost(top + half, branch.high - added * stride);
    }
    // The lower parts are the upper parts of the subproblem turned upside down.
    const lower = new IsotonicFit();
    added = 0;
    for (const branch of [...branches].reverse()) {
      for (; added < count - branch.split.count; added++) lower.add(-rest[count - 1 - added].along - added * stride);
      branch.bound += lower.cost(half - bottom, -branch.low - added * stride);
    }
  }

  /** Makes the parts of a branch's split, and bounds it by their length bounds. Their sum is convex, so bisection finds its least. */
  appraise(block: Block, branch: Branch, window: Window): void {
    const { ports, blocks } = this;
    const { split } = branch;
    const { half, along } = split.pivot;
    const upper = blocks.upper(block, split);
    const lower = blocks.lower(block, split);
    if (upper) {
      const lengthBound = blocks.lengthBoundOf(upper);
      const last = ports.atOrAfter(window.top + lengthBound.half) + lengthBound.span;
      branch.low = Math.max(branch.low, ports.atOrAfter(last + ports.stride(lengthBound.half + half)));
    }
    if (lower) {
      const lengthBound = blocks.lengthBoundOf(lower);
      const first = ports.atOrBefore(window.bottom - lengthBound.half) - lengthBound.span;
      branch.high = Math.min(branch.high, ports.atOrBefore(first - ports.stride(lengthBound.half + half)));
    }
    let { low, high } = branch;
    if (low > high) {
      branch.bound = Infinity;
      return;
    }
    for (let probe = clamp(ports.atOrAfter(along), low, high); low < high; probe = ports.atOrBefore((low + high) / 2)) {
      if (probe >= high) probe = portBefore(ports, high);
      const next = portAfter(ports, probe);
      if (this.lengthBoundAt(split, probe, window) <= this.lengthBoundAt(split, next, window)) high = probe;
      else low = next;
    }
    branch.favourite = low;
    this.tighten(branch, window);
  }

  /** Cuts a branch in two, and returns the lower piece. A level port may save a bend, so it is cut free first. */
  halve(branch: Branch, window: Window): Branch {
    const { ports } = this;
    const { split, low, high, bound, breaks, favourite } = branch;
    const { along, share } = split.pivot;
    const level = this.bendPrice > 0 && share === 0 && low <= along && along <= high;
    // In a long search, cuts at round numbers make the parts meet the same windows again.
    const round = 1 << (31 - Math.clz32(high - low));
    const middle = this.blocks.root.stacking ? Math.floor((high - 1) / round) * round : (low + high) / 2;
    branch.high = Math.min(ports.atOrBefore(level ? along : middle), portBefore(ports, high));
    const piece = { split, low: portAfter(ports, branch.high), high, bound, breaks, favourite };
    this.tighten(branch, window);
    this.tighten(piece, window);
    return piece;
  }

  /** The least that a leader costs with its port in a range, apart from its way out, which no port changes. */
  leaderCost(member: SideMember, low: number, high: number): number {
    const rise = Math.abs(clamp(member.nearest, low, high) - member.along);
    return rise > EPSILON ? rise + this.bendPrice : 0;
  }

  /** The least that a block's bends cost in a window. */
  bendCost(block: Block | null, top: number, bottom: number): number {
    if (!block || this.bendPrice === 0) return 0;
    this.work.spend(block.members.length);
    return this.bendPrice * fewestBends(block.members, top, bottom);
  }

  private tighten(branch: Branch, window: Window): void {
    const { split, low, high } = branch;
    const { pivot, upper, lower } = split;
    let bends = this.leaderCost(pivot, low, high) > 0 ? this.bendPrice : 0;
    bends +=
      this.bendCost(upper!, window.top, high - pivot.half) + this.bendCost(lower!, low + pivot.half, window.bottom);
    const lengthBound = this.lengthBoundAt(split, clamp(branch.favourite, low, high), window);
    const breaks = knownBreaks(split);
    raise(branch, breaks * this.breakPrice + bends + lengthBound, breaks);
  }

  /** A bound on an appraised split with its pivot at one port, but for breaks and bends. */
  private lengthBoundAt({ pivot, upper, lower, rest }: Split, port: number, { top, bottom }: Window): number {
    const { ports } = this;
    this.work.spend(12 + (rest.length >> 1));
    let cost = Math.abs(port - pivot.along);
    if (upper) {
      const even = upper.lengthBound!;
      const fit = even.between(ports.atOrAfter(top + even.half), port - ports.stride(even.half + pivot.half));
      cost += Math.max(fit, upper.stacking?.between(top, port - pivot.half) ?? -Infinity);
    }
    if (lower) {
      const even = lower.lengthBound!;
      const fit = even.between(port + ports.stride(even.half + pivot.half), ports.atOrBefore(bottom - even.half));
      cost += Math.max(fit, lower.stacking?.between(port + pivot.half, bottom) ?? -Infinity);
    }
    return cost;
  }
}

/** The branch with the lowest bound, or an appraised one within `enough`, which no other can be expected to beat. */
export function mostPromising(branches: readonly Branch[], enough: number): Branch | undefined {
  let lowest: Branch | undefined;
  for (const branch of branches) {
    if (branch.bound <= enough && !Number.isNaN(branch.favourite)) return branch;
    if (!lowest || branch.bound < lowest.bound) lowest = branch;
  }
  return lowest;
}
