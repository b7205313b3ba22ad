import { expect, it } from "vitest";
import { distanceBetween } from "../../src/geometry/plane.js";
import { solve, type Point, type Problem } from "../../src/index.js";
import { pairsAmong } from "../support/measure.js";
import { range } from "../support/permutations.js";
import { SIDES } from "../support/rules.js";
import { validate } from "../support/validate.js";

const onOval = (angle, share): Point => [300 + 290 * share * Math.cos(angle), 200 + 190 * share * Math.sin(angle)];

/** Sites in a sunflower's spiral, with over twice the labels that the outline has room for. */
const crowd: Problem = {
  frame: { x: 0, y: 0, width: 600, height: 400 },
  outline: [range(60).map((at) => onOval((at * Math.PI) / 30, 1))],
  sites: range(120).map((at) => {
    const [x, y] = onOval(at * 2.39996, 0.95 * Math.sqrt((at + 0.5) / 120));
    return { id: `${at}`, x, y, label: { width: 60, height: 20 } };
  }),
  options: { sides: SIDES, boundary: "outline", leader: "straight" },
};

it.each([false, true])("more labels than an outline has room for get leaders that never cross (rough: %s)", (rough) => {
  const layout = solve(crowd, { rough });
  validate(crowd, layout);
  expect(layout.labels).toHaveLength(120);
  const crossings = pairsAmong(layout.labels).filter(
    ([a, b]) => distanceBetween(a.leader.flat(), b.leader.flat(), 1, false) === 0,
  );
  expect(crossings).toEqual([]);
  expect(layout.clashes.length).toBeLessThanOrEqual(rough ? 3 : 0);
});
