import type { Anchor, Figure } from "../problem/figure.js";
import type { Random } from "../search/random.js";
import type { Draft, Lineup } from "./draft.js";

/** A small random change to a draft's lineup, most often where it has a clash or a break. */
export function neighbour({ anchors, rails }: Figure, draft: Draft, random: Random): Lineup {
  const lineup = draft.lineup.map((order) => [...order]);
  const pick = <Item>(items: readonly Item[]): Item => items[random(items.length)];
  const sideOf = (anchor: Anchor): number => (lineup[0].includes(anchor) ? 0 : 1);
  const placeOf = (anchor: Anchor): number => lineup[sideOf(anchor)].indexOf(anchor);
  const mayStand = (anchor: Anchor, side: number): boolean => anchor.rails.includes(rails[side]);
  const insert = (some: readonly Anchor[], side: number, place: (order: Anchor[]) => number): void => {
    const movers = some.filter((anchor) => mayStand(anchor, side));
    for (const anchor of movers) lineup[sideOf(anchor)].splice(placeOf(anchor), 1);
    lineup[side].splice(Math.max(0, place(lineup[side])), 0, ...movers);
  };

  const troubles =
    draft.clashes.length > 0 && (draft.strays.length === 0 || random(4) > 0) ? draft.clashes : draft.strays;
  const pair = troubles.length > 0 && random(4) > 0 ? pick(troubles) : [pick(anchors), pick(anchors)];
  const first = random(2);
  const [mover, partner] = [pair[first], pair[1 - first]];
  const [side, place] = [sideOf(mover), placeOf(mover)];
  const company = mover.groups.length > 0 && random(3) === 0 ? pick(mover.groups) : null;
  const movers = company ? lineup.flat().filter(({ groups }) => groups.includes(company)) : [mover];

  switch (random(rails.length > 1 ? 5 : 4)) {
    case 0: {
      const [otherSide, otherPlace] = [sideOf(partner), placeOf(partner)];
      if (!mayStand(mover, otherSide) || !mayStand(partner, side)) break;
      lineup[side][place] = partner;
      lineup[otherSide][otherPlace] = mover;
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
      const level = draft.seating[1 - side].filter(({ port }) => port < mover.y).length;
      insert(movers, 1 - side, () => level + random(3) - 1);
    }
  }
  return lineup;
}
