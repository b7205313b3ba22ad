// A whole labeling, measured afresh, so that nothing that is reported rests on the search's running sums.
import { CLASH, contactOf, OVERLAP, reachOf } from "./contact.js";
import { rowCost, runCost } from "./cost.js";
import { isCramped } from "./configuration.js";
import type { Placement } from "./placement.js";
import { gapBetween } from "../../geometry/plane.js";
import { RELATION, type Label, type Scene } from "./scene.js";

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

export function sidesOf({ sides }: Scene, placements: readonly Placement[]): Placement[][] {
  return sides.map((side) => placements.filter((each) => each.side === side).sort((a, b) => a.port - b.port));
}

export function verdictOn(scene: Scene, placements: readonly Placement[]): Verdict {
  const cramped: Label[] = [];
  const clashes: [Label, Label][] = [];
  const breaks = { required: 0, other: 0 };
  let cost = 0;
  const reach = reachOf(scene);
  for (const a of placements) {
    cost += a.cost;
    for (let j = 0; j < a.label.index; j++) {
      const b = placements[j];
      const contact = gapBetween(a.bounds, b.bounds) < reach ? contactOf(scene, a, b) : 0;
      if (contact === OVERLAP) cramped.push(b.label, a.label);
      else if (contact === CLASH) clashes.push([b.label, a.label]);
      else cost += contact;
    }
    for (const { index } of a.label.related) {
      const b = placements[index];
      const relation = scene.relations[a.label.index * placements.length + index];
      cost += rowCost(scene, a, b, relation);
      if (a.side !== b.side || a.port <= b.port) continue;
      if (relation & RELATION.mustPrecede) breaks.required++;
      else if (relation & RELATION.precedes) breaks.other++;
    }
  }
  for (const { members, required } of scene.groups) breaks[required ? "required" : "other"] += members.length - 1;
  for (const list of sidesOf(scene, placements)) {
    list.forEach((placement, i) => {
      const before = list[i - 1] ?? null;
      if (isCramped(scene, before, placement)) cramped.push(placement.label);
      if (!before) return;
      cost += runCost(scene, list[i - 2] ?? null, before, placement);
      for (const group of placement.label.groups) {
        if (before.label.groups.includes(group)) breaks[group.required ? "required" : "other"]--;
      }
    });
  }
  return { placements, cramped, clashes, requiredBreaks: breaks.required, otherBreaks: breaks.other, cost };
}

/** The price of a break that is not required, where it has one. */
export function priceOfBreak({ problem: { options } }: Scene): number | undefined {
  return options.strict ? undefined : options.breakPrice;
}

/** Negative if the first breaks the rules less, leaving aside breaks that have a price. */
function compareFaults(scene: Scene, a: Verdict, b: Verdict): number {
  return (
    a.cramped.length - b.cramped.length ||
    a.clashes.length - b.clashes.length ||
    a.requiredBreaks - b.requiredBreaks ||
    (priceOfBreak(scene) === undefined ? a.otherBreaks - b.otherBreaks : 0)
  );
}

export function isBetter(scene: Scene, a: Verdict, b: Verdict): boolean {
  const breaks = (priceOfBreak(scene) ?? 0) * (a.otherBreaks - b.otherBreaks);
  return (compareFaults(scene, a, b) || a.cost - b.cost + breaks) < 0;
}

/** Whether nothing is left to mend but the cost. */
export function isFaultless(scene: Scene, { cramped, clashes, requiredBreaks, otherBreaks }: Verdict): boolean {
  return cramped.length + clashes.length + requiredBreaks + (priceOfBreak(scene) === undefined ? otherBreaks : 0) === 0;
}
