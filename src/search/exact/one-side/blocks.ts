// Order without position: which sets of labels can be consecutive, and how each can be split at its pivot.
import { roomBetween, separation, type IndexedSite } from "../../../instance/instance.js";
import { EPSILON } from "../../../problem/limits.js";
import type { Work } from "../../common/work.js";
import { LengthBound, type StackingBound } from "./length-bound.js";
import type { Memo } from "./memo.js";
import { SplitBreaks } from "./split-breaks.js";
import { bitOf, GROUP_BITS, type SideMember, type Subproblem } from "./subproblem.js";
import { hashOf, isSlice, isTwin, pivotsOf } from "./twins.js";

/** Members that end up as consecutive labels, between two given neighbours. */
export interface Block {
  /** From top to bottom. Never empty. */
  readonly members: readonly SideMember[];
  readonly pivot: SideMember;
  /** The labels just outside it. Any others of the same context would make the same block. */
  readonly above: IndexedSite | null;
  readonly below: IndexedSite | null;
  readonly context: number;
  /** Another block that is filed under the same pivot and ends. */
  readonly sibling: Block | undefined;
  splits: Split[] | null;
  lengthBound: LengthBound | null;
  /** No layout of the block has fewer breaks. `isTight` once a tree of splits is known to reach it. */
  leastBreaks: number;
  isTight: boolean;
  memo: Memo | null;
  stacking: StackingBound | null;
  /** How many of its branches a long search has taken up, in all windows. */
  visits: number;
}

/** The pivot's leader parts a block: the first `count` of the `rest` go above it, and the others below. */
export interface Split {
  readonly pivot: SideMember;
  readonly rest: readonly SideMember[];
  readonly count: number;
  /** The breaks that it makes certain. */
  readonly breaks: number;
  /** The ports for which the leader passes clear between the two parts. */
  readonly low: number;
  readonly high: number;
  /** The room that must be left above and below the port. */
  readonly roomAbove: number;
  readonly roomBelow: number;
  /** The two parts, once they are asked for. Null for an empty one. */
  upper: Block | null | undefined;
  lower: Block | null | undefined;
}

/** The blocks of one subproblem, each made once and only when a search reaches it. */
export class Blocks {
  readonly root: Block;
  private readonly filed = new Map<number, Block>();
  /** A trie of lists of groups, which gives each list a number. */
  private readonly lists = new Map<number, number>();
  private readonly splitBreaks: SplitBreaks | null;
  private readonly smallestHalf: number;
  private readonly workPerMember: number;

  constructor(
    private readonly subproblem: Subproblem,
    private readonly work: Work,
  ) {
    const { instance, members } = subproblem;
    this.splitBreaks = instance.bindings > 0 ? new SplitBreaks(instance) : null;
    this.smallestHalf = members.reduce((least, { half }) => Math.min(least, half), Infinity);
    this.workPerMember = 30 + Math.ceil(instance.bindings / instance.sites.length);
    this.root = this.find(members, 0, members.length, subproblem.above, subproblem.below)!;
  }

  splitsOf(block: Block): Split[] {
    if (block.splits) return block.splits;
    const splits: Split[] = [];
    for (const pivot of pivotsOf(block.members, block.pivot)) this.addSplits(block, pivot, splits);
    return (block.splits = splits);
  }

  lengthBoundOf(block: Block): LengthBound {
    if (block.lengthBound) return block.lengthBound;
    const { length } = block.members;
    this.work.spend(80 + length * (12 + (length >> 3)));
    return (block.lengthBound = new LengthBound(block.members, this.subproblem));
  }

  upper(block: Block, split: Split): Block | null {
    if (split.upper === undefined) split.upper = this.find(split.rest, 0, split.count, block.above, split.pivot.site);
    return split.upper;
  }

  lower(block: Block, split: Split): Block | null {
    const { rest, count, pivot } = split;
    if (split.lower === undefined) split.lower = this.find(rest, count, rest.length, pivot.site, block.below);
    return split.lower;
  }

  private addSplits(block: Block, pivot: SideMember, splits: Split[]): void {
    const { instance, side, members, shape } = this.subproblem;
    const { clearance } = instance;
    this.work.spend(100 + 2 * members.length + this.workPerMember * block.members.length);
    const rest = block.members.filter((member) => member !== pivot);
    if (!shape.orthogonal) {
      // A straight leader parts the others by their bearing from the pivot, where an elbow parts them by height.
      this.work.spend(60 * rest.length);
      rest.sort((a, b) => shape.passing(pivot.site, a.site, 0, side) - shape.passing(pivot.site, b.site, 0, side));
    }
    const breaksByCount = this.splitBreaks?.of(block.above, pivot.site, rest, block.below);
    const top = shape.orthogonal ? this.widest(block, -1) : side.top;
    const bottom = shape.orthogonal ? this.widest(block, 1) : side.bottom;

    const highs = new Array<number>(rest.length + 1).fill(pivot.high);
    let sizeBelow = 0;
    for (let k = rest.length - 1; k >= 0; k--) {
      highs[k] = Math.min(highs[k + 1], this.passing(pivot, rest[k], -1));
      sizeBelow += 2 * rest[k].half;
    }
    let clearOfUpper = pivot.low;
    let sizeAbove = 0;
    for (let count = 0; count <= rest.length; count++) {
      if (count > 0) {
        const { half } = rest[count - 1];
        clearOfUpper = Math.max(clearOfUpper, this.passing(pivot, rest[count - 1], 1));
        sizeAbove += 2 * half;
        sizeBelow -= 2 * half;
      }
      const breaks = breaksByCount ? breaksByCount[count] : 0;
      if ((breaks > 0 && instance.strict) || clearOfUpper > highs[count] + EPSILON) continue;
      // Some twin is the outermost, so the pivot need never stand between two of them.
      if (pivot.twinned && isTwin(rest[count - 1], pivot) && isTwin(rest[count], pivot)) continue;
      const roomAbove = pivot.half + (count > 0 ? sizeAbove : roomBetween(block.above, pivot.site, clearance));
      const roomBelow =
        pivot.half + (count < rest.length ? sizeBelow : roomBetween(pivot.site, block.below, clearance));
      const low = side.ports.atOrAfter(Math.max(clearOfUpper, top + roomAbove));
      const high = side.ports.atOrBefore(Math.min(highs[count], bottom - roomBelow));
      if (low > high) continue;
      splits.push({ pivot, rest, count, breaks, low, high, roomAbove, roomBelow, upper: undefined, lower: undefined });
    }
  }

  /** The port at which the pivot's leader just passes above (-1) or below (1) a nearer member. */
  private passing(pivot: SideMember, other: SideMember, hand: number): number {
    const { instance, side, shape } = this.subproblem;
    return shape.passing(pivot.site, other.site, hand * separation(pivot.site, other.site, instance.clearance), side);
  }

  /**
   * How far up (-1) or down (1) a block could ever reach. Members out there that are nearer than its pivot were parted
   * from it by a leader, which passes between them and the block, and their labels lie beyond that leader.
   */
  private widest({ members, pivot }: Block, direction: number): number {
    const { side, members: all } = this.subproblem;
    let end = direction < 0 ? side.top : side.bottom;
    let fence = direction * Infinity;
    const outermost = members[direction < 0 ? 0 : members.length - 1];
    for (let i = outermost.index + direction; i >= 0 && i < all.length; i += direction) {
      const other = all[i];
      if (other.rank < pivot.rank || (other.twinned && other.depth === pivot.depth)) continue;
      if (!Number.isFinite(fence)) fence = other.along - direction * this.smallestHalf;
      end -= direction * 2 * other.half;
    }
    return direction < 0 ? Math.max(end, fence) : Math.min(end, fence);
  }

  /** A block holds every member between its two ends that is nearer than its pivot, so those three name it. */
  private find(
    list: readonly SideMember[],
    from: number,
    to: number,
    above: IndexedSite | null,
    below: IndexedSite | null,
  ): Block | null {
    if (from === to) return null;
    this.work.spend(20 + to - from);
    if (!this.subproblem.shape.orthogonal) {
      this.work.spend(30 * (to - from));
      [list, from, to] = [list.slice(from, to).sort((a, b) => a.index - b.index), 0, to - from];
    }
    let pivot = list[from];
    let bits = 0;
    for (let i = from; i < to; i++) {
      const member = list[i];
      if (member.rank < pivot.rank) pivot = member;
      bits |= member.groupBits;
    }
    const size = this.subproblem.members.length;
    // But twins may be taken as pivots in any order, and straight leaders cut at a slant. Then the members must tell.
    const ambiguous = pivot.twinned || !this.subproblem.shape.orthogonal;
    const hash = ambiguous ? hashOf(list, from, to) : 0;
    const name = ((hash * size + pivot.index) * size + list[from].index) * size + list[to - 1].index;
    const context = this.contextOf(above, bits, list, from, to) * 2 ** 26 + this.contextOf(below, bits, list, from, to);
    const first = this.filed.get(name);
    for (let block = first; block; block = block.sibling) {
      this.work.spend(4);
      if (block.context === context && (!ambiguous || isSlice(block.members, list, from, to))) return block;
    }
    const members = list.slice(from, to);
    const block: Block = {
      members,
      pivot,
      above,
      below,
      context,
      sibling: first,
      splits: null,
      lengthBound: null,
      leastBreaks: 0,
      isTight: false,
      memo: null,
      stacking: null,
      visits: 0,
    };
    this.filed.set(name, block);
    this.work.spend(100 + 6 * members.length);
    return block;
  }

  /** A number for all that a neighbour means to a block: the groups that they share, and the room that it needs. */
  private contextOf(
    neighbour: IndexedSite | null,
    bits: number,
    list: readonly SideMember[],
    from: number,
    to: number,
  ): number {
    if (!neighbour) return 0;
    const { instance } = this.subproblem;
    if (instance.clearance > 2 * this.smallestHalf) return neighbour.index + 1;
    let id = 0;
    for (const group of neighbour.groups) {
      let isShared = (bits & bitOf(group)) !== 0;
      if (isShared && instance.problem.groups.length > GROUP_BITS) {
        isShared = false;
        for (let i = from; i < to && !isShared; i++) isShared = list[i].site.groups.includes(group);
      }
      if (!isShared && group.heading === 0) continue;
      const step = id * instance.problem.groups.length + group.index;
      id = this.lists.get(step) ?? this.lists.set(step, this.lists.size + 1).size;
    }
    return id;
  }
}
