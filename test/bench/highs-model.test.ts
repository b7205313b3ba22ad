import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { solveWithHighs } from "../../bench/rivals/highs.js";
import type { Problem } from "../../src/index.js";
import { problems } from "../support/arbitraries.js";
import { bruteForce } from "../support/brute-force.js";
import { drawingFaults } from "../support/drawing-faults.js";
import { measure, rank } from "../support/measure.js";

function expectAgreement(problem: Problem) {
  const overhang = Number(problem.options?.overhang);
  const best = bruteForce(problem);
  const { status, labels } = solveWithHighs(problem, overhang);
  expect(status).toBe(best ? "optimal" : "infeasible");
  if (!best) return;
  const seen = measure(problem, labels!);
  expect([...drawingFaults(problem, labels!, overhang), ...seen.clashes]).toEqual([]);
  expect(rank(problem, seen)).toEqual(rank(problem, best));
}

describe("the mixed-integer model", () => {
  it("has the optimum of brute force", () => {
    fc.assert(fc.property(problems({ maxSites: 4 }), expectAgreement), { seed: 1, numRuns: 120 });
  });

  it("has it too when one side slides and the other has candidates", () => {
    const mixed = problems({ maxSites: 4, sides: [["left", "right"]], ports: "candidates" }).map((problem) => {
      const candidates = { left: problem.options?.candidates?.left };
      return { ...problem, options: { ...problem.options, candidates } };
    });
    fc.assert(fc.property(mixed, expectAgreement), { seed: 2, numRuns: 30 });
  });
});
