// What ties two labels to each other, beside being in a group: an order, or the way that their sites stand.
import { norm } from "../geometry/plane.js";
import { siteRows } from "../geometry/site-rows.js";
import { standsInLine, type IndexedSite, type Instance } from "../instance/instance.js";

/** Bits of `Relations.between`, each said of a first site and a second. */
export const RELATION = {
  precedes: 1,
  mustPrecede: 2,
  aboveInColumn: 4,
  leftInRow: 8,
  inBunch: 16,
  prefers: 32,
  any: 64,
};

/** Sites less than this many ems apart are told apart only by the order of their leaders. */
const BUNCHED = 0.5;

/** A preferred order ties each label to so many of the next, so that it holds though one of them stands elsewhere. */
const LOOK_AHEAD = 3;

export interface Relations {
  /** At `first.index * sites.length + second.index`. */
  readonly relations: Uint8Array;
  /** By the index of a site: those that it has any relation to. */
  readonly related: readonly (readonly IndexedSite[])[];
  /** By the index of a site: the others that lie on its very point. */
  readonly twins: readonly (readonly IndexedSite[])[];
}

/** It also tells each site's aspects of the rows that it stands in. */
export function relationsOf({ problem, sites, siteOf, sides, requiredWeight }: Instance, em: number): Relations {
  const relations = new Uint8Array(sites.length ** 2);
  const related = sites.map((): IndexedSite[] => []);
  const note = (first: IndexedSite, second: IndexedSite, relation: number): void => {
    if (first === second || !standsInLine(first) || !standsInLine(second)) return;
    const at = first.index * sites.length + second.index;
    if (relations[at] === 0) {
      related[first.index].push(second);
      related[second.index].push(first);
    }
    relations[at] |= relation | RELATION.any;
    relations[second.index * sites.length + first.index] |= RELATION.any;
  };
  for (const site of sites) {
    site.successors.forEach((after, i) =>
      note(site, after, site.orderWeights[i] === requiredWeight ? RELATION.mustPrecede : RELATION.precedes),
    );
    const next = sites.find(({ index, x, y }) => index > site.index && norm(x - site.x, y - site.y) < BUNCHED * em);
    if (next) note(site, next, RELATION.inBunch);
  }
  for (const ids of problem.preferredOrders ?? []) {
    ids.forEach((id, at) => {
      for (const later of ids.slice(at + 1, at + 1 + LOOK_AHEAD)) note(siteOf(id), siteOf(later), RELATION.prefers);
    });
  }
  for (const upright of [true, false]) {
    for (const row of siteRows(sites, upright ? "y" : "x", upright ? "x" : "y", em)) {
      row.forEach((site, at) => {
        if (at > 0) note(row[at - 1], site, upright ? RELATION.aboveInColumn : RELATION.leftInRow);
        for (const { index } of sides.filter((side) => side.upright === upright)) {
          site.aspects[index].rowBefore = at;
          site.aspects[index].rowAfter = row.length - 1 - at;
        }
      });
    }
  }
  const twins = sites.map((site) =>
    sites.filter((other) => other !== site && other.x === site.x && other.y === site.y),
  );
  return { relations, related, twins };
}
