import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { experimentTrials } from "../../bench/problems/experiment.js";
import { solveWithPaper } from "../../bench/rivals/paper/dynamic-program.js";
import { isInPaperModel } from "../../bench/rivals/paper/instance.js";
import { solve, type Problem } from "../../src/index.js";
import { problems } from "../support/arbitraries.js";
import { bruteForce } from "../support/brute-force.js";
import { drawingFaults } from "../support/drawing-faults.js";
import { measure, rank, type Score } from "../support/measure.js";

function expectOptimum(problem: Problem, best: Score | undefined) {
  const overhang = Number(problem.options?.overhang);
  const { status, labels } = solveWithPaper(problem, overhang);
  expect(status).toBe(best ? "optimal" : "infeasible");
  if (!best) return;
  const seen = measure(problem, labels!);
  expect([...drawingFaults(problem, labels!, overhang), ...seen.clashes]).toEqual([]);
  expect(rank(problem, seen)).toEqual(rank(problem, best));
}

/**
 * Groups are runs, and orders are pairs, of one hidden sequence that is nearly the order of the sites. So they overlap
 * and nest without contradicting each other, and it is the walk of the PQ-A-graph that decides.
 */
const entangled = fc.integer({ min: 6, max: 14 }).chain((count) => {
  const each = <T>(value: fc.Arbitrary<T>) => fc.array(value, { minLength: count, maxLength: count });
  const run = fc.tuple(fc.nat(count - 2), fc.integer({ min: 2, max: 5 }));
  return fc
    .record({
      xs: fc.uniqueArray(fc.nat(99), { minLength: count, maxLength: count }),
      shifts: each(fc.nat(90)),
      heights: each(fc.constantFrom(8, 10, 18)),
      runs: fc.array(run, { maxLength: 6 }),
      pairs: fc.array(run, { maxLength: 4 }),
    })
    .map(({ xs, shifts, heights, runs, pairs }): Problem => {
      const sites = xs.map((x, i) => ({
        id: `s${i}`,
        x,
        y: 20 * i + shifts[i],
        label: { width: 9, height: heights[i] },
      }));
      const ids = sites.map(({ id }) => id);
      const candidates = { right: Array.from({ length: 2 * count + 9 }, (_, i) => 10 * i) };
      return {
        frame: { x: 0, y: 0, width: 100, height: 20 * count + 90 },
        sites,
        groups: runs.map(([from, length]) => ({ sites: ids.slice(from, from + length) })),
        orders: pairs.map(([from, length]) => [ids[from], ids[Math.min(count - 1, from + length - 1)]]),
        options: { leader: "elbow", strict: true, gap: 0, clearance: 1, overhang: 0, candidates },
      };
    });
});

describe("the paper's dynamic program", () => {
  it("has the optimum of brute force on every problem that it is entered for", () => {
    const family = problems({ ports: "candidates", headings: false, options: { strict: true } });
    const entered = fc.sample(family, { seed: 1, numRuns: 1500 }).filter(isInPaperModel);
    expect(entered.filter(({ sites }) => sites.length > 2).length).toBeGreaterThan(50);
    for (const problem of entered) expectOptimum(problem, bruteForce(problem));
  });

  it("agrees with our search where groups overlap and orders run between them", () => {
    const statuses = fc.sample(fc.noBias(entangled), { seed: 2, numRuns: 300 }).map((problem) => {
      const layout = solve(problem);
      expect(isInPaperModel(problem)).toBe(true);
      expectOptimum(problem, layout.status === "infeasible" ? undefined : measure(problem, layout.labels));
      return layout.status;
    });
    for (const status of ["optimal", "infeasible"]) {
      expect(statuses.filter((own) => own === status).length).toBeGreaterThan(50);
    }
  });
});

describe("the paper's experiment", () => {
  it("has the paper's grid, and every instance is in its model", () => {
    const trials = experimentTrials();
    expect(new Set(trials.map(({ name }) => name)).size).toBe(3 * 8 * 3 * 4);
    for (const { name, size, dataset, problem } of trials) {
      const candidates = problem.options!.candidates!.right!;
      const everyTenPixels = { AT: 71, DE: 128, IT: 130 }[name.slice(0, 2)];
      const leastApart = Math.min(...candidates.slice(1).map((y, i) => y - candidates[i]));
      expect(isInPaperModel(problem)).toBe(true);
      expect(problem.sites).toHaveLength(size);
      expect(candidates).toHaveLength({ "2x": 2 * size, "90": 90, "10px": everyTenPixels! }[dataset]);
      expect(leastApart).toBeGreaterThanOrEqual(dataset === "10px" ? 10 : 20);
    }
  });
});
