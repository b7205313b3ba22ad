// Whether groups, orders and pins exclude each other wherever the anchors are.
import type { Anchor, Figure } from "../problem/figure.js";
import { consistentOrder } from "./pq-a-graph.js";

export function contradicts(figure: Figure): boolean {
  // Groups that share no label, with no order or pin, can stand anywhere.
  const isLoose = ({ groups, successors, pin, rails }: Anchor): boolean =>
    groups.length < 2 && successors.length === 0 && pin === null && rails.length === figure.rails.length;
  if (figure.bindings === 0 || figure.anchors.every(isLoose)) return false;
  const companies = figure.rails.length === 1 ? [figure.anchors] : companiesOf(figure);
  return companies.some((company) => isTorn(company) || !consistentLineup(figure, company));
}

/** An order of the anchors of one side in which their groups, orders and pins hold. It keeps the given one where it can. */
export function consistentLineup({ anchors, bonds }: Figure, side: readonly Anchor[]): Anchor[] | undefined {
  const leaves = anchors.map(() => -1);
  side.forEach(({ index }, leaf) => (leaves[index] = leaf));
  const groups = bonds.map(({ members }) => members.map(({ index }) => leaves[index]).filter((leaf) => leaf >= 0));
  const arcs: [number, number][] = [];
  side.forEach(({ successors }, leaf) => {
    for (const { index } of successors) if (leaves[index] >= 0) arcs.push([leaf, leaves[index]]);
  });
  const pinned = side.filter(({ pin }) => pin !== null).sort((a, b) => a.pin! - b.pin!);
  for (let i = 1; i < pinned.length; i++) arcs.push([leaves[pinned[i - 1].index], leaves[pinned[i].index]]);
  const binding = groups.filter((group) => group.length > 1);
  return consistentOrder(side.length, binding, arcs)?.map((leaf) => side[leaf]);
}

/** Sets of anchors that must share a side, through groups or pins. Between two of them no order need bind. */
function companiesOf({ anchors, rails }: Figure): Anchor[][] {
  const pinned = rails.map((rail) => anchors.filter((anchor) => anchor.rails.length === 1 && anchor.rails[0] === rail));
  const seen = new Set<Anchor>();
  const companies: Anchor[][] = [];
  for (const seed of [...pinned, ...anchors.map((anchor) => [anchor])]) {
    const company = new Set(seed.filter((anchor) => !seen.has(anchor)));
    const bonds = new Set<object>();
    for (const anchor of company) {
      seen.add(anchor);
      for (const bond of anchor.groups)
        if (!bonds.has(bond) && bonds.add(bond)) bond.members.forEach((member) => company.add(member));
    }
    if (company.size > 1) companies.push([...company]);
  }
  return companies;
}

function isTorn(company: readonly Anchor[]): boolean {
  return new Set(company.filter(({ rails }) => rails.length === 1).map(({ rails }) => rails[0])).size > 1;
}
