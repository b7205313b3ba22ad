// The fewest breaks, whatever the length. With no length to weigh, labels may as well be packed toward the top, so no
// range of ports needs searching. The bounds that are learnt go into the blocks' memos, for the search for length.
import { clamp, portBefore } from "../../../boundary/ports.js";
import type { Leader } from "../../../instance/instance.js";
import { poLeader } from "../../../leaders/po-leader.js";
import { EPSILON } from "../../../problem/limits.js";
import type { Work } from "../../common/work.js";
import type { Block, Blocks, Split } from "./blocks.js";
import { knownBreaks, leastBreaksOfSplit } from "./least-breaks.js";
import { Memo } from "./memo.js";
import { pitch, type Subproblem } from "./subproblem.js";

/** An order of a block's labels, as the splits that make it. */
interface SplitTree {
  readonly split: Split | null;
  readonly upper: SplitTree;
  readonly lower: SplitTree;
  readonly breaks: number;
}

const EMPTY = { split: null, breaks: 0 } as SplitTree;

export class FewestBreaks {
  private readonly trees = new Map<Block, SplitTree[]>();

  constructor(
    private readonly subproblem: Subproblem,
    private readonly blocks: Blocks,
    private readonly work: Work,
  ) {}

  /** No layout of the side has fewer breaks, as far as any search on these blocks has shown. */
  get bound(): number {
    return this.known(this.blocks.root, this.subproblem.side.top, this.subproblem.side.bottom);
  }

  /** A layout with the fewest breaks, if those are at most `allowed`. Each label is as near level as those above let it. */
  run(allowed: number): Leader[] | null {
    const { instance, side } = this.subproblem;
    const tree = this.fewest(this.blocks.root, side.top, side.bottom, allowed);
    if (!tree) return null;
    const row = splitsIn(tree);
    const between = (i: number): number => pitch(this.subproblem, row[i].pivot, row[i + 1].pivot);
    const latest = row.map(({ high }) => high);
    for (let i = row.length - 2; i >= 0; i--) {
      latest[i] = Math.min(latest[i], side.ports.atOrBefore(latest[i + 1] - between(i)));
    }
    let port = -Infinity;
    return row.map((split, i) => {
      const earliest = i > 0 ? side.ports.atOrAfter(port + between(i - 1)) : split.low;
      port = clamp(split.pivot.nearest, Math.max(split.low, earliest), latest[i]);
      return poLeader(split.pivot.site, instance.sides[side.index], port);
    });
  }

  private known(block: Block | null | undefined, top: number, bottom: number): number {
    if (!block?.memo) return block?.leastBreaks ?? 0;
    this.work.spend(4 + block.memo.size);
    const known = { top, bottom, bound: block.leastBreaks * this.price, breaks: block.leastBreaks };
    block.memo.recallBound(known);
    return known.bound < Infinity ? known.breaks : Infinity;
  }

  private get price(): number {
    return this.subproblem.instance.prices.break;
  }

  /** Iterative deepening: each round either reaches the block's bound in this window, or raises it. */
  private fewest(block: Block | null, top: number, bottom: number, allowed: number): SplitTree | null {
    if (!block) return allowed >= 0 ? EMPTY : null;
    for (let breaks = this.known(block, top, bottom); breaks <= allowed && breaks < Infinity;) {
      const trees = this.trees.get(block) ?? [];
      for (const tree of trees) if (tree.breaks <= breaks && this.pack(tree, top) <= bottom + EPSILON) return tree;
      const splits = this.blocks.splitsOf(block);
      this.work.spend(20 + 2 * splits.length);
      let next = Infinity;
      for (const split of splits) {
        const least = knownBreaks(split);
        const found = least > breaks ? least : this.through(block, split, top, bottom, breaks);
        if (typeof found !== "number") {
          this.trees.set(block, [...trees, found]);
          return found;
        }
        next = Math.min(next, found);
      }
      breaks = next;
      (block.memo ??= new Memo()).learnBound({ top, bottom, bound: breaks * this.price, breaks });
    }
    return null;
  }

  /** A tree that starts with this split and has at most `allowed` breaks, or else a higher bound on any such tree. */
  private through(block: Block, split: Split, top: number, bottom: number, allowed: number): SplitTree | number {
    const { ports } = this.subproblem.side;
    const { half } = split.pivot;
    const low = Math.max(split.low, ports.atOrAfter(top + split.roomAbove));
    const highest = Math.min(split.high, ports.atOrBefore(bottom - split.roomBelow));
    if (low > highest) return Infinity;
    this.work.spend(6);
    const least = leastBreaksOfSplit(this.blocks, block, split, allowed, this.work);
    if (least > allowed) return least;

    const left = allowed - split.breaks;
    const forUpper = (): number => this.known(split.upper, top, highest - half);
    // The smaller part is the cheaper one to refute.
    if (2 * split.count > split.rest.length) this.fewest(split.lower!, low + half, bottom, left - forUpper());
    const forLower = this.known(split.lower, low + half, bottom);
    for (let high = highest; low <= high;) {
      const upper = this.fewest(split.upper!, top, high - half, left - forLower);
      if (!upper) break;
      const port = upper.split ? Math.max(low, ports.atOrAfter(this.pack(upper, top) + half)) : low;
      const lower = this.fewest(split.lower!, port + half, bottom, left - upper.breaks);
      if (lower) return { split, upper, lower, breaks: split.breaks + upper.breaks + lower.breaks };
      // Only an upper part that ends sooner can help, though it may break more.
      high = portBefore(ports, port);
    }
    return Math.max(allowed + 1, split.breaks + forUpper() + this.known(split.lower, low + half, bottom));
  }

  /** Where a tree's labels end if each stands as high as it can. Infinite if they cannot start this low. */
  private pack({ split, upper, lower }: SplitTree, top: number): number {
    const { pivot, low, high, roomAbove, roomBelow } = split!;
    this.work.spend(3);
    const earliest = upper.split ? this.pack(upper, top) + pivot.half : top + roomAbove;
    const port = Math.max(low, this.subproblem.side.ports.atOrAfter(earliest));
    if (port > high) return Infinity;
    return lower.split ? this.pack(lower, port + pivot.half) : port + roomBelow;
  }
}

function splitsIn({ split, upper, lower }: SplitTree): Split[] {
  return split ? [...splitsIn(upper), split, ...splitsIn(lower)] : [];
}
