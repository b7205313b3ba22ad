// Order without position: which sets of labels can be consecutive, and how each can be split at its pivot.
import { berth, roomBetween, shadow, type Anchor } from "../problem/figure.js";
import { EPSILON } from "../problem/ports.js";
import type { Column, Member } from "./column.js";
import { Fees } from "./fees.js";
import { Floor } from "./floor.js";
import type { Memory } from "./memory.js";
import { hashOf, isSlice, isTwin, pivotsOf } from "./twins.js";
import type { Work } from "./work.js";

/** Members that end up as consecutive labels, between two given neighbours. */
export interface Block {
  /** From top to bottom. Never empty. */
  readonly members: readonly Member[];
  readonly pivot: Member;
  /** The labels just outside it. Any others of the same kinship would make the same block. */
  readonly above: Anchor | null;
  readonly below: Anchor | null;
  readonly kinship: number;
  /** Another block that is filed under the same pivot and ends. */
  readonly sibling: Block | undefined;
  splits: Split[] | null;
  floor: Floor | null;
  /** No layout of the block has a lower fee. `feeIsTight` once a tree of splits is known to reach it. */
  leastFee: number;
  feeIsTight: boolean;
  memory: Memory | null;
}

/** The pivot's leader parts a block: the first `count` of the `rest` go above it, and the others below. */
export interface Split {
  readonly pivot: Member;
  readonly rest: readonly Member[];
  readonly count: number;
  readonly fee: number;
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

/** The blocks of one column, each made once and only when a search reaches it. */
export class Blocks {
  readonly root: Block;
  private readonly filed = new Map<number, Block>();
  /** A trie of lists of groups, which gives each list a number. */
  private readonly lists = new Map<number, number>();
  private readonly fees: Fees | null;
  private readonly smallestHalf: number;
  private readonly workPerMember: number;

  constructor(
    private readonly column: Column,
    private readonly work: Work,
  ) {
    const { figure, members } = column;
    this.fees = figure.bindings > 0 ? new Fees(figure) : null;
    this.smallestHalf = members.reduce((least, { half }) => Math.min(least, half), Infinity);
    this.workPerMember = 30 + Math.ceil(figure.bindings / figure.anchors.length);
    this.root = this.find(members, 0, members.length, column.above, column.below)!;
  }

  splitsOf(block: Block): Split[] {
    if (block.splits) return block.splits;
    const splits: Split[] = [];
    for (const pivot of pivotsOf(block.members, block.pivot)) this.addSplits(block, pivot, splits);
    return (block.splits = splits);
  }

  floorOf(block: Block): Floor {
    if (block.floor) return block.floor;
    const { length } = block.members;
    this.work.spend(80 + length * (12 + (length >> 3)));
    return (block.floor = new Floor(block.members, this.column));
  }

  upper(block: Block, split: Split): Block | null {
    if (split.upper === undefined) split.upper = this.find(split.rest, 0, split.count, block.above, split.pivot.anchor);
    return split.upper;
  }

  lower(block: Block, split: Split): Block | null {
    const { rest, count, pivot } = split;
    if (split.lower === undefined) split.lower = this.find(rest, count, rest.length, pivot.anchor, block.below);
    return split.lower;
  }

  private addSplits(block: Block, pivot: Member, splits: Split[]): void {
    const { figure, rail, members, straight } = this.column;
    const { clearance } = figure;
    this.work.spend(100 + 2 * members.length + this.workPerMember * block.members.length);
    const rest = block.members.filter((member) => member !== pivot);
    if (straight) {
      // A straight leader parts the others by their bearing from the pivot, where an elbow parts them by height.
      this.work.spend(60 * rest.length);
      rest.sort((a, b) => shadow(pivot.anchor, a.anchor, 0, rail) - shadow(pivot.anchor, b.anchor, 0, rail));
    }
    const fees = this.fees?.of(block.above, pivot.anchor, rest, block.below);
    const top = straight ? rail.top : this.widest(block, -1);
    const bottom = straight ? rail.bottom : this.widest(block, 1);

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
      const fee = fees ? fees[count] : 0;
      if ((fee > 0 && figure.strict) || clearOfUpper > highs[count] + EPSILON) continue;
      // Some twin is the outermost, so the pivot need never stand between two of them.
      if (pivot.twinned && isTwin(rest[count - 1], pivot) && isTwin(rest[count], pivot)) continue;
      const roomAbove = pivot.half + (count > 0 ? sizeAbove : roomBetween(block.above, pivot.anchor, clearance));
      const roomBelow =
        pivot.half + (count < rest.length ? sizeBelow : roomBetween(pivot.anchor, block.below, clearance));
      const low = rail.ports.atOrAfter(Math.max(clearOfUpper, top + roomAbove));
      const high = rail.ports.atOrBefore(Math.min(highs[count], bottom - roomBelow));
      if (low > high) continue;
      splits.push({ pivot, rest, count, fee, low, high, roomAbove, roomBelow, upper: undefined, lower: undefined });
    }
  }

  /** The port at which the pivot's leader just passes above (-1) or below (1) a nearer member. */
  private passing(pivot: Member, other: Member, hand: number): number {
    const { figure, rail, straight } = this.column;
    const aside = hand * berth(pivot.anchor, other.anchor, figure.clearance);
    return straight ? shadow(pivot.anchor, other.anchor, aside / 2, rail) : other.y + aside;
  }

  /**
   * How far up (-1) or down (1) a block could ever reach. Members out there that are nearer than its pivot were parted
   * from it by a leader, which passes between them and the block, and their labels lie beyond that leader.
   */
  private widest({ members, pivot }: Block, direction: number): number {
    const { rail, members: all } = this.column;
    let end = direction < 0 ? rail.top : rail.bottom;
    let fence = direction * Infinity;
    const outermost = members[direction < 0 ? 0 : members.length - 1];
    for (let i = outermost.index + direction; i >= 0 && i < all.length; i += direction) {
      const other = all[i];
      if (other.rank < pivot.rank || (other.twinned && other.depth === pivot.depth)) continue;
      if (!Number.isFinite(fence)) fence = other.y - direction * this.smallestHalf;
      end -= direction * 2 * other.half;
    }
    return direction < 0 ? Math.max(end, fence) : Math.min(end, fence);
  }

  /** A block holds every member between its two ends that is nearer than its pivot, so those three name it. */
  private find(
    list: readonly Member[],
    from: number,
    to: number,
    above: Anchor | null,
    below: Anchor | null,
  ): Block | null {
    if (from === to) return null;
    this.work.spend(20 + to - from);
    if (this.column.straight) {
      this.work.spend(30 * (to - from));
      [list, from, to] = [list.slice(from, to).sort((a, b) => a.index - b.index), 0, to - from];
    }
    let pivot = list[from];
    for (let i = from + 1; i < to; i++) if (list[i].rank < pivot.rank) pivot = list[i];
    const size = this.column.members.length;
    // But twins may be taken as pivots in any order, and straight leaders cut at a slant. Then the members must tell.
    const ambiguous = pivot.twinned || this.column.straight;
    const hash = ambiguous ? hashOf(list, from, to) : 0;
    const name = ((hash * size + pivot.index) * size + list[from].index) * size + list[to - 1].index;
    const kinship = this.kinshipOf(above, list, from, to) * 2 ** 26 + this.kinshipOf(below, list, from, to);
    const first = this.filed.get(name);
    for (let block = first; block; block = block.sibling) {
      this.work.spend(4);
      if (block.kinship === kinship && (!ambiguous || isSlice(block.members, list, from, to))) return block;
    }
    const members = list.slice(from, to);
    const block: Block = {
      members,
      pivot,
      above,
      below,
      kinship,
      sibling: first,
      splits: null,
      floor: null,
      leastFee: 0,
      feeIsTight: false,
      memory: null,
    };
    this.filed.set(name, block);
    this.work.spend(100 + 6 * members.length);
    return block;
  }

  /** A number for all that a neighbour means to a block: the groups that they share, and the room that it needs. */
  private kinshipOf(neighbour: Anchor | null, list: readonly Member[], from: number, to: number): number {
    if (!neighbour) return 0;
    const { figure } = this.column;
    if (figure.clearance > 2 * this.smallestHalf) return neighbour.index + 1;
    let id = 0;
    for (const bond of neighbour.groups) {
      let matters = bond.heading > 0;
      for (let i = from; i < to && !matters; i++) matters = list[i].anchor.groups.includes(bond);
      if (!matters) continue;
      const step = id * figure.problem.groups.length + bond.index;
      if (!this.lists.has(step)) this.lists.set(step, this.lists.size + 1);
      id = this.lists.get(step)!;
    }
    return id;
  }
}
