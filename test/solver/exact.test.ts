import { describe, expect, it } from "vitest";
import { solve } from "../../src/index.js";
import { ONE_SIDE, problems, TWO_SIDES } from "../support/arbitraries.js";
import { bruteForce } from "../support/brute-force.js";
import { rank } from "../support/measure.js";
import { validate } from "../support/validate.js";
import { forAll } from "./helpers.js";

function agreesWithBruteForce(problem) {
  const layout = solve(problem);
  const seen = validate(problem, layout);
  const best = bruteForce(problem, layout.overhang);
  if (best) {
    expect(layout).toMatchObject({ status: best.breaks > 0 ? "relaxed" : "optimal", proven: true, clashes: [] });
    expect(rank(problem, seen)).toEqual(rank(problem, best));
  } else if (layout.status !== "infeasible") {
    expect(problem.options.strict).toBe(false);
    expect(layout.clashes).not.toEqual([]);
  }
}

describe("elbow leaders match brute force", () => {
  it.each(["sliding", "candidates"])("on one side, with %s ports", (ports) => {
    forAll(problems({ sides: ONE_SIDE, ports, minSites: 2 }), 400, agreesWithBruteForce);
  });

  it("on one side, with six free-moving labels", () => {
    forAll(problems({ sides: ONE_SIDE, pins: false, minSites: 6, maxSites: 6 }), 80, agreesWithBruteForce);
  });

  it.each(["sliding", "candidates"])("on two sides, with %s ports", (ports) => {
    forAll(problems({ sides: TWO_SIDES, ports, minSites: 2 }), 150, agreesWithBruteForce);
  });

  it("on two sides, where an order across them is a break", () => {
    forAll(
      problems({ sides: TWO_SIDES, minSites: 2, options: { ordersAcrossSides: "break" } }),
      150,
      agreesWithBruteForce,
    );
  });

  it("with an automatic overhang", () => {
    forAll(problems({ maxSites: 4, options: { overhang: "auto" } }), 100, agreesWithBruteForce);
  });
});

it("always ends in a proof on two sides with up to ten sites", () => {
  forAll(problems({ sides: TWO_SIDES, minSites: 9, maxSites: 10, options: { strict: true } }), 60, (problem) => {
    const layout = solve(problem);
    validate(problem, layout);
    expect(["optimal", "infeasible"]).toContain(layout.status);
  });
});
