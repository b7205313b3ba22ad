// The open questions of a search in one window, and the cheap bounds that put them in order.
import { clamp, EPSILON, portAfter, portBefore, type Ports } from "../problem/ports.js";
import type { Block, Blocks, Split } from "./blocks.js";
import type { Column, Member, Range } from "./column.js";
import { fewestBends } from "./floor.js";
import { IsotonicFit } from "./isotonic.js";
import { knownFee } from "./least-fee.js";
import type { Window } from "./memory.js";
import type { Work } from "./work.js";

/** A split with a range of its ports. No layout from there costs less than `bound`. */
export interface Lead extends Range {
  readonly split: Split;
  bound: number;
  /** The port at which the floor of the whole split is lowest, once the lead is appraised. NaN before. */
  favourite: number;
}

/** From this many leads on, screening them costs less than it saves. */
const MANY = 20;

export class Leads {
  private readonly ports: Ports;
  private readonly breakPrice: number;
  private readonly bendPrice: number;

  constructor(
    private readonly column: Column,
    private readonly blocks: Blocks,
    private readonly work: Work,
  ) {
    this.ports = column.rail.ports;
    this.breakPrice = column.figure.prices.break;
    this.bendPrice = column.figure.prices.bend;
  }

  /** A lead for each split whose parts have room in the window. */
  open(block: Block, { top, bottom }: Window): Lead[] {
    const leads: Lead[] = [];
    const splits = this.blocks.splitsOf(block);
    this.work.spend(40 + 2 * splits.length);
    for (const split of splits) {
      if (top + split.roomAbove > split.high + EPSILON || bottom - split.roomBelow < split.low - EPSILON) continue;
      const low = Math.max(split.low, this.ports.atOrAfter(top + split.roomAbove));
      const high = Math.min(split.high, this.ports.atOrBefore(bottom - split.roomBelow));
      if (low > high) continue;
      const bound = knownFee(split) * this.breakPrice + this.leaderCost(split.pivot, low, high);
      leads.push({ split, low, high, bound, favourite: NaN });
    }
    if (leads.length >= MANY && !this.column.straight && !block.pivot.twinned) this.screen(block, leads, top, bottom);
    return leads;
  }

  /** Adds rough floors to many leads in two sweeps, so that most of their parts need never be made. */
  private screen(block: Block, leads: readonly Lead[], top: number, bottom: number): void {
    const { rest } = leads[0].split;
    const count = rest.length;
    this.work.spend(count * (30 + (count >> 2)));
    const { half } = this.blocks.floorOf(block);
    const stride = this.ports.stride(2 * half);
    const upper = new IsotonicFit();
    let added = 0;
    for (const lead of leads) {
      for (; added < lead.split.count; added++) upper.add(rest[added].y - added * stride);
      lead.bound += upper.cost(top + half, lead.high - added * stride);
    }
    // The lower parts are the upper parts of the column turned upside down.
    const lower = new IsotonicFit();
    added = 0;
    for (const lead of [...leads].reverse()) {
      for (; added < count - lead.split.count; added++) lower.add(-rest[count - 1 - added].y - added * stride);
      lead.bound += lower.cost(half - bottom, -lead.low - added * stride);
    }
  }

  /** Makes the parts of a lead's split, and bounds it by their floors. Their sum is convex, so bisection finds its least. */
  appraise(block: Block, lead: Lead, window: Window): void {
    const { ports, blocks } = this;
    const { split } = lead;
    const { half, y } = split.pivot;
    const upper = blocks.upper(block, split);
    const lower = blocks.lower(block, split);
    if (upper) {
      const floor = blocks.floorOf(upper);
      const last = ports.atOrAfter(window.top + floor.half) + floor.span;
      lead.low = Math.max(lead.low, ports.atOrAfter(last + ports.stride(floor.half + half)));
    }
    if (lower) {
      const floor = blocks.floorOf(lower);
      const first = ports.atOrBefore(window.bottom - floor.half) - floor.span;
      lead.high = Math.min(lead.high, ports.atOrBefore(first - ports.stride(floor.half + half)));
    }
    let { low, high } = lead;
    if (low > high) {
      lead.bound = Infinity;
      return;
    }
    for (let probe = clamp(ports.atOrAfter(y), low, high); low < high; probe = ports.atOrBefore((low + high) / 2)) {
      if (probe >= high) probe = portBefore(ports, high);
      const next = portAfter(ports, probe);
      if (this.floorAt(split, probe, window) <= this.floorAt(split, next, window)) high = probe;
      else low = next;
    }
    lead.favourite = low;
    this.tighten(lead, window);
  }

  /** Cuts a lead in two, and returns the lower piece. A level port may save a bend, so it is cut free first. */
  halve(lead: Lead, window: Window): Lead {
    const { ports } = this;
    const { split, low, high, bound, favourite } = lead;
    const { y, share } = split.pivot;
    const level = this.bendPrice > 0 && share === 0 && low <= y && y <= high;
    lead.high = Math.min(ports.atOrBefore(level ? y : (low + high) / 2), portBefore(ports, high));
    const piece = { split, low: portAfter(ports, lead.high), high, bound, favourite };
    this.tighten(lead, window);
    this.tighten(piece, window);
    return piece;
  }

  /** The least that a leader costs with its port in a range, apart from its way out, which no port changes. */
  leaderCost(member: Member, low: number, high: number): number {
    const rise = Math.abs(clamp(member.nearest, low, high) - member.y);
    return rise > EPSILON ? rise + this.bendPrice : 0;
  }

  /** The least that a block's bends cost in a window. */
  bendCost(block: Block | null, top: number, bottom: number): number {
    if (!block || this.bendPrice === 0) return 0;
    this.work.spend(block.members.length);
    return this.bendPrice * fewestBends(block.members, top, bottom);
  }

  private tighten(lead: Lead, window: Window): void {
    const { split, low, high } = lead;
    const { pivot, upper, lower } = split;
    let bends = this.leaderCost(pivot, low, high) > 0 ? this.bendPrice : 0;
    bends +=
      this.bendCost(upper!, window.top, high - pivot.half) + this.bendCost(lower!, low + pivot.half, window.bottom);
    const floor = this.floorAt(split, clamp(lead.favourite, low, high), window);
    lead.bound = Math.max(lead.bound, knownFee(split) * this.breakPrice + bends + floor);
  }

  /** A bound on an appraised split with its pivot at one port, but for fees and bends. */
  private floorAt({ pivot, upper, lower, rest }: Split, port: number, { top, bottom }: Window): number {
    const { ports } = this;
    this.work.spend(12 + (rest.length >> 1));
    let cost = Math.abs(port - pivot.y);
    if (upper) {
      const floor = upper.floor!;
      cost += floor.between(ports.atOrAfter(top + floor.half), port - ports.stride(floor.half + pivot.half));
    }
    if (lower) {
      const floor = lower.floor!;
      cost += floor.between(port + ports.stride(floor.half + pivot.half), ports.atOrBefore(bottom - floor.half));
    }
    return cost;
  }
}

/** The lead with the lowest bound, or an appraised one within `enough`, which no other can be expected to beat. */
export function mostPromising(leads: readonly Lead[], enough: number): Lead | undefined {
  let lowest: Lead | undefined;
  for (const lead of leads) {
    if (lead.bound <= enough && !Number.isNaN(lead.favourite)) return lead;
    if (!lowest || lead.bound < lowest.bound) lowest = lead;
  }
  return lowest;
}
