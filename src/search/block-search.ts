// The paper's recurrence, as a branch and bound: a block's pivot takes a port, and the parts above and below it are
// solved apart. Ports are tried a range at a time, which is what lets one search serve candidates and sliding alike.
import { clamp, EPSILON, type Ports } from "../problem/ports.js";
import { Blocks, type Block, type Split } from "./blocks.js";
import type { Column } from "./column.js";
import { Leads, mostPromising, type Lead } from "./leads.js";
import { leastFeeOfSplit } from "./least-fee.js";
import { Memory, type Placement, type Window } from "./memory.js";
import type { Work } from "./work.js";

/** Costs that differ by less than this are equal. */
export const TOLERANCE = 1e-5;

/** What is known of a block in a window: no layout costs less than `bound`, and `best` is the best one seen. */
export interface Answer extends Window {
  bound: number;
  best: Placement | null;
}

const EMPTY: Answer = { top: -Infinity, bottom: Infinity, bound: 0, best: null };

export class BlockSearch {
  private readonly blocks: Blocks;
  private readonly leads: Leads;
  private readonly ports: Ports;
  private readonly breakPrice: number;
  private slack = 0;

  constructor(
    private readonly column: Column,
    private readonly work: Work,
  ) {
    this.blocks = new Blocks(column, work);
    this.leads = new Leads(column, this.blocks, work);
    this.ports = column.rail.ports;
    this.breakPrice = column.figure.prices.break;
  }

  /**
   * Returns a layout of the whole column that costs at most `slack` a label more than its bound, or else a bound that
   * reaches the budget. With no slack that is the optimum. Each run builds on what the earlier ones learnt.
   */
  run(slack: number, budget: number): Answer {
    this.slack = slack;
    const { root } = this.blocks;
    const { top, bottom } = this.column.rail;
    return this.improve(root, this.known(root, top, bottom), budget);
  }

  /** What the floor and memory say of a window, without any search. */
  private known(block: Block | null, top: number, bottom: number): Answer {
    if (!block) return EMPTY;
    if (block.members.length === 1) return this.single(block, top, bottom);
    const { memory } = block;
    this.work.spend(30 + block.members.length + (memory ? memory.size >> 2 : 0));
    const floor = this.blocks.floorOf(block);
    const first = this.ports.atOrAfter(top + floor.half);
    const last = this.ports.atOrBefore(bottom - floor.half);
    let bound = last - first >= floor.span - EPSILON ? floor.between(first, last) : Infinity;
    bound += block.leastFee * this.breakPrice + this.leads.bendCost(block, top, bottom);
    if (memory) bound = memory.bound(top, bottom, bound);
    return { top, bottom, bound, best: null };
  }

  private single(block: Block, top: number, bottom: number): Answer {
    const splits = this.blocks.splitsOf(block);
    this.work.spend(20);
    if (splits.length === 0) return { top, bottom, bound: Infinity, best: null };
    const split = splits[0];
    const low = Math.max(split.low, this.ports.atOrAfter(top + split.roomAbove));
    const high = Math.min(split.high, this.ports.atOrBefore(bottom - split.roomBelow));
    const best = this.join(split, low, high, null, null);
    return { top, bottom, bound: best ? best.cost : Infinity, best };
  }

  /** Follows leads, lowest bound first, until none is left that could beat the budget or the best layout. */
  private improve(block: Block | null, answer: Answer, budget: number): Answer {
    if (!block || answer.best || answer.bound >= budget - TOLERANCE) return answer;
    const memory = (block.memory ??= new Memory());
    const recalled = (answer.best = memory.placement(answer.top, answer.bottom, answer.bound));
    const slack = this.slack * block.members.length;
    let goal = recalled ? Math.min(budget, recalled.cost - slack) : budget;
    if (answer.bound >= goal - TOLERANCE) return answer;

    const { bindings, strict } = this.column.figure;
    const countsBreaks = bindings > 0 && (strict || slack < this.breakPrice);
    const leads = this.leads.open(block, answer);
    let lead = mostPromising(leads, answer.bound);
    while (lead && Math.max(lead.bound, answer.bound) < goal - TOLERANCE) {
      this.work.spend(20 + leads.length);
      // Breaks are conceded one at a time, so that no length is polished in a layout with a break too many.
      const breaks = Math.floor(lead.bound / this.breakPrice);
      if (Number.isNaN(lead.favourite)) {
        const least = countsBreaks ? leastFeeOfSplit(this.blocks, block, lead.split, breaks, this.work) : 0;
        if (least > breaks) lead.bound += (least - breaks) * this.breakPrice;
        else if (!this.isRefuted(lead, answer, goal)) this.leads.appraise(block, lead, answer);
      } else {
        const reach = countsBreaks ? Math.min(goal, (breaks + 1) * this.breakPrice) : goal;
        if (!this.follow(lead, answer, reach)) leads.push(this.leads.halve(lead, answer));
        if (answer.best) goal = Math.min(budget, answer.best.cost - slack);
      }
      lead = mostPromising(leads, answer.bound);
    }
    answer.bound = Math.max(answer.bound, Math.min(lead ? lead.bound : Infinity, answer.best?.cost ?? Infinity));
    memory.learnBound(answer.top, answer.bottom, answer.bound);
    if (answer.best && answer.best !== recalled) memory.learnPlacement(answer.best);
    return answer;
  }

  /** Whether what is remembered of its parts already puts a fresh lead over the budget, which spares appraising it. */
  private isRefuted(lead: Lead, { top, bottom }: Window, budget: number): boolean {
    const { split, low, high } = lead;
    const { pivot, upper, lower } = split;
    if (!upper?.memory && !lower?.memory) return false;
    const own = split.fee * this.breakPrice + this.leads.leaderCost(pivot, low, high);
    const parts = this.known(upper!, top, high - pivot.half).bound + this.known(lower!, low + pivot.half, bottom).bound;
    if (own + parts < budget) return false;
    lead.bound = own + parts;
    return true;
  }

  /**
   * Solves each part as if the pivot stood at the far end of its range. No port of the range can do better, so that is
   * a bound. If the two layouts leave the pivot room, it is also a layout. Returns whether this settles the lead.
   */
  private follow(lead: Lead, answer: Answer, budget: number): boolean {
    const { split, low, high } = lead;
    const { half } = split.pivot;
    const own = split.fee * this.breakPrice + this.leads.leaderCost(split.pivot, low, high);
    const upper = this.known(split.upper!, answer.top, high - half);
    const lower = this.known(split.lower!, low + half, answer.bottom);
    if (upper.bound + lower.bound < Infinity) this.improve(split.upper!, upper, budget - own - lower.bound);
    if (upper.bound + lower.bound < Infinity) this.improve(split.lower!, lower, budget - own - upper.bound);
    lead.bound = Math.max(lead.bound, own + upper.bound + lower.bound);
    if (lead.bound >= budget - TOLERANCE) return true;
    if ((split.upper && !upper.best) || (split.lower && !lower.best)) {
      // A part gave up at its share of the budget, and only rounding keeps the sum short of the whole.
      lead.bound = budget;
      return true;
    }

    const joined = this.join(split, low, high, upper.best, lower.best);
    if (!joined) return false;
    if (!answer.best || joined.cost < answer.best.cost) answer.best = joined;
    const enough = joined.cost - this.slack * (split.rest.length + 1);
    if (low < high && enough > lead.bound + TOLERANCE) return false;
    lead.bound = Math.max(lead.bound, enough);
    return true;
  }

  /** Puts the pivot between two layouts, as near to level as they let it. Null if they leave it no room. */
  private join(
    split: Split,
    low: number,
    high: number,
    upper: Placement | null,
    lower: Placement | null,
  ): Placement | null {
    const { pivot } = split;
    const first = upper ? Math.max(low, this.ports.atOrAfter(upper.bottom + pivot.half)) : low;
    const last = lower ? Math.min(high, this.ports.atOrBefore(lower.top - pivot.half)) : high;
    if (first > last) return null;
    const port = clamp(pivot.nearest, first, last);
    const own = split.fee * this.breakPrice + this.leads.leaderCost(pivot, port, port);
    return {
      top: upper ? upper.top : port - split.roomAbove,
      bottom: lower ? lower.bottom : port + split.roomBelow,
      cost: own + (upper ? upper.cost : 0) + (lower ? lower.cost : 0),
      pivot,
      port,
      upper,
      lower,
    };
  }
}
