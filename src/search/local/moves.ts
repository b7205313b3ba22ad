import type { IndexedSite, Instance } from "../../instance/instance.js";
import type { Random } from "../common/random.js";
import type { Ordering, Solution } from "./solution.js";

/** A small random change to a solution's ordering, most often where it has a clash or a break. */
export function neighbour({ sites, sides }: Instance, solution: Solution, random: Random): Ordering {
  const ordering = solution.ordering.map((order) => [...order]);
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)];
  const sideOf = (site: IndexedSite): number => (ordering[0].includes(site) ? 0 : 1);
  const placeOf = (site: IndexedSite): number => ordering[sideOf(site)].indexOf(site);
  const mayStand = (site: IndexedSite, side: number): boolean => site.sides.includes(sides[side]);
  const insert = (some: readonly IndexedSite[], side: number, place: (order: IndexedSite[]) => number): void => {
    const movers = some.filter((site) => mayStand(site, side));
    for (const site of movers) ordering[sideOf(site)].splice(placeOf(site), 1);
    ordering[side].splice(Math.max(0, place(ordering[side])), 0, ...movers);
  };

  const troubles =
    solution.clashes.length > 0 && (solution.strays.length === 0 || random(4) > 0) ? solution.clashes : solution.strays;
  const pair = troubles.length > 0 && random(4) > 0 ? pick(troubles) : [pick(sites), pick(sites)];
  const first = random(2);
  const [mover, partner] = [pair[first], pair[1 - first]];
  const [side, place] = [sideOf(mover), placeOf(mover)];
  const group = mover.groups.length > 0 && random(3) === 0 ? pick(mover.groups) : null;
  const movers = group ? ordering.flat().filter(({ groups }) => groups.includes(group)) : [mover];

  switch (random(sides.length > 1 ? 5 : 4)) {
    case 0: {
      const [otherSide, otherPlace] = [sideOf(partner), placeOf(partner)];
      if (!mayStand(mover, otherSide) || !mayStand(partner, side)) break;
      ordering[side][place] = partner;
      ordering[otherSide][otherPlace] = mover;
      break;
    }
    case 1:
      insert(movers, sideOf(partner), (order) => order.indexOf(partner) + random(2));
      break;
    case 2:
      insert(movers, side, () => place + random(7) - 3);
      break;
    case 3:
      insert(movers, side, (order) => random(order.length + 1));
      break;
    default: {
      const level = solution.labeling[1 - side].filter(({ port }) => port < mover.along).length;
      insert(movers, 1 - side, () => level + random(3) - 1);
    }
  }
  return ordering;
}
