// Reasons, fixes and detours for problems round the artwork.
import { describe, expect, it } from "vitest";
import { detours, explain, solve } from "../../src/index.js";
import { validate } from "../support/validate.js";
import { applied, problemOf, times, withOptions } from "./helpers.js";

const ALL = ["left", "right", "top", "bottom"];
const diagonal = (count) => times(count, (i) => [20 + (360 * i) / count, 20 + (260 * i) / count]);
const pageOf = (side, above = side) => ({ x: -side, y: -above, width: 400 + 2 * side, height: 300 + 2 * above });
const cycle = [
  ["s0", "s1"],
  ["s1", "s0"],
];
const fullTop = problemOf(diagonal(8), { options: { sides: ["top"], overhang: 0 } });
const onEdge = times(4, (i) => [400, 140 + 4 * i]);
const blocked = { x: 400, y: -100, width: 200, height: 500 };

const CASES = [
  ["Use the left side", problemOf(diagonal(3), { options: { page: { x: -100, y: 0, width: 510, height: 300 } } })],
  ["Use both sides", fullTop],
  ["Use all four sides", problemOf(diagonal(6), { options: { sides: ["left", "right"], page: pageOf(20, 60) } })],
  ["Add \\d+ px at each end", fullTop],
  ["Allow 2 rows", fullTop],
  ["Turn the labels", fullTop],
  ["Enlarge the page", problemOf(diagonal(6), { options: { sides: ALL, page: pageOf(20) } })],
  [
    "Enlarge the page to .* px and add \\d+ px at each end",
    problemOf(diagonal(3), { options: { overhang: 0, page: pageOf(20) } }, { width: 60, height: 120 }),
  ],
  ["Let the labels slide", problemOf(diagonal(3), { options: { candidates: { right: [50, 150] } } })],
  ["Move the labels \\d+ px farther out", problemOf(onEdge, { options: { margin: 0 } })],
  ["Let leaders step aside", problemOf(onEdge, { options: { leader: "elbow" } })],
  ["Ignore the order", problemOf(diagonal(3), { orders: cycle, options: { leader: "angled", strict: true } })],
  [
    "Unpin",
    problemOf(
      [100, 105].map((y) => [200, y, { side: "right", portAt: [420, y] }]),
      { options: { sides: ALL } },
    ),
  ],
];

it.each(CASES)("offers the fix /%s/, and every fix beside it works too", (words, problem) => {
  const { fixes } = explain(problem);
  expect(fixes.map(({ message }) => message)).toContainEqual(expect.stringMatching(words));
  for (const fix of fixes) {
    const changed = applied(problem, fix);
    const layout = solve(changed);
    validate(changed, layout);
    expect(["optimal", "feasible"]).toContain(layout.status);
  }
});

describe("a reason", () => {
  it("proves that a label is too large for what the page leaves", () => {
    const wide = [
      [200, 150, { label: { text: "Wide", width: 500, height: 60 } }],
      [100, 100],
    ];
    expect(solve(problemOf(wide, { options: { sides: ALL, page: pageOf(45) } }))).toMatchObject({
      status: "infeasible",
      reason: { kind: "room", sites: ["s0"], message: "There is no room on the page for “Wide”." },
    });
  });

  it("proves that the labels together are too many, and not while they fit", () => {
    const column = (count) => solve(problemOf(diagonal(count), { options: { page: pageOf(76, 0) } }));
    expect(column(13).labels).toHaveLength(13);
    expect(column(20)).toMatchObject({
      status: "infeasible",
      reason: { message: expect.stringMatching(/4\d% more room/) },
    });
  });

  it("says that obstacles are in the way, and claims no proof of it", () => {
    const problem = problemOf(diagonal(3), { obstacles: [blocked], options: { page: pageOf(100) } });
    expect(solve(problem)).toMatchObject({ status: "unknown", proven: false });
    expect(explain(problem).reason.message).toMatch(/^No room was found on the page.* Obstacles are in the way\.$/);
  });

  it("finds a contradiction on any sides, but not between labels that may part", () => {
    const options = { sides: ALL, strict: true };
    expect(solve(problemOf(diagonal(3), { orders: cycle, options })).status).toBe("feasible");
    const bound = problemOf(diagonal(3), { orders: cycle, groups: [{ sites: ["s0", "s1"] }], options });
    expect(solve(bound)).toMatchObject({ status: "infeasible", reason: { kind: "contradiction", minimal: true } });
  });

  it("blames pins to points, also on a side that is not on offer", () => {
    const pinned = [200, 100].map((x, i) => [x, 50 + 100 * i, { side: "top", portAt: [x, -30] }]);
    const { reason } = explain(problemOf([...pinned, [300, 200]], { orders: [["s0", "s1"]] }));
    expect(reason).toMatchObject({ kind: "contradiction", message: expect.stringContaining("pins of “s0” and “s1”") });
  });
});

it("refuses the layout of another problem, and a budget that is no number", () => {
  const [small, large] = [2, 3].map((count) => problemOf(diagonal(count)));
  const refusal = (field, words) => expect.objectContaining({ field, message: expect.stringContaining(words) });
  for (const call of [detours, (problem, layout) => explain(problem, { layout })]) {
    expect(() => call(large, solve(small))).toThrow(refusal("layout", 'no label for "s2"'));
    expect(() => call(small, solve(large))).toThrow(refusal("layout", "3 labels for 2 sites"));
    expect(() => call(small, solve({ ...small, orders: cycle }))).toThrow(refusal("layout", "breaks orders["));
    expect(() => call(small, null)).toThrow(refusal("layout", "not null"));
  }
  expect(() => explain(small, { steps: NaN })).toThrow(refusal("steps", "not NaN"));
});

it("keeps advice to the steps that it is given, and reports its progress", () => {
  const points = times(150, (i) => [(i * 151) % 400, (i * 107) % 300]);
  const groups = times(10, (group) => ({ sites: times(15, (i) => `s${10 * i + group}`) }));
  const problem = problemOf(points, { groups, options: { leader: "elbow", clearance: 0.5 } }, { width: 40, height: 2 });
  const layout = { ...solve({ ...problem, groups: [] }), status: "relaxed", proven: false, breaks: 1 };
  const reports = [];
  const { cutShort } = explain(problem, {
    layout: { ...layout, broken: [{ kind: "group", index: 0, sites: groups[0].sites }] },
    steps: 130e6,
    onProgress: (progress) => reports.push(progress),
  });
  expect(cutShort).toBe(true);
  expect(reports.at(-1).steps).toBeLessThan(130e6);
  expect(reports.at(-1).spent).toBeGreaterThan(reports[0].spent);
});

describe.each([[["left", "right"]], [ALL]])("detours on the sides %j", (sides) => {
  const points = [
    [30, 150],
    [370, 150],
    [360, 60],
    [350, 90],
  ];
  const groups = [
    { name: "Wheels", sites: ["s0", "s1"] },
    { name: "Bars", sites: ["s2", "s3"] },
  ];
  const problem = problemOf(points, { groups, options: { sides } });

  it("name the group that costs much, with what splitting it really saves", () => {
    const layout = solve(problem);
    const saving = layout.length - solve({ ...problem, groups: [groups[1]] }).length;
    const [detour, ...others] = detours(problem, layout);
    expect(others).toEqual([]);
    expect(detour).toMatchObject({
      constraint: { kind: "group", index: 0 },
      saving,
      breaks: 1,
      parts: [["s0"], ["s1"]],
    });
    const percent = Math.round((100 * saving) / layout.length);
    expect(detour.message).toBe(`Splitting the group “Wheels” would shorten the leaders by ${percent}%.`);
  });

  it("leave out a required group, and one that is split already", () => {
    const required = { ...problem, groups: groups.map((group) => ({ ...group, required: true })) };
    for (const each of [required, withOptions(problem, { breakPrice: 5 })])
      expect(detours(each, solve(each))).toEqual([]);
  });
});
