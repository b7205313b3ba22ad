import type { IndexedGroup, IndexedSite, Instance } from "../../../instance/instance.js";
import type { SideMember } from "./subproblem.js";

/** Where a group's members stand in a list: the first and last, and the runs of them at either end. */
interface Presence {
  first: number;
  last: number;
  leading: number;
  lastRunStart: number;
}

/**
 * Counts the breaks of a block's splits. A break is charged at the split that makes it certain, so no count is negative
 * and the counts of a whole layout add up to its breaks.
 */
export class SplitBreaks {
  /** Scratch: each site's place in the list at hand, or -1. */
  private readonly place: number[];
  /** Scratch, by the index of the group. */
  private readonly presence: (Presence | null)[];

  constructor(instance: Instance) {
    this.place = instance.sites.map(() => -1);
    this.presence = instance.problem.groups.map(() => null);
  }

  /** The breaks of putting the first k of `rest` above the pivot, for each k. */
  of(above: IndexedSite | null, pivot: IndexedSite, rest: readonly SideMember[], below: IndexedSite | null): number[] {
    // Each rule charges a range of k, so breaks are gathered as differences and summed at the end.
    const breaks = new Array<number>(rest.length + 2).fill(0);
    this.chargeGroups(breaks, above, pivot, rest, below);
    this.chargeOrders(breaks, pivot, rest);
    for (let k = 1; k <= rest.length; k++) breaks[k] += breaks[k - 1];
    return breaks;
  }

  /**
   * Read a row of labels as "member" or "not" of one group. Between two labels that agree, a part that holds one that
   * differs forces a detour: there and back, one more run. So a split costs the detours in the upper block, in the
   * lower block and at the pivot, less the one that the whole block was already known to hold. With ● a member:
   *
   *     above  upper  pivot  lower  below
   *       ●     ● ○     ●     ○ ○     ○     a detour in the upper block: one break, wherever its labels go
   *       ●     ● ○     ○     ○ ○     ○     none: the group may end inside the upper block
   */
  private chargeGroups(
    breaks: number[],
    above: IndexedSite | null,
    pivot: IndexedSite,
    rest: readonly SideMember[],
    below: IndexedSite | null,
  ): void {
    const count = rest.length;
    for (const group of this.survey(pivot, rest)) {
      const { first, last, leading, lastRunStart } = this.presence[group.index]!;
      this.presence[group.index] = null;
      const a = above !== null && above.groups.includes(group);
      const p = pivot.groups.includes(group);
      const b = below !== null && below.groups.includes(group);
      const lastStranger = last === count - 1 ? lastRunStart - 1 : count - 1;
      if (a === p) charge(breaks, (p ? leading : first) + 1, count, group.weight);
      if (p === b) charge(breaks, 0, p ? lastStranger : last, group.weight);
      if (a === b && a === p && (!p || leading < count)) breaks[0] -= group.weight;
    }
  }

  /** Fills in the presence of every group that the block has a member of, and lists those groups. */
  private survey(pivot: IndexedSite, rest: readonly SideMember[]): IndexedGroup[] {
    const present: IndexedGroup[] = [];
    for (let i = 0; i < rest.length; i++) {
      for (const group of rest[i].site.groups) {
        const seen = this.presence[group.index];
        if (seen) {
          if (seen.leading === i) seen.leading++;
          if (seen.last < i - 1) seen.lastRunStart = i;
          seen.last = i;
        } else {
          this.presence[group.index] = { first: i, last: i, leading: i === 0 ? 1 : 0, lastRunStart: i };
          present.push(group);
        }
      }
    }
    for (const group of pivot.groups) {
      if (this.presence[group.index]) continue;
      this.presence[group.index] = { first: rest.length, last: -1, leading: 0, lastRunStart: 0 };
      present.push(group);
    }
    return present;
  }

  /** An order is broken at the split that parts its two labels the wrong way round. */
  private chargeOrders(breaks: number[], pivot: IndexedSite, rest: readonly SideMember[]): void {
    const { place } = this;
    for (let i = 0; i < rest.length; i++) place[rest[i].site.index] = i;
    for (let s = 0; s < pivot.successors.length; s++) {
      const j = place[pivot.successors[s].index];
      if (j >= 0) charge(breaks, j + 1, rest.length, pivot.orderWeights[s]);
    }
    for (let i = 0; i < rest.length; i++) {
      const { successors, orderWeights } = rest[i].site;
      for (let s = 0; s < successors.length; s++) {
        const j = place[successors[s].index];
        if (j >= 0 || successors[s].index === pivot.index) charge(breaks, j + 1, i, orderWeights[s]);
      }
    }
    for (const { site } of rest) place[site.index] = -1;
  }
}

function charge(differences: number[], from: number, to: number, weight: number): void {
  if (from > to) return;
  differences[from] += weight;
  differences[to + 1] -= weight;
}
