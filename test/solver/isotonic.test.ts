import fc from "fast-check";
import { expect, it } from "vitest";
import { IsotonicFit } from "../../src/search/common/isotonic.js";
import { forAll, times } from "./helpers.js";

const value = fc.integer({ min: -12, max: 12 });

/** Tries every value for every place. */
function cheapest(costs, least, most) {
  let row = times(most - least + 1, () => 0);
  for (const costOf of costs) row = row.map((_, i) => Math.min(...row.slice(0, i + 1)) + costOf(least + i));
  return Math.min(...row);
}

it("prices blended targets between any floor and ceiling", () => {
  const blend = fc.tuple(value, value, fc.constantFrom(0, 0.25, 0.7));
  forAll(fc.tuple(fc.array(blend, { maxLength: 9 }), value, fc.nat(25)), 300, ([blends, least, range]) => {
    const fit = new IsotonicFit();
    for (const each of blends) fit.add(...each);
    const costs = blends.map(
      ([a, b, share]) =>
        (z) =>
          (1 - share) * Math.abs(z - a) + share * Math.abs(z - b),
    );
    expect(fit.cost(least, least + range)).toBeCloseTo(cheapest(costs, least, least + range), 8);
  });
});

it("finds the nearest non-decreasing values", () => {
  forAll(fc.array(value, { maxLength: 12 }), 200, (targets) => {
    const values = IsotonicFit.of(targets);
    expect(values).toEqual(values.toSorted((a, b) => a - b));
    const cost = values.reduce((sum, z, i) => sum + Math.abs(z - targets[i]), 0);
    expect(cost).toBe(
      cheapest(
        targets.map((target) => (z) => Math.abs(z - target)),
        -12,
        12,
      ),
    );
  });
});
