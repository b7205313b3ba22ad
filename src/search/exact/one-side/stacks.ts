// Labels of mixed sizes have a weak length bound, so the search asks about the same few blocks in thousands of windows.
// Such a block seldom admits many orders, and in a given order the best ports are one isotonic fit for all windows.
import { clamp, PIXELS } from "../../../boundary/ports.js";
import { IsotonicFit } from "../../common/isotonic.js";
import type { Work } from "../../common/work.js";
import type { Block, Blocks, Split } from "./blocks.js";
import { StackingBound } from "./length-bound.js";
import type { BlockLabeling } from "./memo.js";
import { pitch, type Subproblem } from "./subproblem.js";

/** A block with more orders than this is left to the branch and bound. */
const MOST_STACKS = 200;

/** One order of a block's labels, on sliding ports. */
interface Stack {
  /** From top to bottom, the split at which each label is the pivot. */
  readonly row: readonly Split[];
  readonly breaks: number;
  /** How far below the first port each port lies if the labels touch. */
  readonly offsets: readonly number[];
  /** Each best port less its offset. These never decrease, and clamping them gives the best ports in a window. */
  readonly fit: readonly number[];
  /** The first label can stand no lower than `latest`, and the last no higher than `earliest` plus its offset. */
  readonly latest: number;
  readonly earliest: number;
  /** With all the room that it could want. */
  readonly cost: number;
}

export function suitsStacks({ members, side, shape, instance }: Subproblem): boolean {
  const isMixed = members.some(({ half }) => half !== members[0].half);
  return isMixed && side.ports === PIXELS && shape.orthogonal && instance.prices.bend === 0;
}

export class Stacks {
  private readonly listed = new Map<Block, readonly Stack[] | null>();

  constructor(
    private readonly subproblem: Subproblem,
    private readonly blocks: Blocks,
    private readonly work: Work,
  ) {}

  /** Every order of a block that has room anywhere, cheapest first. Null if there are too many. */
  of(block: Block): readonly Stack[] | null {
    if (!this.listed.has(block)) this.listed.set(block, this.list(block));
    return this.listed.get(block)!;
  }

  private list(block: Block): Stack[] | null {
    const rowsOf = (part: Block | null): (readonly Split[])[] | undefined =>
      part ? this.of(part)?.map(({ row }) => row) : [[]];
    const stacks: Stack[] = [];
    for (const split of this.blocks.splitsOf(block)) {
      const uppers = rowsOf(this.blocks.upper(block, split));
      const lowers = uppers && rowsOf(this.blocks.lower(block, split));
      if (!lowers || stacks.length + uppers.length * lowers.length > MOST_STACKS) return null;
      for (const upper of uppers) {
        for (const lower of lowers) {
          this.work.spend(100 + 40 * block.members.length);
          const stack = stackOf(this.subproblem, [...upper, split, ...lower]);
          if (stack) stacks.push(stack);
        }
      }
    }
    return stacks.sort((a, b) => a.cost - b.cost);
  }

  /** The best layout in a window. Null if no order fits, and undefined if the block has too many. */
  best(block: Block, top: number, bottom: number): BlockLabeling | null | undefined {
    const stacks = this.of(block);
    if (!stacks) return undefined;
    const last = block.members.length - 1;
    const price = this.subproblem.instance.prices.break;
    let best: { stack: Stack; least: number; most: number; cost: number } | undefined;
    this.work.spend(20 + 2 * last);
    for (const stack of stacks) {
      if (best && stack.cost >= best.cost) break;
      const { row, offsets, fit } = stack;
      const least = PIXELS.atOrAfter(top + row[0].roomAbove);
      const most = PIXELS.atOrBefore(bottom - row[last].roomBelow) - offsets[last];
      this.work.spend(3 + (last >> 1));
      if (least > most || least > stack.latest || most < stack.earliest) continue;
      let cost = stack.breaks * price;
      for (let i = 0; i <= last; i++) cost += Math.abs(clamp(fit[i], least, most) + offsets[i] - row[i].pivot.along);
      if (!best || cost < best.cost) best = { stack, least, most, cost };
    }
    if (!best) return null;
    // A chain from the top down. Only its head is ever asked for its cost.
    const {
      stack: { row, offsets, fit, breaks },
      least,
      most,
      cost,
    } = best;
    return row.reduceRight<BlockLabeling | null>((lower, { pivot, roomAbove, roomBelow }, i) => {
      const port = clamp(fit[i], least, most) + offsets[i];
      const end = lower ? lower.bottom : port + roomBelow;
      return { top: port - roomAbove, bottom: end, cost, breaks, pivot, port, upper: null, lower };
    }, null);
  }
}

function stackOf(subproblem: Subproblem, row: readonly Split[]): Stack | null {
  let offset = 0;
  const offsets = row.map(
    ({ pivot }, i) => (offset += i > 0 ? PIXELS.stride(pitch(subproblem, row[i - 1].pivot, pivot)) : 0),
  );
  // Once the limits leave room for each other, the fit of targets that are clamped to them stays inside.
  const highs = row.map(({ high }, i) => high - offsets[i]);
  for (let i = row.length - 2; i >= 0; i--) highs[i] = Math.min(highs[i], highs[i + 1]);
  let earliest = -Infinity;
  const targets: number[] = [];
  for (const [i, { low, pivot }] of row.entries()) {
    earliest = Math.max(earliest, low - offsets[i]);
    if (earliest > highs[i]) return null;
    targets.push(clamp(pivot.along - offsets[i], earliest, highs[i]));
  }
  const fit = IsotonicFit.of(targets);
  const breaks = row.reduce((sum, split) => sum + split.breaks, 0);
  const length = row.reduce((sum, { pivot }, i) => sum + Math.abs(fit[i] + offsets[i] - pivot.along), 0);
  return {
    row,
    breaks,
    offsets,
    fit,
    latest: highs[0],
    earliest,
    cost: breaks * subproblem.instance.prices.break + length,
  };
}

/** Gives a block and all beneath it their stacking bounds, by the same recurrence over splits. */
export function stackingBoundOf(block: Block, blocks: Blocks, work: Work): StackingBound {
  if (block.stacking) return block.stacking;
  const { members } = block;
  const sums = new Float64Array(members.length + 1).fill(Infinity);
  for (const split of blocks.splitsOf(block)) {
    const { pivot, count, rest } = split;
    const parts = [blocks.upper(block, split), blocks.lower(block, split)];
    const [upper, lower] = parts.map((part) => part && stackingBoundOf(part, blocks, work));
    work.spend(10 + members.length);
    const port = (upper ? upper.size : 0) + pivot.half;
    for (let k = 0; k < sums.length; k++) {
      const inLower = Math.max(0, k - count - 1);
      let sum = k > count ? pivot.along - port : port - pivot.along;
      if (upper) sum += upper.sums[Math.min(k, count)];
      if (lower) sum += lower.sums[inLower] + (rest.length - count - 2 * inLower) * (port + pivot.half);
      sums[k] = Math.min(sums[k], sum);
    }
  }
  const size = members.reduce((sum, { half }) => sum + 2 * half, 0);
  return (block.stacking = new StackingBound(size, sums));
}
