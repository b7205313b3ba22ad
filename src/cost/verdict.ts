// The one evaluation of a whole layout. It is measured afresh, so that nothing rests on a search's running sums.
import type { Placement } from "../candidates/placement.js";
import type { Terrain } from "../candidates/terrain.js";
import { breaksOf } from "../constraints/breaks.js";
import { gapBetween } from "../geometry/plane.js";
import type { IndexedSite } from "../instance/instance.js";
import { contactOf, isClash, OVERLAP, reachOf, relationCost } from "./contact.js";
import { ownCost, struckBy } from "./own.js";
import { isCramped, runCost } from "./runs.js";
import type { Terms } from "./terms.js";

export interface Verdict {
  readonly placements: readonly Placement[];
  /** Labels that overlap others, or lack room for their headings. With any of these there is no layout. */
  readonly cramped: readonly IndexedSite[];
  readonly clashes: readonly [IndexedSite, IndexedSite][];
  readonly requiredBreaks: number;
  readonly otherBreaks: number;
  /** Everything else, in pixels: in all, and by cause. */
  readonly cost: number;
  readonly terms: Terms;
}

export function placementsBySide({ sides }: Terrain, placements: readonly Placement[]): Placement[][] {
  return sides.map((side) => placements.filter((each) => each.column === side.index).sort((a, b) => a.port - b.port));
}

export function verdictOn(terrain: Terrain, placements: readonly Placement[]): Verdict {
  const cramped: IndexedSite[] = [];
  const clashes: [IndexedSite, IndexedSite][] = [];
  const terms: Terms = {};
  let cost = 0;
  const reach = reachOf(terrain);
  for (const a of placements) {
    const { index } = a.site;
    cost += ownCost(terrain, a, terms);
    for (let j = 0; j < index; j++) {
      const b = placements[j];
      if (gapBetween(a.bounds, b.bounds) >= reach) continue;
      const contact = contactOf(terrain, a, b);
      if (contact === OVERLAP) cramped.push(b.site, a.site);
      else if (isClash(contact)) clashes.push([b.site, a.site]);
      else if (contact > 0) cost += contactOf(terrain, a, b, terms);
    }
    for (const other of terrain.related[index]) {
      const relation = terrain.relations[index * placements.length + other.index];
      cost += relationCost(terrain, a, placements[other.index], relation, terms);
    }
  }
  const columns = placementsBySide(terrain, placements);
  for (const column of columns) {
    column.forEach((placement, i) => {
      if (isCramped(terrain, column[i - 1] ?? null, placement)) cramped.push(placement.site);
      cost += runCost(terrain, column[i - 2] ?? null, column[i - 1] ?? null, placement, terms);
    });
  }
  const { count, required } = breaksOf(terrain, columns);
  return { placements, cramped, clashes, requiredBreaks: required, otherBreaks: count - required, cost, terms };
}

/** The price of a break that is not required, where it has one. */
export function priceOfBreak({ problem: { options } }: Terrain): number | undefined {
  return options.strict ? undefined : options.breakPrice;
}

/** The breaks that have no price: those of required rules, and without a `breakPrice` all the others. */
export function unpricedBreaks(terrain: Terrain, { requiredBreaks, otherBreaks }: Verdict): number {
  return requiredBreaks + (priceOfBreak(terrain) === undefined ? otherBreaks : 0);
}

/** Negative if the first breaks the rules less, leaving aside breaks that have a price. */
export function compareFaults(terrain: Terrain, a: Verdict, b: Verdict): number {
  return (
    a.cramped.length - b.cramped.length ||
    a.clashes.length - b.clashes.length ||
    a.requiredBreaks - b.requiredBreaks ||
    unpricedBreaks(terrain, a) - unpricedBreaks(terrain, b)
  );
}

export function isBetter(terrain: Terrain, a: Verdict, b: Verdict): boolean {
  const breaks = (priceOfBreak(terrain) ?? 0) * (a.otherBreaks - b.otherBreaks);
  return (compareFaults(terrain, a, b) || a.cost - b.cost + breaks) < 0;
}

/** How often a leader runs through an obstacle. */
export function strikesIn(terrain: Terrain, { placements }: Verdict): number {
  return placements.reduce((sum, placement) => sum + struckBy(terrain, placement).length, 0);
}

/** The labels that overlap, and the pairs that clash. */
export function tanglesIn({ cramped, clashes }: Verdict): number {
  return cramped.length + clashes.length;
}

/** Whether nothing is left to mend but the cost. */
export function isFaultless(terrain: Terrain, verdict: Verdict): boolean {
  return tanglesIn(verdict) + unpricedBreaks(terrain, verdict) === 0;
}
