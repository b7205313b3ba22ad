// The paper's recurrence, as a branch and bound: a block's pivot takes a port, and the parts above and below it are
// solved apart. Ports are tried a range at a time, which is what lets one search serve candidates and sliding alike.
import { clamp, type Ports } from "../../../boundary/ports.js";
import { EPSILON } from "../../../problem/limits.js";
import type { Work } from "../../common/work.js";
import type { Block, Blocks, Split } from "./blocks.js";
import { Branches, mostPromising, type Branch } from "./branches.js";
import { leastBreaksOfSplit } from "./least-breaks.js";
import { Memo, raise, type BlockLabeling, type Bound, type Window } from "./memo.js";
import { stackingBoundOf, Stacks, suitsStacks } from "./stacks.js";
import type { Subproblem } from "./subproblem.js";

/** Costs that differ by less than this are equal. */
export const TOLERANCE = 1e-5;

/** What is known of a block in a window: a bound, and the best layout seen. */
export interface Answer extends Window, Bound {
  best: BlockLabeling | null;
}

/** A search of mixed sizes gets its dearer tools once it has spent about what they cost to build. */
const stepsBeforeTools = (count: number): number => clamp(100 * count ** 3, 300_000, 4.8e6);
/** Then a block's orders are listed after so many visits. */
const OFTEN = 50;
/** Past this many steps, no more are spent on a stacking bound that is not yet whole. */
const LONGEST = 20e6;

const EMPTY: Answer = { top: -Infinity, bottom: Infinity, bound: 0, breaks: 0, best: null };

function solved(best: BlockLabeling | null, top: number, bottom: number): Answer {
  return { top, bottom, bound: best ? best.cost : Infinity, breaks: best ? best.breaks : 0, best };
}

export class BlockSearch {
  private readonly branches: Branches;
  private readonly ports: Ports;
  private readonly breakPrice: number;
  private stacks: Stacks | null = null;
  /** The steps until the next pause for building tools. */
  private patience: number;
  private slack = 0;

  constructor(
    private readonly subproblem: Subproblem,
    private readonly blocks: Blocks,
    private readonly work: Work,
  ) {
    this.branches = new Branches(subproblem, blocks, work);
    this.patience = suitsStacks(subproblem) ? stepsBeforeTools(subproblem.members.length) : Infinity;
    this.ports = subproblem.side.ports;
    this.breakPrice = subproblem.instance.prices.break;
  }

  /**
   * Returns a layout of the whole subproblem that costs at most `slack` a label more than its bound, or else a bound that
   * reaches the cutoff. With no slack that is the optimum. Each run builds on what the earlier ones learnt.
   */
  run(slack: number, cutoff: number): Answer {
    this.slack = slack;
    const { root } = this.blocks;
    const { top, bottom } = this.subproblem.side;
    const { subproblem, blocks, work } = this;
    const search = (): Answer => this.improve(root, this.known(root, top, bottom), cutoff);
    // The stacking bound needs every block, so it is built in instalments, which never cost more than half the search.
    for (let answer: Answer | undefined; this.patience < LONGEST && !root.stacking; this.patience *= 4) {
      if (work.within(this.patience, () => (answer = search()))) return answer!;
      this.stacks ??= new Stacks(subproblem, blocks, work);
      const { bindings, strict } = subproblem.instance;
      if (bindings === 0 || strict) work.within(this.patience / 2, () => stackingBoundOf(root, blocks, work));
    }
    return search();
  }

  /** What the length bound and memo say of a window, without any search. */
  private known(block: Block | null, top: number, bottom: number): Answer {
    if (!block) return EMPTY;
    if (block.members.length === 1) return this.single(block, top, bottom);
    const { memo } = block;
    const listed = block.visits >= OFTEN ? this.stacks?.best(block, top, bottom) : undefined;
    if (listed !== undefined) return solved(listed, top, bottom);
    this.work.spend(30 + block.members.length + (memo ? memo.size >> 2 : 0));
    const lengthBound = this.blocks.lengthBoundOf(block);
    const first = this.ports.atOrAfter(top + lengthBound.half);
    const last = this.ports.atOrBefore(bottom - lengthBound.half);
    let bound = last - first >= lengthBound.span - EPSILON ? lengthBound.between(first, last) : Infinity;
    if (block.stacking) bound = Math.max(bound, block.stacking.between(top, bottom));
    bound += block.leastBreaks * this.breakPrice + this.branches.bendCost(block, top, bottom);
    const answer = { top, bottom, bound, breaks: block.leastBreaks, best: null };
    memo?.recallBound(answer);
    return answer;
  }

  private single(block: Block, top: number, bottom: number): Answer {
    const splits = this.blocks.splitsOf(block);
    this.work.spend(20);
    if (splits.length === 0) return solved(null, top, bottom);
    const split = splits[0];
    const low = Math.max(split.low, this.ports.atOrAfter(top + split.roomAbove));
    const high = Math.min(split.high, this.ports.atOrBefore(bottom - split.roomBelow));
    return solved(this.join(split, low, high, null, null), top, bottom);
  }

  /** Follows branches, lowest bound first, until none is left that could beat the cutoff or the best layout. */
  private improve(block: Block | null, answer: Answer, cutoff: number): Answer {
    if (!block || answer.best || answer.bound >= cutoff - TOLERANCE) return answer;
    const memo = (block.memo ??= new Memo());
    const recalled = (answer.best = memo.recallLabeling(answer));
    const slack = this.slack * block.members.length;
    let goal = recalled ? Math.min(cutoff, recalled.cost - slack) : cutoff;
    if (answer.bound >= goal - TOLERANCE) return answer;

    const { bindings, strict, prices } = this.subproblem.instance;
    const countsBreaks = bindings > 0 && (strict || prices.traded || slack < this.breakPrice);
    const branches = this.branches.open(block, answer);
    let branch = mostPromising(branches, answer.bound);
    while (branch && Math.max(branch.bound, answer.bound) < goal - TOLERANCE) {
      this.work.spend(20 + branches.length);
      if (this.stacks && ++block.visits === OFTEN && this.stacks.of(block))
        return Object.assign(answer, this.known(block, answer.top, answer.bottom));
      const { breaks } = branch;
      if (Number.isNaN(branch.favourite)) {
        const least = countsBreaks ? leastBreaksOfSplit(this.blocks, block, branch.split, breaks, this.work) : 0;
        if (least > breaks) raise(branch, branch.bound + (least - breaks) * this.breakPrice, least);
        else if (!this.isRefuted(branch, answer, goal)) this.branches.appraise(block, branch, answer);
      } else {
        // Breaks are conceded one at a time, so that no length is polished in a layout with a break too many.
        const reach = countsBreaks && !prices.traded ? Math.min(goal, (breaks + 1) * this.breakPrice) : goal;
        if (!this.follow(branch, answer, reach)) branches.push(this.branches.halve(branch, answer));
        if (answer.best) goal = Math.min(cutoff, answer.best.cost - slack);
      }
      branch = mostPromising(branches, answer.bound);
    }
    const { best } = answer;
    if (best && (!branch || best.cost < branch.bound)) raise(answer, best.cost, best.breaks);
    else raise(answer, branch ? branch.bound : Infinity, branch ? branch.breaks : 0);
    memo.learnBound(answer);
    if (best && best !== recalled) memo.learnLabeling(best);
    return answer;
  }

  /** Whether what is remembered of its parts already puts a fresh branch over the cutoff, which spares appraising it. */
  private isRefuted(branch: Branch, { top, bottom }: Window, cutoff: number): boolean {
    const { split, low, high } = branch;
    const { pivot, upper, lower } = split;
    if (!upper?.memo && !lower?.memo) return false;
    const own = split.breaks * this.breakPrice + this.branches.leaderCost(pivot, low, high);
    const above = this.known(upper!, top, high - pivot.half);
    const below = this.known(lower!, low + pivot.half, bottom);
    if (own + (above.bound + below.bound) < cutoff) return false;
    raise(branch, own + (above.bound + below.bound), split.breaks + above.breaks + below.breaks);
    return true;
  }

  /**
   * Solves each part as if the pivot stood at the far end of its range. No port of the range can do better, so that is
   * a bound. If the two layouts leave the pivot room, it is also a layout. Returns whether this settles the branch.
   */
  private follow(branch: Branch, answer: Answer, cutoff: number): boolean {
    const { split, low, high } = branch;
    const { half } = split.pivot;
    const own = split.breaks * this.breakPrice + this.branches.leaderCost(split.pivot, low, high);
    const upper = this.known(split.upper!, answer.top, high - half);
    const lower = this.known(split.lower!, low + half, answer.bottom);
    // Where the range is so wide that the parts lose more to it than they have to gain, halving it comes first.
    const loss = branch.bound - own - upper.bound - lower.bound;
    if (this.blocks.root.stacking && low < high && loss > (cutoff - branch.bound) / 2) return false;
    if (upper.bound + lower.bound < Infinity) this.improve(split.upper!, upper, cutoff - own - lower.bound);
    if (upper.bound + lower.bound < Infinity) this.improve(split.lower!, lower, cutoff - own - upper.bound);
    raise(branch, own + upper.bound + lower.bound, split.breaks + upper.breaks + lower.breaks);
    if (branch.bound >= cutoff - TOLERANCE) return true;
    if ((split.upper && !upper.best) || (split.lower && !lower.best)) {
      // A part gave up at its share of the cutoff, and only rounding keeps the sum short of the whole.
      branch.bound = cutoff;
      return true;
    }

    const joined = this.join(split, low, high, upper.best, lower.best);
    if (!joined) return false;
    if (!answer.best || joined.cost < answer.best.cost) answer.best = joined;
    const enough = joined.cost - this.slack * (split.rest.length + 1);
    if (low < high && enough > branch.bound + TOLERANCE) return false;
    branch.bound = Math.max(branch.bound, enough);
    return true;
  }

  /** Puts the pivot between two layouts, as near to level as they let it. Null if they leave it no room. */
  private join(
    split: Split,
    low: number,
    high: number,
    upper: BlockLabeling | null,
    lower: BlockLabeling | null,
  ): BlockLabeling | null {
    const { pivot } = split;
    const first = upper ? Math.max(low, this.ports.atOrAfter(upper.bottom + pivot.half)) : low;
    const last = lower ? Math.min(high, this.ports.atOrBefore(lower.top - pivot.half)) : high;
    if (first > last) return null;
    const port = clamp(pivot.nearest, first, last);
    const own = split.breaks * this.breakPrice + this.branches.leaderCost(pivot, port, port);
    return {
      top: upper ? upper.top : port - split.roomAbove,
      bottom: lower ? lower.bottom : port + split.roomBelow,
      cost: own + (upper ? upper.cost : 0) + (lower ? lower.cost : 0),
      breaks: split.breaks + (upper ? upper.breaks : 0) + (lower ? lower.breaks : 0),
      pivot,
      port,
      upper,
      lower,
    };
  }
}
