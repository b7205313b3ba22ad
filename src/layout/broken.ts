import { forEachPair } from "../problem/orders.js";
import type { ValidProblem } from "../problem/validate.js";
import type { Broken } from "./types.js";

interface Numbered {
  readonly id: string;
  /** Members of a group are listed by this. */
  readonly index: number;
}

/** The problem's own groups and orders that do not hold, given the sites of each side in the order of their labels. */
export function brokenConstraints(problem: ValidProblem, sides: readonly (readonly Numbered[])[]): Broken[] {
  const { groups, orders, options } = problem;
  const places = new Map(sides.flatMap((sites, side) => sites.map((site, at) => [site.id, { ...site, side, at }])));
  const placeOf = (id: string): Numbered & { side: number; at: number } => places.get(id)!;
  const broken: Broken[] = [];
  groups.forEach(({ sites }, index) => {
    const ids = new Set(sites);
    const members = [...ids].map(placeOf).sort((a, b) => a.index - b.index);
    const runs = members.filter(({ side, at }) => at === 0 || !ids.has(sides[side][at - 1].id));
    if (runs.length > 1) broken.push({ kind: "group", index, sites: members.map(({ id }) => id) });
  });
  orders.forEach((order, index) => {
    const reversed = new Set<string>();
    forEachPair(order, placeOf, (before, after) => {
      const isBroken = before.side === after.side ? before.at > after.at : options.ordersAcrossSides === "break";
      if (isBroken) reversed.add(before.id).add(after.id);
    });
    if (reversed.size > 0) broken.push({ kind: "order", index, sites: [...reversed] });
  });
  return broken;
}
