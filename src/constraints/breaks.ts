// Which groups and orders the order of the labels breaks.
import { idsOf, type Columns, type IndexedSite, type Instance } from "../instance/instance.js";
import { forEachPair } from "../problem/orders.js";

export interface Breaks {
  count: number;
  /** Those of them that are breaks of required rules. */
  required: number;
  /** The count, with each required break at its full weight. */
  weight: number;
  /** Pairs of labels that should stand together, or the other way round. */
  strays: [IndexedSite, IndexedSite][];
}

export function breaksOf(instance: Instance, columns: Columns): Breaks {
  const breaks: Breaks = { count: 0, required: 0, weight: 0, strays: [] };
  if (instance.bindings === 0) return breaks;
  const { place, isOutOfOrder } = placesOf(instance, columns);
  const charge = (weight: number, a: IndexedSite, b: IndexedSite): void => {
    breaks.count++;
    if (weight === instance.requiredWeight) breaks.required++;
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

/** The problem's own groups and orders that do not hold, each with the ids of the labels concerned. */
export function brokenRules(
  instance: Instance,
  columns: Columns,
): { kind: "group" | "order"; index: number; sites: string[] }[] {
  const { place, isOutOfOrder } = placesOf(instance, columns);
  const groups = instance.groups.flatMap(({ index, members }) => {
    const places = members.map((site) => place[site.index]);
    const isWhole = Math.max(...places) - Math.min(...places) < members.length;
    return isWhole ? [] : { kind: "group" as const, index, sites: idsOf(members) };
  });
  const orders = instance.problem.orders.flatMap((order, index) => {
    const reversed = new Set<IndexedSite>();
    forEachPair(order, instance.siteOf, (before, after) => {
      if (isOutOfOrder(before, after)) reversed.add(before).add(after);
    });
    return reversed.size === 0 ? [] : { kind: "order" as const, index, sites: idsOf(reversed) };
  });
  return [...groups, ...orders];
}

/** Numbers the labels down one side after another, with a gap between sides. A site without a leader is NaN. */
function placesOf(
  instance: Instance,
  columns: Columns,
): { place: number[]; isOutOfOrder: (a: IndexedSite, b: IndexedSite) => boolean } {
  const perSide = instance.sites.length + 1;
  const place = instance.sites.map(() => NaN);
  columns.forEach((column, side) => column.forEach(({ site }, i) => (place[site.index] = side * perSide + i)));
  const sideOf = ({ index }: IndexedSite): number => Math.floor(place[index] / perSide);
  const bindsAcross = instance.problem.options.ordersAcrossSides === "break";
  const isOutOfOrder = (before: IndexedSite, after: IndexedSite): boolean =>
    sideOf(before) === sideOf(after)
      ? place[before.index] > place[after.index]
      : bindsAcross && place[before.index] + place[after.index] >= 0;
  return { place, isOutOfOrder };
}
