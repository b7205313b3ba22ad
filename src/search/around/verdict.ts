// A whole labeling, measured afresh, so that nothing that is reported rests on the search's running sums.
import { gapBetween } from "../../geometry/plane.js";
import { isCramped, isOutOfOrder } from "./configuration.js";
import { CLASH, contactOf, OVERLAP, reachOf } from "./contact.js";
import { rowCost, runCost } from "./cost.js";
import { RELATION, type AroundInstance } from "./instance.js";
import type { Label } from "./label.js";
import type { Placement } from "./placement.js";

export interface Verdict {
  readonly placements: readonly Placement[];
  /** Labels that overlap others, or lack room for their headings. With any of these there is no layout. */
  readonly cramped: readonly Label[];
  readonly clashes: readonly [Label, Label][];
  readonly requiredBreaks: number;
  readonly otherBreaks: number;
  /** Everything else, in pixels. */
  readonly cost: number;
}

export function placementsBySide({ sides }: AroundInstance, placements: readonly Placement[]): Placement[][] {
  return sides.map((side) => placements.filter((each) => each.side === side).sort((a, b) => a.port - b.port));
}

export function verdictOn(instance: AroundInstance, placements: readonly Placement[]): Verdict {
  const cramped: Label[] = [];
  const clashes: [Label, Label][] = [];
  const breaks = { required: 0, other: 0 };
  let cost = 0;
  const reach = reachOf(instance);
  for (const a of placements) {
    cost += a.cost;
    for (let j = 0; j < a.label.index; j++) {
      const b = placements[j];
      const contact = gapBetween(a.bounds, b.bounds) < reach ? contactOf(instance, a, b) : 0;
      if (contact === OVERLAP) cramped.push(b.label, a.label);
      else if (contact === CLASH) clashes.push([b.label, a.label]);
      else cost += contact;
    }
    for (const { index } of a.label.related) {
      const b = placements[index];
      const relation = instance.relations[a.label.index * placements.length + index];
      cost += rowCost(instance, a, b, relation);
      if (!isOutOfOrder(instance, a, b)) continue;
      if (relation & RELATION.mustPrecede) breaks.required++;
      else if (relation & RELATION.precedes) breaks.other++;
    }
  }
  for (const { members, required } of instance.groups) breaks[required ? "required" : "other"] += members.length - 1;
  for (const list of placementsBySide(instance, placements)) {
    list.forEach((placement, i) => {
      const before = list[i - 1] ?? null;
      if (isCramped(instance, before, placement)) cramped.push(placement.label);
      if (!before) return;
      cost += runCost(instance, list[i - 2] ?? null, before, placement);
      for (const group of placement.label.groups) {
        if (before.label.groups.includes(group)) breaks[group.required ? "required" : "other"]--;
      }
    });
  }
  return { placements, cramped, clashes, requiredBreaks: breaks.required, otherBreaks: breaks.other, cost };
}

/** The price of a break that is not required, where it has one. */
export function priceOfBreak({ problem: { options } }: AroundInstance): number | undefined {
  return options.strict ? undefined : options.breakPrice;
}

/** The breaks that have no price: those of required rules, and without a `breakPrice` all the others. */
export function unpricedBreaks(instance: AroundInstance, { requiredBreaks, otherBreaks }: Verdict): number {
  return requiredBreaks + (priceOfBreak(instance) === undefined ? otherBreaks : 0);
}

/** Negative if the first breaks the rules less, leaving aside breaks that have a price. */
export function compareFaults(instance: AroundInstance, a: Verdict, b: Verdict): number {
  return (
    a.cramped.length - b.cramped.length ||
    a.clashes.length - b.clashes.length ||
    a.requiredBreaks - b.requiredBreaks ||
    unpricedBreaks(instance, a) - unpricedBreaks(instance, b)
  );
}

export function isBetter(instance: AroundInstance, a: Verdict, b: Verdict): boolean {
  const breaks = (priceOfBreak(instance) ?? 0) * (a.otherBreaks - b.otherBreaks);
  return (compareFaults(instance, a, b) || a.cost - b.cost + breaks) < 0;
}

/** Whether nothing is left to mend but the cost. */
export function isFaultless(instance: AroundInstance, verdict: Verdict): boolean {
  return verdict.cramped.length + verdict.clashes.length + unpricedBreaks(instance, verdict) === 0;
}
