// Labels on their parts, panels, ground and preferred orders, in the library.
import { expect, it } from "vitest";
import { solve, type Problem, type Site } from "../../src/index.js";
import { forAll } from "../solver/helpers.js";
import { spaceBetween } from "../support/geometry.js";
import { faultsOf, validate } from "../support/validate.js";
import { figures } from "./figures.js";

const frame = { x: 0, y: 0, width: 300, height: 200 };
const site = (id: string, x: number, y: number, more: Partial<Site> = {}): Site => ({
  id,
  x,
  y,
  label: { width: 50, height: 12 },
  ...more,
});

it("keeps every rule with labels on parts, panels, a ground and preferred orders together", () => {
  const family = figures({ maxSites: 4, always: ["parts", "panels", "ground", "sequences"] });
  forAll(family, 8, (problem) => validate(problem, solve(problem)));
});

const onPart: Problem = {
  frame,
  sites: [site("a", 40, 100), site("part", 200, 100, { onPart: [200, 100] }), site("b", 250, 160)],
  groups: [{ sites: ["a", "part", "b"] }],
  orders: [["b", "part"]],
  options: { strict: true, ordersAcrossSides: "break" },
};

it("leads other leaders round a label on its part, which rules pass over", () => {
  const layout = solve(onPart);
  expect(validate(onPart, layout)).toMatchObject({ clashes: [], breaks: 0 });
  expect(layout.labels[1]).toMatchObject({ on: "part", box: { x: 175, y: 94 } });
  const moved = layout.labels.map((label) => (label.on ? { ...label, box: { ...label.box, y: 90 } } : label));
  expect(faultsOf(onPart, { ...layout, labels: moved })).toContain("part: it left its part");
});

it("keeps no place for a label that has left its part", () => {
  const off = { frame, sites: [site("part", 200, 100)], options: { sides: ["left", "right"] } } as const;
  const { labels } = solve({ ...off, sites: [onPart.sites[1]] });
  expect(solve({ ...off, previous: labels }).labels).toEqual(solve(off).labels);
});

it("refuses further anchors for a label that has no leader", () => {
  const sites = [site("a", 9, 9, { onPart: [9, 9], alsoAt: [[50, 50]] })];
  expect(() => solve({ frame, sites })).toThrow(/onPart.*alsoAt/);
});

it("keeps a label by its own panel, though the way out is shorter over another", () => {
  const panels = [
    { x: 0, y: 0, width: 220, height: 200 },
    { x: 230, y: 0, width: 70, height: 200 },
  ];
  const problem: Problem = { frame, sites: [site("a", 180, 100)], options: { sides: ["left", "right"] } };
  expect(solve(problem).labels[0].side).toBe("right");
  const [{ box }] = solve({ ...problem, panels }).labels;
  expect(spaceBetween(box, panels[0])).toBeLessThan(spaceBetween(box, panels[1]));
});
