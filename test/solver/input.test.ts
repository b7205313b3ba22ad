import { expect, it } from "vitest";
import { explain, ProblemError, solve } from "../../src/index.js";
import { lineup, problemOf, times } from "./helpers.js";

const good = problemOf([
  [100, 100],
  [200, 200],
]);
const withSite = (change, options = {}) => ({
  ...good,
  sites: [good.sites[0], { ...good.sites[1], ...change }],
  options,
});
const many = times(2001, (i) => ({ ...good.sites[0], id: `s${i}` }));
const ids = many.slice(1).map(({ id }) => id);

it.each([
  ["problem", "null", null],
  ["frame", "missing", { sites: [] }],
  ["frame.width", "not 0", { ...good, frame: { ...good.frame, width: 0 } }],
  ["frame.x", "10000000000", { ...good, frame: { ...good.frame, x: 1e10 } }],
  ["sites", "at most 2000, not a list of 2001", { ...good, sites: many }],
  ["sites[1].id", '"s0" is used twice', withSite({ id: "s0" })],
  ["sites[1].id", "not 7", withSite({ id: 7 })],
  ["sites[1].x", "NaN", withSite({ x: NaN })],
  ["sites[1].x", 'not "12"', withSite({ x: "12" })],
  ["sites[1].y", "Infinity", withSite({ y: Infinity })],
  ["sites[1].y", "301 is outside the frame", withSite({ y: 301 })],
  ["sites[1].label.height", "not -2", withSite({ label: { width: 1, height: -2 } })],
  ["sites[1].side", '"left" is not among', withSite({ side: "left" })],
  ["sites[1].port", "needs a side", withSite({ port: 50 }, { sides: ["left", "right"] })],
  ["groups[0].sites", '"ghost"', { ...good, groups: [{ sites: ["s0", "ghost"] }] }],
  ["orders[0]", '"ghost"', { ...good, orders: [["ghost", "s0"]] }],
  ["orders[0]", "a pair of ids, not a list of 3", { ...good, orders: [["s0", "s1", "s0"]] }],
  ["orders[0]", '"ghost"', { ...good, orders: [{ sequence: ["s0", ["ghost"]] }] }],
  ["orders", "at most 2000000 pairs", { ...good, sites: many.slice(1), orders: [{ sequence: [ids, ids] }] }],
  ["options.colour", "not a known option", { ...good, options: { colour: "red" } }],
  ["options.candidates.north", "not a known option", { ...good, options: { candidates: { north: [] } } }],
  ["options.candidates.right[1]", "NaN", { ...good, options: { candidates: { right: [1, NaN] } } }],
  ["options.leader", 'not "zigzag"', { ...good, options: { leader: "zigzag" } }],
  ["options.gap", "not -1", { ...good, options: { gap: -1 } }],
  ["options.overhang", 'not "lots"', { ...good, options: { overhang: "lots" } }],
  ["options.sides", "[left, left]", { ...good, options: { sides: ["left", "left"] } }],
  ["options.sides", "[]", { ...good, options: { sides: [] } }],
])("refuses a bad %s, saying %s", (field, words, problem) => {
  for (const call of [solve, explain]) {
    expect(() => call(problem)).toThrow(ProblemError);
    expect(() => call(problem)).toThrow(expect.objectContaining({ field, message: expect.stringContaining(words) }));
  }
});

it.each([["right"], ["left", "right"]].flatMap((sides) => ["auto", "straight"].map((leader) => ({ sides, leader }))))(
  "gives no sites an empty layout, with %j",
  (options) => {
    expect(solve(problemOf([], { options }))).toMatchObject({
      status: options.leader === "auto" ? "optimal" : "feasible",
      labels: [],
      length: 0,
    });
  },
);

it("fills in the defaults", () => {
  const options = {
    sides: ["right"],
    objective: "length",
    leader: "auto",
    strict: false,
    gap: 2,
    clearance: 3,
    margin: 16,
    overhang: "auto",
  };
  const crowded = problemOf(
    times(6, (i) => [300, 100 + 8 * i]),
    {
      orders: [
        ["s0", "s1"],
        ["s1", "s0"],
      ],
    },
  );
  expect(solve(crowded)).toEqual(solve({ ...crowded, options }));
  expect(solve(good).labels[0]).toEqual({
    id: "s0",
    side: "right",
    box: { x: 416, y: 90, width: 60, height: 20 },
    leader: [
      [100, 100],
      [416, 100],
    ],
  });
});

it("takes any text as an id", () => {
  const odd = ["__proto__", "constructor", "", "</script>🙂"];
  const problem = problemOf(
    odd.map((id, i) => [50 + 80 * i, 150, { id }]),
    { orders: [{ sequence: odd }] },
  );
  expect(lineup(solve(problem))).toEqual(odd);
});

it("counts repeated members and orders once, and binds nothing to itself", () => {
  const groups = [{ sites: ["s0", "s0"] }, { sites: [] }];
  const orders = [
    ["s0", "s1"],
    ["s1", "s0"],
    ["s0", "s1"],
    ["s1", "s0"],
    ["s0", "s0"],
  ];
  expect(solve({ ...good, groups, orders })).toMatchObject({ breaks: 1, broken: [{ index: 1 }, { index: 3 }] });
});
