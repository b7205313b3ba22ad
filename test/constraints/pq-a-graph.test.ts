import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { consistentOrder } from "../../src/constraints/pq-a-graph.js";
import { range } from "../support/permutations.js";
import { groupsOf, isConsecutive, ordersKeeping, shuffled, stretchesOf } from "./leaf-orders.js";

type Arc = [number, number];

const arcsOf = (count: number, most: number) =>
  fc.array(fc.tuple(fc.nat(count - 1), fc.nat(count - 1)), { maxLength: most, size: "max" });
const runsForward = (order: number[], [a, b]: Arc) => order.indexOf(a) <= order.indexOf(b);

/** Groups and arcs that the given order satisfies. */
const keptBy = (order: number[]) =>
  fc.record({
    groups: stretchesOf(order, 25),
    arcs: arcsOf(order.length, 25).map((arcs) =>
      arcs.map(([a, b]): Arc => (runsForward(order, [a, b]) ? [a, b] : [b, a])),
    ),
  });

describe("consistentOrder", () => {
  it("finds an order exactly when enumeration does", () => {
    const cases = fc
      .constantFrom(1, 2, 3, 4, 5, 6, 6, 7)
      .chain((n) => fc.tuple(fc.constant(n), groupsOf(n), arcsOf(n, 5)));
    let refusedForArcs = 0;
    fc.assert(
      fc.property(cases, ([count, groups, arcs]) => {
        const grouped = ordersKeeping(count, groups);
        const sound = grouped.filter((order) => arcs.every((arc) => runsForward(order, arc)));
        const found = consistentOrder(count, groups, arcs);
        if (sound.length > 0) expect(sound.map(String)).toContain(String(found));
        else expect(found).toBeUndefined();
        if (!found && grouped.length > 0) refusedForArcs++;
      }),
      { seed: 3, numRuns: 1000 },
    );
    expect(refusedForArcs).toBeGreaterThan(50);
  });

  it("satisfies constraints that were read off a hidden order of 40 leaves", () => {
    fc.assert(
      fc.property(shuffled(40).chain(keptBy), ({ groups, arcs }) => {
        const order = consistentOrder(40, groups, arcs)!;
        expect([...order].sort((a, b) => a - b)).toEqual(range(40));
        expect(groups.filter((group) => !isConsecutive(order, group))).toEqual([]);
        expect(arcs.filter((arc) => !runsForward(order, arc))).toEqual([]);
      }),
      { seed: 4, numRuns: 300 },
    );
  });

  it("keeps the ascending order whenever that is allowed", () => {
    fc.assert(
      fc.property(keptBy(range(20)), ({ groups, arcs }) => {
        expect(consistentOrder(20, groups, arcs)).toEqual(range(20));
      }),
      { seed: 5, numRuns: 300 },
    );
  });

  it("gathers a group round the mean of its members", () => {
    expect(consistentOrder(7, [[1, 6]], [])).toEqual([0, 2, 3, 1, 6, 4, 5]);
  });

  it("holds a leaf back no longer than its arcs demand", () => {
    expect(consistentOrder(5, [], [[2, 0]])).toEqual([1, 2, 0, 3, 4]);
  });

  it("orders no leaves", () => {
    expect(consistentOrder(0, [[]], [])).toEqual([]);
  });

  it("takes 2,000 leaves nested 2,000 deep, and a group that cuts through every level", () => {
    const nested = range(1998).map((i) => range(i + 2));
    expect(consistentOrder(2000, [...nested, [0, 1999]], [[1999, 1]])).toEqual([1999, ...range(1999)]);
  });

  it("takes a chain of 2,000 overlapping pairs, which one arc turns round and two opposed arcs refute", () => {
    const chain = range(1999).map((i) => [i, i + 1]);
    const back: Arc = [700, 3];
    expect(consistentOrder(2000, chain, [back])).toEqual(range(2000).reverse());
    expect(consistentOrder(2000, chain, [back, [1500, 1501]])).toBeUndefined();
  });
});
