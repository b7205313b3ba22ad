import type { Anchor, Bond, Figure, Seating } from "../problem/figure.js";
import { forEachPair } from "../problem/orders.js";
import type { Broken } from "./types.js";

export interface Breaks {
  count: number;
  /** The count, with each required break at its full weight. */
  weight: number;
  /** Pairs of labels that should stand together, or the other way round. */
  strays: [Anchor, Anchor][];
  bonds: Bond[];
}

export function breaksOf(figure: Figure, seating: Seating): Breaks {
  const breaks: Breaks = { count: 0, weight: 0, strays: [], bonds: [] };
  if (figure.bindings === 0) return breaks;
  const { place, isReversed } = placesOf(figure, seating);
  const charge = (weight: number, a: Anchor, b: Anchor): void => {
    breaks.count++;
    breaks.weight += weight;
    breaks.strays.push([a, b]);
  };
  for (const bond of figure.bonds) {
    const members = bond.members
      .filter(({ index }) => place[index] >= 0)
      .sort((a, b) => place[a.index] - place[b.index]);
    const before = breaks.count;
    for (let i = 1; i < members.length; i++) {
      if (place[members[i].index] > place[members[i - 1].index] + 1) charge(bond.weight, members[i - 1], members[i]);
    }
    if (breaks.count > before) breaks.bonds.push(bond);
  }
  for (const anchor of figure.anchors) {
    anchor.successors.forEach((after, i) => {
      if (isReversed(anchor, after)) charge(anchor.orderWeights[i], anchor, after);
    });
  }
  return breaks;
}

/** The problem's own groups and orders that do not hold. */
export function brokenConstraints(figure: Figure, seating: Seating, { bonds }: Breaks): Broken[] {
  const ids = (anchors: Iterable<Anchor>): string[] => [...anchors].map(({ id }) => id);
  const broken = bonds.map(({ index, members }): Broken => ({ kind: "group", index, sites: ids(members) }));
  const { isReversed } = placesOf(figure, seating);
  figure.problem.orders.forEach((order, index) => {
    const reversed = new Set<Anchor>();
    forEachPair(order, figure.anchorOf, (before, after) => {
      if (isReversed(before, after)) reversed.add(before).add(after);
    });
    if (reversed.size > 0) broken.push({ kind: "order", index, sites: ids(reversed) });
  });
  return broken;
}

/** Numbers the labels down one rail and then the other, with a gap between the two. An anchor without a seat is NaN. */
function placesOf(
  figure: Figure,
  seating: Seating,
): { place: number[]; isReversed: (a: Anchor, b: Anchor) => boolean } {
  const second = figure.anchors.length + 1;
  const place = figure.anchors.map(() => NaN);
  seating.forEach((seats, rail) => seats.forEach(({ anchor }, i) => (place[anchor.index] = rail * second + i)));
  const isReversed = (before: Anchor, after: Anchor): boolean =>
    place[before.index] > place[after.index] && place[before.index] < second === place[after.index] < second;
  return { place, isReversed };
}
