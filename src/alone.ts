// Each label where it would stand if it were the only one. That is no layout, but hardly any layout costs less.
import { Placer } from "./candidates/on-side.js";
import { terrainOf } from "./candidates/terrain.js";
import { ownCost } from "./cost/own.js";
import type { Terms } from "./cost/terms.js";
import { instanceOf } from "./instance/instance-of.js";
import type { Problem } from "./problem/types.js";
import { validate } from "./problem/validate.js";
import { choicesFor } from "./search/anneal/greedy.js";

/** What the labels would cost there, by cause. One that has room nowhere adds nothing. */
export function costsAlone(problem: Problem): Terms {
  const terrain = terrainOf(instanceOf(validate(problem)));
  const placer = new Placer(terrain, [], (placement) => ownCost(terrain, placement));
  const terms: Terms = {};
  for (const site of terrain.sites) {
    const best = site.fixed ? placer.placeFixed(site, site.fixed) : choicesFor(terrain, placer, site).at(0);
    if (best) ownCost(terrain, best, terms);
  }
  return terms;
}
