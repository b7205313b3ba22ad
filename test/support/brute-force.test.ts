import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { Layout, PlacedLabel, Problem } from "../../src/index.js";
import { problems } from "./arbitraries.js";
import { bruteForce } from "./brute-force.js";
import { drawingFaults } from "./drawing-faults.js";
import { elbow } from "./geometry.js";
import { measure, rank, type Score } from "./measure.js";
import { boxAt, optionsOf, originOf, portsOf, railOf } from "./rules.js";
import { faultsOf } from "./validate.js";

const overhangOf = (problem: Problem) => Number(optionsOf(problem).overhang);

/** Every combination of ports, with no pruning at all, judged by the validator. */
function bestOfAll(problem: Problem): Score | undefined {
  const { sides, strict, objective } = optionsOf(problem);
  const drawings = problem.sites.reduce<PlacedLabel[][]>(
    (heads, site) =>
      sides.flatMap((side) => {
        const rail = railOf(problem, side);
        return portsOf(site, rail, overhangOf(problem)).flatMap((port) => {
          const leader = elbow(originOf(problem, site), rail, port);
          return heads.map((head) => [...head, { id: site.id, side, box: boxAt(site, rail, port), leader }]);
        });
      }),
    [[]],
  );
  const bend = objective === "bends" ? 1 : 0;
  return drawings
    .map((labels) => ({ labels, ...measure(problem, labels) }))
    .filter(({ clashes, breaks }) => clashes.length === 0 && !(strict && breaks > 0))
    .sort((a, b) => a.required - b.required || a.breaks - b.breaks || bend * (a.bends - b.bends) || a.length - b.length)
    .find(({ labels }) => drawingFaults(problem, labels, overhangOf(problem)).length === 0);
}

describe("brute force", () => {
  it("loses nothing by its pruning", () => {
    fc.assert(
      fc.property(problems({ maxSites: 3, ports: "candidates" }), (problem) => {
        const [pruned, plain] = [bruteForce(problem), bestOfAll(problem)];
        expect(pruned && rank(problem, pruned)).toEqual(plain && rank(problem, plain));
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it("draws sound layouts, on problems that have every kind of outcome", () => {
    const outcomes = { none: 0, optimal: 0, relaxed: 0 };
    for (const problem of fc.sample(problems(), { seed: 2, numRuns: 200 })) {
      const labels = bruteForce(problem)?.labels;
      if (!labels) {
        outcomes.none++;
        continue;
      }
      const seen = measure(problem, labels);
      const status = seen.breaks > 0 ? "relaxed" : "optimal";
      const layout: Layout = { ...seen, status, proven: true, labels, overhang: overhangOf(problem), clashes: [] };
      expect(faultsOf(problem, layout)).toEqual([]);
      outcomes[status]++;
    }
    expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(20);
  });

  it("gives up two plain orders to keep a required one", () => {
    const site = (id: string, y: number) => ({ id, x: y, y, label: { width: 9, height: 4 } });
    const problem: Problem = {
      frame: { x: 0, y: 0, width: 30, height: 30 },
      sites: [site("a", 10), site("b", 15), site("c", 20)],
      orders: [{ sequence: ["c", "a"], required: true }, { sequence: ["a", "b", "c"] }],
    };
    expect(bruteForce(problem, 0)).toMatchObject({ required: 0, breaks: 2 });
  });
});
