import fc from "fast-check";
import { permutations, range } from "../support/permutations.js";

const ORDERS = range(8).map((count) => permutations(range(count)));

export function isConsecutive(order: readonly number[], group: readonly number[]): boolean {
  const places = [...new Set(group)].map((leaf) => order.indexOf(leaf));
  return places.length === 0 || Math.max(...places) - Math.min(...places) === places.length - 1;
}

/** By enumeration, the orders of up to seven leaves in which each group is consecutive. */
export function ordersKeeping(count: number, groups: readonly number[][]): number[][] {
  return ORDERS[count].filter((order) => groups.every((group) => isConsecutive(order, group)));
}

/** Stretches of one order. They overlap freely and never contradict each other. */
export function stretchesOf(order: readonly number[], most: number): fc.Arbitrary<number[][]> {
  const place = fc.nat(order.length);
  const stretch = fc.tuple(place, place).map(([a, b]) => order.slice(Math.min(a, b), Math.max(a, b)));
  return fc.array(stretch, { maxLength: most, size: "max" });
}

export function shuffled(count: number): fc.Arbitrary<number[]> {
  return fc.shuffledSubarray(range(count), { minLength: count });
}

/** Random groups soon contradict each other, so stretches build a rich tree first and a few random ones follow. */
export function groupsOf(count: number): fc.Arbitrary<number[][]> {
  const wild = fc.array(fc.array(fc.nat(count - 1), { maxLength: count }), { maxLength: 2 });
  const tame = shuffled(count).chain((order) => stretchesOf(order, 6));
  return fc.tuple(tame, wild).map((lists) => lists.flat());
}
