import type { IndexedSite, Instance, Labeling } from "../instance/instance.js";

export interface Breaks {
  count: number;
  /** The count, with each required break at its full weight. */
  weight: number;
  /** Pairs of labels that should stand together, or the other way round. */
  strays: [IndexedSite, IndexedSite][];
}

export function breaksOf(instance: Instance, labeling: Labeling): Breaks {
  const breaks: Breaks = { count: 0, weight: 0, strays: [] };
  if (instance.bindings === 0) return breaks;
  const { place, isOutOfOrder } = placesOf(instance, labeling);
  const charge = (weight: number, a: IndexedSite, b: IndexedSite): void => {
    breaks.count++;
    breaks.weight += weight;
    breaks.strays.push([a, b]);
  };
  for (const group of instance.groups) {
    const members = group.members
      .filter(({ index }) => place[index] >= 0)
      .sort((a, b) => place[a.index] - place[b.index]);
    for (let i = 1; i < members.length; i++) {
      if (place[members[i].index] > place[members[i - 1].index] + 1) charge(group.weight, members[i - 1], members[i]);
    }
  }
  for (const site of instance.sites) {
    site.successors.forEach((after, i) => {
      if (isOutOfOrder(site, after)) charge(site.orderWeights[i], site, after);
    });
  }
  return breaks;
}

/** Numbers the labels down one side after another, with a gap between sides. A site without a leader is NaN. */
function placesOf(
  instance: Instance,
  labeling: Labeling,
): { place: number[]; isOutOfOrder: (a: IndexedSite, b: IndexedSite) => boolean } {
  const perSide = instance.sites.length + 1;
  const place = instance.sites.map(() => NaN);
  labeling.forEach((leaders, side) => leaders.forEach(({ site }, i) => (place[site.index] = side * perSide + i)));
  const sideOf = ({ index }: IndexedSite): number => Math.floor(place[index] / perSide);
  const bindsAcross = instance.problem.options.ordersAcrossSides === "break";
  const isOutOfOrder = (before: IndexedSite, after: IndexedSite): boolean =>
    sideOf(before) === sideOf(after)
      ? place[before.index] > place[after.index]
      : bindsAcross && place[before.index] + place[after.index] >= 0;
  return { place, isOutOfOrder };
}
