import type { Anchor, Bond, Figure } from "../problem/figure.js";
import type { Member } from "./column.js";

/** Where a group's members stand in a list: the first and last, and the runs of them at either end. */
interface Presence {
  first: number;
  last: number;
  leading: number;
  lastRunStart: number;
}

/**
 * Prices the splits of a block in breaks. A break is charged at the split that makes it certain, so no fee is negative
 * and the fees of a whole layout add up to its breaks.
 */
export class Fees {
  /** Scratch: each anchor's place in the list at hand, or -1. */
  private readonly place: number[];
  /** Scratch, by the index of the group. */
  private readonly presence: (Presence | null)[];

  constructor(figure: Figure) {
    this.place = figure.anchors.map(() => -1);
    this.presence = figure.problem.groups.map(() => null);
  }

  /** The fee for putting the first k of `rest` above the pivot, for each k. */
  of(above: Anchor | null, pivot: Anchor, rest: readonly Member[], below: Anchor | null): number[] {
    // Each rule charges a range of k, so fees are gathered as differences and summed at the end.
    const fees = new Array<number>(rest.length + 2).fill(0);
    this.chargeGroups(fees, above, pivot, rest, below);
    this.chargeOrders(fees, pivot, rest);
    for (let k = 1; k <= rest.length; k++) fees[k] += fees[k - 1];
    return fees;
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
    fees: number[],
    above: Anchor | null,
    pivot: Anchor,
    rest: readonly Member[],
    below: Anchor | null,
  ): void {
    const count = rest.length;
    for (const bond of this.survey(pivot, rest)) {
      const { first, last, leading, lastRunStart } = this.presence[bond.index]!;
      this.presence[bond.index] = null;
      const a = above !== null && above.groups.includes(bond);
      const p = pivot.groups.includes(bond);
      const b = below !== null && below.groups.includes(bond);
      const lastStranger = last === count - 1 ? lastRunStart - 1 : count - 1;
      if (a === p) charge(fees, (p ? leading : first) + 1, count, bond.weight);
      if (p === b) charge(fees, 0, p ? lastStranger : last, bond.weight);
      if (a === b && a === p && (!p || leading < count)) fees[0] -= bond.weight;
    }
  }

  /** Fills in the presence of every group that the block has a member of, and lists those groups. */
  private survey(pivot: Anchor, rest: readonly Member[]): Bond[] {
    const present: Bond[] = [];
    for (let i = 0; i < rest.length; i++) {
      for (const bond of rest[i].anchor.groups) {
        const seen = this.presence[bond.index];
        if (seen) {
          if (seen.leading === i) seen.leading++;
          if (seen.last < i - 1) seen.lastRunStart = i;
          seen.last = i;
        } else {
          this.presence[bond.index] = { first: i, last: i, leading: i === 0 ? 1 : 0, lastRunStart: i };
          present.push(bond);
        }
      }
    }
    for (const bond of pivot.groups) {
      if (this.presence[bond.index]) continue;
      this.presence[bond.index] = { first: rest.length, last: -1, leading: 0, lastRunStart: 0 };
      present.push(bond);
    }
    return present;
  }

  /** An order is broken at the split that parts its two labels the wrong way round. */
  private chargeOrders(fees: number[], pivot: Anchor, rest: readonly Member[]): void {
    const { place } = this;
    for (let i = 0; i < rest.length; i++) place[rest[i].anchor.index] = i;
    for (let s = 0; s < pivot.successors.length; s++) {
      const j = place[pivot.successors[s].index];
      if (j >= 0) charge(fees, j + 1, rest.length, pivot.orderWeights[s]);
    }
    for (let i = 0; i < rest.length; i++) {
      const { successors, orderWeights } = rest[i].anchor;
      for (let s = 0; s < successors.length; s++) {
        const j = place[successors[s].index];
        if (j >= 0 || successors[s].index === pivot.index) charge(fees, j + 1, i, orderWeights[s]);
      }
    }
    for (const { anchor } of rest) place[anchor.index] = -1;
  }
}

function charge(differences: number[], from: number, to: number, fee: number): void {
  if (from > to) return;
  differences[from] += fee;
  differences[to + 1] -= fee;
}
