import { expect, it } from "vitest";
import { solve, type Problem } from "../../src/index.js";

const problem: Problem = {
  frame: { x: 0, y: 0, width: 400, height: 300 },
  sites: Array.from({ length: 10 }, (_, i) => ({
    id: `${i}`,
    x: (i * 137) % 400,
    y: (i * 71) % 300,
    label: { width: 40, height: 16 },
  })),
  options: { sides: ["left", "right", "top", "bottom"], strict: false, ordersAcrossSides: "break", breakPrice: 10_000 },
};

it("reports often at first, so that a drag can end the search within a frame", () => {
  const steps: number[] = [];
  solve(problem, { onProgress: (progress) => steps.push(progress.steps!) });
  const gaps = steps.slice(1).flatMap((each, i) => (steps[i] < 1e6 ? each - steps[i] : []));
  expect(steps.at(-1)).toBeGreaterThan(1e6);
  expect(Math.max(...gaps)).toBeLessThan(150_000);
});
