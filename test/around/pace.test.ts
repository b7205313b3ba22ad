import { expect, it, vi } from "vitest";
import { solve, type Problem } from "../../src/index.js";
import { validate } from "../../src/problem/validate.js";
import { Annealer } from "../../src/search/anneal/annealer.js";
import { solveValid } from "../../src/solve.js";

const problem: Problem = {
  frame: { x: 0, y: 0, width: 400, height: 300 },
  sites: Array.from({ length: 16 }, (_, i) => ({
    id: `${i}`,
    x: (i * 137) % 400,
    y: (i * 71) % 300,
    label: { width: 40, height: 16 },
  })),
  options: { sides: ["left", "right", "top", "bottom"], strict: false, ordersAcrossSides: "break", breakPrice: 10_000 },
};

it("stops cooling for a priced rule once a cooling has won none", () => {
  const cool = vi.spyOn(Annealer.prototype, "cool");
  const layout = solveValid(validate({ ...problem, orders: [{ sequence: ["1", "2"] }, { sequence: ["2", "1"] }] }), {});
  expect(layout.breaks).toBe(1);
  expect(cool.mock.calls.filter(([, { effort }]) => effort === 1)).toHaveLength(2);
  cool.mockRestore();
});

it("reports often at first, so that a drag can end the search within a frame", () => {
  const steps: number[] = [];
  solve(problem, { onProgress: (progress) => steps.push(progress.steps!) });
  const gaps = steps.slice(1).flatMap((each, i) => (steps[i] < 1e6 ? each - steps[i] : []));
  expect(steps.at(-1)).toBeGreaterThan(1e6);
  expect(Math.max(...gaps)).toBeLessThan(150_000);
});

it("reads a ground anew once its owner has changed it in place", () => {
  const [detail, solid] = [new Uint8Array(40 * 30), new Uint8Array(40 * 30)];
  const pictured = { ...problem, ground: { box: problem.frame, columns: 40, detail, solid } };
  expect(solve(pictured, { rough: true }).terms?.detail).toBeUndefined();
  detail.fill(255);
  expect(solve(pictured, { rough: true }).terms?.detail).toBeGreaterThan(0);
});
