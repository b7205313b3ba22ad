import type { BoundarySide } from "../../boundary/side.js";
import type { Placement } from "../../candidates/placement.js";
import { RELATION } from "../../candidates/relations.js";
import type { Terrain } from "../../candidates/terrain.js";
import { contactOf, isClash, OVERLAP, reachOf, relationCost } from "../../cost/contact.js";
import { isCramped, runCost } from "../../cost/runs.js";
import type { IndexedSite } from "../../instance/instance.js";
import type { Work } from "../common/work.js";

/** What the rules cost to break. A search begins with low penalties, to get about, and stiffens them as it cools. */
export interface Penalties {
  readonly overlap: number;
  readonly clash: number;
  readonly requiredBreak: number;
  readonly break: number;
}

/** Whether two labels break an order that puts the first before the second. */
function isOutOfOrder({ problem }: Terrain, first: Placement, second: Placement): boolean {
  return first.side === second.side ? first.port > second.port : problem.options.ordersAcrossSides === "break";
}

/**
 * A placement for each label, or as yet for some, and the energy of the whole. That has three kinds of term: each
 * placement's own cost, one for each pair that is near or related, and one for each side's labels in turn.
 */
export class Configuration {
  readonly placements: (Placement | null)[];
  /** The placements on each side, by port. */
  readonly sides: (readonly Placement[])[];
  /** For each label, the sum of its pair terms. */
  readonly loads: Float64Array;
  /** The term of each pair, both ways round. */
  private readonly pairs: Float64Array;
  /** The bounds of each placement, grown by the reach of a contact: x0, y0, x1, y1. */
  private readonly bounds: Float64Array;
  private readonly reach: number;
  /** For each label, the last trial that moved it. */
  private readonly moved: Int32Array;
  private trial = 0;
  /** What the last trial worked out: sides that it changes, and pair terms as two indices and a value in turn. */
  private readonly newSides: (Placement[] | null)[];
  private readonly newPairs: number[] = [];
  private newPairsEnd = 0;

  constructor(
    readonly terrain: Terrain,
    private penalties: Penalties,
    private readonly work: Work,
  ) {
    const count = terrain.sites.length;
    this.placements = terrain.sites.map(() => null);
    this.sides = terrain.sides.map(() => []);
    this.loads = new Float64Array(count);
    this.pairs = new Float64Array(count * count);
    this.bounds = new Float64Array(4 * count).fill(Infinity);
    this.reach = reachOf(terrain);
    this.moved = new Int32Array(count);
    this.newSides = terrain.sides.map(() => null);
  }

  /** Starts again from these placements, under these penalties. */
  reset(placements: readonly (Placement | null)[], penalties: Penalties): void {
    const present = placements.filter((placement) => placement !== null);
    this.penalties = penalties;
    this.placements.fill(null);
    this.sides.fill([]);
    this.loads.fill(0);
    this.pairs.fill(0);
    this.bounds.fill(Infinity);
    this.attempt(present, Infinity);
  }

  /** Makes a move if it adds less than `limit` to the energy. */
  attempt(move: readonly Placement[], limit: number): boolean {
    if (this.change(move, limit) >= limit) return false;
    this.commit(move);
    return true;
  }

  /** What a move adds to the energy. Pair terms are never negative, so the sum stops as soon as it reaches `limit`. */
  change(move: readonly Placement[], limit: number): number {
    const { placements, pairs, loads, bounds, moved, terrain } = this;
    const { relations } = terrain;
    const count = placements.length;
    const trial = ++this.trial;
    let change = 0;
    let touched = 0;
    for (let m = 0; m < move.length; m++) {
      const { site, side, cost } = move[m];
      const old = placements[site.index];
      moved[site.index] = trial;
      touched |= (1 << side.index) | (old ? 1 << old.side.index : 0);
      change += cost - (old ? old.cost : 0) - loads[site.index];
      for (let k = 0; k < m; k++) change += pairs[site.index * count + move[k].site.index];
    }
    for (let sideIndex = 0; sideIndex < this.sides.length; sideIndex++) {
      const list = (this.newSides[sideIndex] = touched & (1 << sideIndex) ? this.sideAfter(sideIndex, move) : null);
      if (list) change += this.sideChange(this.sides[sideIndex], list);
    }

    this.newPairsEnd = 0;
    let steps = 60 + 2 * count;
    for (let m = 0; m < move.length && change < limit; m++) {
      const placement = move[m];
      const { x0, y0, x1, y1 } = placement.bounds;
      const row = placement.site.index * count;
      for (let j = 0; j < count && change < limit; j++) {
        const isNear = bounds[4 * j] < x1 && bounds[4 * j + 2] > x0 && bounds[4 * j + 1] < y1 && bounds[4 * j + 3] > y0;
        if ((!isNear && relations[row + j] === 0) || moved[j] === trial || placements[j] === null) continue;
        change += this.notePair(placement, placements[j]!, isNear);
        steps += 25;
      }
      for (let k = 0; k < m; k++) {
        const other = move[k].bounds;
        const isNear = Math.max(other.x0 - x1, x0 - other.x1, other.y0 - y1, y0 - other.y1) < this.reach;
        if (!isNear && relations[row + move[k].site.index] === 0) continue;
        change += this.notePair(placement, move[k], isNear);
        steps += 25;
      }
      steps += count;
    }
    this.work.spend(steps);
    return change;
  }

  /** About the most that a label could pay for another place among the same neighbours, and still gain by leaving this. */
  worthOf({ index, groups }: IndexedSite): number {
    const { penalties, terrain } = this;
    let worth = this.placements[index]!.cost + this.loads[index] + 5 * terrain.em;
    for (let i = 0; i < groups.length; i++) if (groups[i].heading > 0) worth += penalties.overlap;
    return worth;
  }

  /** What the groups would gain if a label went to this port. That needs no geometry, so it is asked first. */
  gainOfMoving(p: Placement, side: BoundarySide, port: number): number {
    if (this.terrain.groups.length === 0) return 0;
    return this.creditAt(p.site, side, port) - this.creditAt(p.site, p.side, p.port);
  }

  /** The same, if two labels changed places. */
  gainOfSwapping(p: Placement, q: Placement): number {
    if (this.terrain.groups.length === 0) return 0;
    let gain = 0;
    for (let turn = 0; turn < 2; turn++) {
      const leaving = turn === 0 ? p : q;
      const coming = turn === 0 ? q : p;
      const list = this.sides[leaving.side.index];
      const at = list.indexOf(leaving);
      for (let next = at - 1; next <= at + 1; next += 2) {
        if (next < 0 || next >= list.length || list[next] === coming) continue;
        gain += this.creditFor(list[next].site, coming.site) - this.creditFor(list[next].site, leaving.site);
      }
    }
    return gain;
  }

  /** About the most that some labels could pay for new places, all next to each other. */
  gainOfGathering(sites: readonly IndexedSite[]): number {
    // Their runs may join, and so may those of others that they stood between.
    let gain = 0;
    let first: IndexedSite | null = null;
    for (const list of this.sides) {
      let before: IndexedSite | null = null;
      let isInRun = false;
      for (const { site } of list) {
        const isAmong = sites.includes(site);
        if (isAmong) gain += this.worthOf(site) + (isInRun ? 0 : this.creditFor(first, site));
        else if (isInRun) gain += this.creditFor(before, site);
        if (isAmong) first ??= site;
        else before = site;
        isInRun = isAmong;
      }
    }
    return gain;
  }

  private creditAt(site: IndexedSite, side: BoundarySide, port: number): number {
    const list = this.sides[side.index];
    let before: IndexedSite | null = null;
    let after: IndexedSite | null = null;
    for (let at = 0; at < list.length && !after; at++) {
      if (list[at].site === site) continue;
      if (list[at].port < port) before = list[at].site;
      else after = list[at].site;
    }
    return this.creditFor(before, site) + this.creditFor(site, after) - this.creditFor(before, after);
  }

  /** A group has one break fewer for each two of its members that are neighbours, so each such pair earns a credit. */
  private creditFor(a: IndexedSite | null, b: IndexedSite | null): number {
    let credit = 0;
    for (let i = 0; a && b && i < a.groups.length; i++) {
      const group = a.groups[i];
      if (b.groups.includes(group)) credit += group.required ? this.penalties.requiredBreak : this.penalties.break;
    }
    return credit;
  }

  /** The other label that weighs most on this one. */
  heaviestOn({ index }: IndexedSite): Placement | null {
    const { pairs, placements } = this;
    const row = index * placements.length;
    let heaviest = index;
    for (let j = 0; j < placements.length; j++) if (pairs[row + j] > pairs[row + heaviest]) heaviest = j;
    return heaviest === index ? null : placements[heaviest];
  }

  /** Makes the move that `change` has just worked out in full. */
  private commit(move: readonly Placement[]): void {
    const { placements, pairs, loads, bounds, reach, newPairs } = this;
    const count = placements.length;
    for (const placement of move) {
      const { index } = placement.site;
      placements[index] = placement;
      bounds[4 * index] = placement.bounds.x0 - reach;
      bounds[4 * index + 1] = placement.bounds.y0 - reach;
      bounds[4 * index + 2] = placement.bounds.x1 + reach;
      bounds[4 * index + 3] = placement.bounds.y1 + reach;
      for (let j = 0; j < count; j++) {
        if (pairs[index * count + j] === 0) continue;
        loads[j] -= pairs[index * count + j];
        pairs[index * count + j] = pairs[j * count + index] = 0;
      }
      loads[index] = 0;
    }
    for (let at = 0; at < this.newPairsEnd; at += 3) {
      const i = newPairs[at] | 0;
      const j = newPairs[at + 1] | 0;
      const term = newPairs[at + 2];
      pairs[i * count + j] = pairs[j * count + i] = term;
      loads[i] += term;
      loads[j] += term;
    }
    for (let sideIndex = 0; sideIndex < this.sides.length; sideIndex++)
      this.sides[sideIndex] = this.newSides[sideIndex] ?? this.sides[sideIndex];
  }

  private notePair(a: Placement, b: Placement, isNear: boolean): number {
    const { terrain, penalties } = this;
    const contact = isNear ? contactOf(terrain, a, b) : 0;
    let term = contact === OVERLAP ? penalties.overlap : isClash(contact) ? -contact * penalties.clash : contact;
    if (terrain.related[a.site.index].length > 0) term += this.relationTerm(a, b) + this.relationTerm(b, a);
    if (term === 0) return 0;
    this.newPairs[this.newPairsEnd++] = a.site.index;
    this.newPairs[this.newPairsEnd++] = b.site.index;
    this.newPairs[this.newPairsEnd++] = term;
    return term;
  }

  private relationTerm(first: Placement, second: Placement): number {
    const { terrain, penalties } = this;
    const relation = terrain.relations[first.site.index * terrain.sites.length + second.site.index];
    if (relation === 0) return 0;
    const price =
      relation & RELATION.mustPrecede ? penalties.requiredBreak : relation & RELATION.precedes ? penalties.break : 0;
    return (isOutOfOrder(terrain, first, second) ? price : 0) + relationCost(terrain, first, second, relation);
  }

  private sideAfter(sideIndex: number, move: readonly Placement[]): Placement[] {
    const list: Placement[] = [];
    for (const placement of this.sides[sideIndex])
      if (this.moved[placement.site.index] !== this.trial) list.push(placement);
    for (const placement of move) {
      if (placement.column !== sideIndex) continue;
      let at = list.length;
      for (; at > 0 && list[at - 1].port > placement.port; at--) list[at] = list[at - 1];
      list[at] = placement;
    }
    return list;
  }

  /** A label's term reads the two before it, so only the stretch that differs need be summed, and two labels more. */
  private sideChange(old: readonly Placement[], list: readonly Placement[]): number {
    const shorter = Math.min(old.length, list.length);
    let head = 0;
    while (head < shorter && old[head] === list[head]) head++;
    let tail = 0;
    while (head + tail < shorter && old[old.length - 1 - tail] === list[list.length - 1 - tail]) tail++;
    tail = Math.max(0, tail - 2);
    return this.sideTerm(list, head, list.length - tail) - this.sideTerm(old, head, old.length - tail);
  }

  private sideTerm(list: readonly Placement[], from: number, to: number): number {
    const { terrain, penalties } = this;
    let term = 0;
    for (let i = from; i < to; i++) {
      const placement = list[i];
      const before = i > 0 ? list[i - 1] : null;
      if (isCramped(terrain, before, placement)) term += penalties.overlap;
      term += runCost(terrain, i > 1 ? list[i - 2] : null, before, placement);
      if (before) term -= this.creditFor(before.site, placement.site);
    }
    return term;
  }
}
