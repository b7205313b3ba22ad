import { expect, it } from "vitest";
import { solve, type Problem } from "../../src/index.js";
import { range } from "../support/permutations.js";
import { validate } from "../support/validate.js";

/** Ten sites in turn near the left and the right, of which the first few were once pinned to the far side. */
function afterUnpinning(pinned, inset) {
  const sites = range(10).map((at) => ({
    id: `${at}`,
    x: at % 2 ? 400 - inset : inset,
    y: 15 + 30 * at,
    label: { width: 50, height: 16 },
  }));
  const free: Problem = {
    frame: { x: 0, y: 0, width: 400, height: 300 },
    sites,
    options: { sides: ["left", "right"] },
  };
  const before = solve({
    ...free,
    sites: sites.map((site, at) => (at < pinned ? { ...site, side: at % 2 ? "left" : "right" } : site)),
  });
  const problem = { ...free, previous: before.labels };
  const after = solve(problem);
  validate(problem, after);
  const moved = after.labels.filter(
    ({ box }, at) => box.x !== before.labels[at].box.x || box.y !== before.labels[at].box.y,
  );
  return { before, after, shortest: solve(free), moved: moved.map(({ id }) => id) };
}

it("moves the few labels that keep an earlier layout half as long again, and no others", () => {
  const { before, after, shortest, moved } = afterUnpinning(5, 125);
  expect(before.length / shortest.length).toBeGreaterThan(1.5);
  expect(after.length).toBe(shortest.length);
  expect(moved).toEqual(["0", "1", "2", "3", "4"]);
});

it("leaves an earlier layout alone where moves would gain less", () => {
  const { before, shortest, moved } = afterUnpinning(2, 125);
  expect(before.length / shortest.length).toBeGreaterThan(1.2);
  expect(moved).toEqual([]);
});
