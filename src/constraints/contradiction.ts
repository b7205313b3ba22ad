// Whether groups, orders and pins exclude each other wherever the sites are.
import type { IndexedSite, Instance } from "../instance/instance.js";
import { consistentOrder } from "./pq-a-graph.js";

export function contradicts(instance: Instance): boolean {
  return contradictionsIn(instance) > 0;
}

/** How many separate sets of sites have a contradiction. Any layout has at least so many breaks. */
export function contradictionsIn(instance: Instance): number {
  // Groups that share no label, with no order or pin, can stand anywhere.
  const isLoose = ({ groups, successors, pin, sides }: IndexedSite): boolean =>
    groups.length < 2 && successors.length === 0 && pin === null && sides.length === instance.sides.length;
  if (instance.bindings === 0 || instance.sites.every(isLoose)) return 0;
  const components = instance.sides.length === 1 ? [instance.sites] : componentsOf(instance);
  return components.filter((component) => isTorn(component) || !consistentOrdering(instance, component)).length;
}

/** An order of the sites of one side in which their groups, orders and pins hold. It keeps the given one where it can. */
export function consistentOrdering(
  { sites, groups }: Instance,
  side: readonly IndexedSite[],
): IndexedSite[] | undefined {
  const leaves = sites.map(() => -1);
  side.forEach(({ index }, leaf) => (leaves[index] = leaf));
  const present = groups.map(({ members }) => members.map(({ index }) => leaves[index]).filter((leaf) => leaf >= 0));
  const arcs: [number, number][] = [];
  side.forEach(({ successors }, leaf) => {
    for (const { index } of successors) if (leaves[index] >= 0) arcs.push([leaf, leaves[index]]);
  });
  const pinned = side.filter(({ pin }) => pin !== null).sort((a, b) => a.pin! - b.pin!);
  // Labels in different rows may be pinned level with each other, which puts neither first.
  for (let i = 1; i < pinned.length; i++)
    if (pinned[i - 1].pin !== pinned[i].pin) arcs.push([leaves[pinned[i - 1].index], leaves[pinned[i].index]]);
  const binding = present.filter((group) => group.length > 1);
  return consistentOrder(side.length, binding, arcs)?.map((leaf) => side[leaf]);
}

/** Sets of sites that must share a side, through ties or pins. Between two of them no order need bind. */
function componentsOf({ sites, sides, ties }: Instance): IndexedSite[][] {
  const tiesOf = sites.map((): (readonly IndexedSite[])[] => []);
  for (const tie of ties) for (const { index } of tie) tiesOf[index].push(tie);
  const pinned = sides.map((side) => sites.filter((site) => site.sides.length === 1 && site.sides[0] === side));
  const seen = new Set<IndexedSite>();
  const components: IndexedSite[][] = [];
  for (const seed of [...pinned, ...sites.map((site) => [site])]) {
    const component = new Set(seed.filter((site) => !seen.has(site)));
    const followed = new Set<readonly IndexedSite[]>();
    for (const site of component) {
      seen.add(site);
      for (const tie of tiesOf[site.index])
        if (!followed.has(tie) && followed.add(tie)) tie.forEach((member) => component.add(member));
    }
    if (component.size > 1) components.push([...component]);
  }
  return components;
}

function isTorn(component: readonly IndexedSite[]): boolean {
  return new Set(component.filter(({ sides }) => sides.length === 1).map(({ sides }) => sides[0])).size > 1;
}
