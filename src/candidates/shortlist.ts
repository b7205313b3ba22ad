// The places that a label would like best if it were alone. Over a detailed picture they lie in narrow gaps between its
// lines, which random moves seldom hit.
import { levelOf } from "../instance/aspect.js";
import type { IndexedSite } from "../instance/instance.js";
import { ANY, type Placer } from "./on-side.js";
import type { Placement } from "./placement.js";
import type { Terrain } from "./terrain.js";

/** In ems: how far from level each side is swept, and in what steps. */
const REACH = 14;
const STEP = 0.5;
const LENGTH = 16;

/** The cheapest first. Each is the best of its stretch of a side, so that they differ. */
export function shortlistOf({ em }: Terrain, placer: Placer, site: IndexedSite): Placement[] {
  const best: Placement[] = [];
  for (const side of site.sides) {
    const level = levelOf(site.aspects[side.index], !!site.given.spanTo);
    const swept: (Placement | null)[] = [];
    for (let aside = -REACH; aside <= REACH; aside += STEP)
      swept.push(placer.place(site, side, level + aside * em, ANY));
    const costAt = (at: number): number => swept[at]?.cost ?? Infinity;
    swept.forEach((placement, at) => {
      if (placement && placement.cost < costAt(at - 1) && placement.cost <= costAt(at + 1)) best.push(placement);
    });
  }
  return best.sort((a, b) => a.cost - b.cost).slice(0, LENGTH);
}
