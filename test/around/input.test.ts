import { expect, it } from "vitest";
import { detours, explain, ProblemError, solve } from "../../src/index.js";
import { problemOf, times } from "../solver/helpers.js";

const good = problemOf([
  [100, 100],
  [200, 200],
]);
const withSite = (change) => ({ ...good, sites: [good.sites[0], { ...good.sites[1], ...change }] });
const withOption = (options) => ({ ...good, options });
const BOX = { x: 0, y: 0, width: 9, height: 9 };
const TRIANGLE = [
  [0, 0],
  [9, 0],
  [0, 9],
];
const PINNED = { side: "right", portAt: [420, 200] };
const PREVIOUS = {
  id: "s0",
  side: "right",
  leader: [
    [100, 100],
    [416, 100],
  ],
};
const points = (count) => times(count, (i) => [i % 400, i % 300]);

it.each([
  ["outline", 'not "round"', { ...good, outline: "round" }],
  ["outline[0]", "3 to", { ...good, outline: [TRIANGLE.slice(1)] }],
  ["outline[0]", "a list of 2", { ...good, outline: TRIANGLE }],
  [
    "outline[1][2]",
    "a pair of numbers",
    {
      ...good,
      outline: [
        TRIANGLE,
        [
          [0, 0],
          [1, 1],
          [NaN, 1],
        ],
      ],
    },
  ],
  ["obstacles[1].width", "not -1", { ...good, obstacles: [BOX, { ...BOX, width: -1 }] }],
  ["obstacles[0].y", "missing", { ...good, obstacles: [{ ...BOX, y: undefined }] }],
  ["previous[0].side", 'not "up"', { ...good, previous: [{ ...PREVIOUS, side: "up" }] }],
  ["previous[0].leader", "a list of 0", { ...good, previous: [{ ...PREVIOUS, leader: [] }] }],
  ["sites[1].within.height", "NaN", withSite({ within: { ...BOX, height: NaN } })],
  ["sites[1].orAt[0]", "a pair of numbers", withSite({ orAt: [10, 10] })],
  ["sites[1].orAt", "within", withSite({ orAt: [[10, 10]], within: BOX })],
  [
    "sites[1].alsoAt[1]",
    "401 is outside the frame",
    withSite({
      alsoAt: [
        [10, 10],
        [401, 10],
      ],
    }),
  ],
  ["sites[1].portAt", "needs a side", withSite({ portAt: [420, 200] })],
  ["sites[1].portAt", "a pair of numbers", withSite({ ...PINNED, portAt: [Infinity, 0] })],
  ["sites[1].port", "portAt", withSite({ ...PINNED, port: 200 })],
  ["sites[1].route", "needs portAt", withSite({ route: points(2) })],
  ["sites[1].route", "2 to", withSite({ ...PINNED, route: points(1) })],
  ["sites[1].label.portY", "21", withSite({ label: { width: 60, height: 20, portY: 21 } })],
  ["options.boundary", 'not "hull"', withOption({ boundary: "hull" })],
  ["options.rows", "not 0", withOption({ rows: 0 })],
  ["options.rows", "not 1.5", withOption({ rows: 1.5 })],
  ["options.rotate", "not 90", withOption({ rotate: 90 })],
  ["options.breakPrice", "not -1", withOption({ breakPrice: -1 })],
  ["options.page.width", "not 0", withOption({ page: { ...BOX, width: 0 } })],
  ["options.exhaustive", 'not "yes"', withOption({ exhaustive: "yes" })],
])("refuses a bad %s, saying %s", (field, words, problem) => {
  for (const call of [solve, explain, (bad) => detours(bad, solve(good))]) {
    expect(() => call(problem)).toThrow(ProblemError);
    expect(() => call(problem)).toThrow(expect.objectContaining({ field, message: expect.stringContaining(words) }));
  }
});

it.each([
  ["options.rows", 8, (rows) => withOption({ sides: ["top"], rows })],
  ["obstacles", 20_000, (count) => ({ ...good, obstacles: times(count, () => BOX) })],
  ["outline", 10_000, (count) => ({ ...good, outline: times(count, () => TRIANGLE) })],
  ["outline", 200_000, (count) => ({ ...good, outline: [TRIANGLE, points(count - 3)] })],
  ["previous", 10_000, (count) => ({ ...good, previous: times(count, (i) => ({ ...PREVIOUS, id: `gone${i}` })) })],
  ["sites[1].orAt", 100, (count) => withSite({ orAt: points(count) })],
  ["sites[1].alsoAt", 100, (count) => withSite({ alsoAt: points(count) })],
  ["sites[1].route", 1_000, (count) => withSite({ ...PINNED, route: [...points(count - 1), PINNED.portAt] })],
])("takes %s up to %d, and names that limit when it refuses one more", (field, limit, problemWith) => {
  expect(solve(problemWith(limit)).labels).toHaveLength(2);
  const refusal = expect.objectContaining({ field, message: expect.stringMatching(new RegExp(`\\b${limit}\\b`)) });
  expect(() => solve(problemWith(limit + 1))).toThrow(refusal);
});
