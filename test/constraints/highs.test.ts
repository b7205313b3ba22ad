import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { solveWithHighs } from "../../bench/rivals/highs.js";
import { solve, type Problem } from "../../src/index.js";
import { problems, TWO_SIDES, type Family } from "../support/arbitraries.js";
import { measure, rank } from "../support/measure.js";
import { validate } from "../support/validate.js";

/** Returns whether a layout exists. */
function expectAgreement(problem: Problem): boolean {
  const layout = solve(problem);
  const seen = validate(problem, layout);
  const { labels } = solveWithHighs(problem, layout.overhang);
  const context = JSON.stringify(problem);
  if (labels) {
    expect(layout.status, context).toBe(seen.breaks > 0 ? "relaxed" : "optimal");
    expect(seen.clashes, context).toEqual([]);
    expect(layout.proven, context).toBe(true);
    expect(rank(problem, seen), context).toEqual(rank(problem, measure(problem, labels)));
  } else {
    expect(layout.status, context).toBe(seen.clashes.length > 0 ? "relaxed" : "infeasible");
  }
  return labels !== undefined;
}

describe("on two sides with six to ten sites, solve proves what HiGHS proves", () => {
  it.each<[string, Family]>([
    ["strict, sliding", { ports: "sliding", options: { strict: true } }],
    ["strict, on candidates", { ports: "candidates", options: { strict: true } }],
    ["with the fewest breaks", { ports: "sliding", options: { strict: false } }],
    ["with ten sites and ample room", { minSites: 10, ports: "sliding", options: { clearance: 1, overhang: "auto" } }],
  ])("%s", (_, family) => {
    const sample = fc.sample(problems({ minSites: 6, maxSites: 10, sides: TWO_SIDES, ...family }), {
      seed: 1,
      numRuns: 12,
    });
    expect(sample.filter(expectAgreement).length).toBeGreaterThan(2);
  });
});
