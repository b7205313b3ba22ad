import { expect, test } from "vitest";
import { readProblem } from "../../playground/page/problem-file.js";
import { settingsOfProblem } from "../../playground/page/problem-settings.js";

const frame = { x: 1000, y: 50, width: 200, height: 100 };
const sites = [..."abcd"].map((id, at) => ({ id, x: 1010 + at, y: 60 + at }));
const settingsOf = (more: object) => settingsOfProblem(readProblem({ frame, sites, ...more }));

test("the playground opens a problem with its options and pins", () => {
  const options = {
    sides: ["bottom", "top"],
    objective: "bends",
    leader: "straight",
    strict: true,
    gap: 7,
    overhang: 0,
  };
  const pinned = [{ ...sites[0], side: "top", port: 1040 }, { ...sites[1], side: "bottom" }, sites[2]];
  const { arrangement, pins } = settingsOf({ options, sites: pinned });
  expect(arrangement).toEqual({ ...options, sides: "top-bottom", margin: null, positions: "sliding" });
  expect(pins).toEqual([
    { label: "a", side: "top", port: 40 },
    { label: "b", side: "bottom", port: null },
  ]);
});

test("it keeps what is required, and orders a set as its group or else pair by pair", () => {
  const { groups, orders } = settingsOf({
    groups: [{ sites: ["a", "b"], required: true }],
    orders: [["a", "b"], ["b", "c"], { sequence: [["b", "a"], "c"], required: true }, { sequence: ["a", ["c", "d"]] }],
  });
  expect(groups).toMatchObject([{ members: ["a", "b"], required: true }]);
  expect(orders).toMatchObject([
    { steps: [{ label: "a" }, { label: "b" }, { label: "c" }], required: false },
    { steps: [{ group: groups[0].id }, { label: "c" }], required: true },
    { steps: [{ label: "a" }, { label: "c" }] },
    { steps: [{ label: "a" }, { label: "d" }] },
  ]);
});
