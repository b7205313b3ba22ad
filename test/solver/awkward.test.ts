// The kinds of input that real drawings have and general position rules out.
import { describe, expect, it } from "vitest";
import { solve } from "../../src/index.js";
import { validate } from "../support/validate.js";
import { lineup, portOf, problemOf, times, withOptions } from "./helpers.js";

function sound(problem) {
  const layout = solve(problem);
  validate(problem, layout);
  return layout;
}

const BOTH = ["left", "right"];
const header = (x, count = 12, pitch = 9) => times(count, (i) => [x, 95 + pitch * i]);
const steps = ({ labels }) => labels.filter(({ leader }) => leader.length === 4).map(({ id }) => id);

it.each([
  ["a row", times(7, (i) => [30 + 50 * i, 140])],
  ["a row that wobbles", times(7, (i) => [30 + 50 * i, 140 + (i % 2)])],
  ["a crowded corner", times(9, (i) => [5 + 7 * i, 3 + 2 * i])],
  ["one point", times(10, () => [150, 290])],
  [
    "the frame's corners",
    [
      [0, 0],
      [400, 0],
      [0, 300],
      [400, 300],
    ],
  ],
  ["fractions", times(8, (i) => [20.31 + 41.7 * i, 130.49 + 3.3 * i])],
])("finds the optimum for sites in %s, on one side and on two", (_, points) => {
  for (const sides of [["right"], ["left"], BOTH])
    expect(sound(problemOf(points, { options: { sides } })).status).toBe("optimal");
});

it("finds the optimum for sites in a grid, and unless elbows are asked for, steps out of its columns", () => {
  const grid = times(12, (i) => [80 + 70 * (i % 4), 60 + 90 * Math.floor(i / 4)]);
  for (const sides of [["right"], ["left"], BOTH]) {
    const [elbows, auto] = ["elbow", "auto"].map((leader) => sound(problemOf(grid, { options: { sides, leader } })));
    expect([elbows.status, auto.status]).toEqual(["optimal", "feasible"]);
    expect(steps(auto)).not.toEqual([]);
    expect([auto.length, auto.labels.map(portOf)]).toEqual([elbows.length, elbows.labels.map(portOf)]);
  }
});

it("gives the same layout far from the origin", () => {
  const near = problemOf(times(6, (i) => [30 + 50 * i, 140 + 4 * i]));
  const shift = ({ x, y, ...rest }) => ({ ...rest, x: x - 123456.25, y: y + 7654321.5 });
  const far = sound({ frame: shift(near.frame), sites: near.sites.map(shift) });
  expect(far.labels.map(({ box }) => box)).toEqual(solve(near).labels.map(({ box }) => shift(box)));
});

it("orders labels whose sites share a point", () => {
  const problem = problemOf(
    times(4, () => [200, 150]),
    { orders: [{ sequence: ["s2", "s0", "s3", "s1"] }] },
  );
  expect(lineup(sound(problem))).toEqual(["s2", "s0", "s3", "s1"]);
});

it("lets the others flow round a pinned label", () => {
  const layout = sound(
    problemOf([
      [50, 150, { port: 150 }],
      [150, 145],
      [250, 155],
      [350, 20, { port: 40.4 }],
    ]),
  );
  expect(layout.labels.map(portOf)).toEqual([150, 128, 172, 40]);
});

it("keeps a label on the side that it is pinned to", () => {
  const layout = sound(
    problemOf(
      [
        [390, 100, { side: "left" }],
        [380, 200],
      ],
      { options: { sides: BOTH } },
    ),
  );
  expect(layout.labels.map(({ side }) => side)).toEqual(["left", "right"]);
});

describe("an overfull side", () => {
  const crowd = times(20, (i) => [10 + 19 * i, 10 + 14 * i]);

  it("overhangs by the largest label and half the excess", () => {
    expect(sound(problemOf(crowd))).toMatchObject({ status: "optimal", overhang: 20 + (20 * 22 - 2 - 300) / 2 });
    expect(sound(problemOf(crowd, { options: { sides: BOTH } })).overhang).toBe(20);
    const pinned = crowd.map(([x, y]) => [x, y, { side: "left" }]);
    expect(sound(problemOf(pinned, { options: { sides: BOTH } })).overhang).toBe(89);
  });

  it("still fits when whole pixels waste room between many labels", () => {
    const many = times(90, (i) => [4 * i, 3 * i]);
    expect(sound(problemOf(many, { options: { clearance: 1 } }, { width: 30, height: 8.1 })).status).toBe("optimal");
  });

  it("takes labels of two sizes on barely enough candidates", () => {
    const tall = { label: { width: 60, height: 36 } };
    const mixed = crowd.map(([x, y], i) => [x, y, i % 5 === 2 ? tall : {}]);
    const options = { overhang: 200, candidates: { right: times(24, (i) => 12 + 20 * i) } };
    expect(sound(problemOf(mixed, { options }, { width: 60, height: 16 })).labels).toHaveLength(20);
  });

  it("spills onto the other side", () => {
    const layout = sound(
      problemOf(
        crowd.map(([x, y]) => [200 + x / 2, y]),
        { options: { sides: BOTH, overhang: 0 } },
      ),
    );
    expect(layout.labels.filter(({ side }) => side === "right")).toHaveLength(13);
  });

  it("is filled to the last pixel", () => {
    const problem = problemOf(crowd.slice(0, 15), { options: { gap: 0, overhang: 0 } });
    expect(
      sound(problem)
        .labels.map(portOf)
        .sort((a, b) => a - b),
    ).toEqual(times(15, (i) => 10 + 20 * i));
    expect(sound(withOptions(problem, { gap: 0.1 })).reason.kind).toBe("room");
  });
});

describe("a pin header", () => {
  it("has no elbow layout", () => {
    const { status, reason } = sound(problemOf(header(350), { options: { leader: "elbow", strict: true } }));
    expect([status, reason.kind]).toEqual(["infeasible", "crossing"]);
  });

  it.each(["right", "left"])("fans out to the %s in steps, while the rest stay elbows", (side) => {
    const layout = sound(
      problemOf([[200, 4], [120, 296], ...header(side === "right" ? 350 : 50)], { options: { sides: [side] } }),
    );
    expect(layout).toMatchObject({ status: "feasible", clashes: [] });
    expect(steps(layout).length).toBeGreaterThan(4);
    expect(steps(layout)).not.toContain("s0");
    expect(steps(layout)).not.toContain("s1");
  });

  it.each([
    ["with sites a pixel out of line", header(340).map(([x, y], i) => [x + (i % 3) - 1, y]), {}],
    ["on each of two sides", [...header(30), ...header(370)], { sides: BOTH }],
    ["along the top", times(14, (i) => [130 + 10 * i, 30]), { sides: ["top"] }],
    ["of forty pins", times(40, (i) => [300, 30 + 6 * i]), {}],
    ["on candidates", header(350), { candidates: { right: times(14, (i) => 7 + 22 * i) } }],
    ["under strict rules", header(350), { strict: true }],
  ])("fans out %s", (_, points, options) => {
    expect(sound(problemOf(points, { options }))).toMatchObject({ status: "feasible", clashes: [] });
  });

  it("fans out from the middle of the frame, where either side is as near", () => {
    const column = times(12, (i) => [200, 10 + 8 * i]);
    expect(sound(problemOf(column, { options: { sides: BOTH } }))).toMatchObject({ status: "feasible", clashes: [] });
  });

  it("steps to keep a group that elbows could only split", () => {
    const groups = [{ sites: times(6, (i) => `s${i}`) }];
    const problem = problemOf(header(200, 6), { groups, options: { sides: BOTH } });
    expect(sound(withOptions(problem, { leader: "elbow" }))).toMatchObject({ breaks: 1, clashes: [], proven: true });
    expect(sound(problem)).toMatchObject({ status: "feasible", proven: false });
  });

  it("is drawn whole, with its clashes listed, where there is no room for lanes", () => {
    const layout = sound(problemOf(header(400), { options: { margin: 2 } }));
    expect(layout.status).toBe("relaxed");
    expect(layout.labels).toHaveLength(12);
    expect(layout.clashes).not.toEqual([]);
  });
});

describe("straight leaders", () => {
  const scatter = times(14, (i) => [20 + ((i * 137) % 360), 90 + 9 * i]);

  it.each([[["right"]], [["bottom"]], [BOTH]])("do not cross, on %j", (sides) => {
    expect(sound(problemOf(scatter, { options: { leader: "straight", sides } })).status).toBe("feasible");
  });

  it("keep a group and an order that they would not keep unasked", () => {
    const rules = { groups: [{ sites: ["s1", "s3", "s6"] }], orders: [["s5", "s2"]] };
    const free = problemOf(scatter.slice(0, 8), { options: { leader: "straight" } });
    expect(() => validate({ ...free, ...rules }, solve(free))).toThrow();
    expect(sound({ ...free, ...rules }).status).toBe("feasible");
  });
});

it("keeps room for a heading above each group", () => {
  const groups = [
    { sites: ["s0", "s1"], heading: 30 },
    { sites: ["s2"], heading: 30 },
  ];
  const ports = sound(
    problemOf(
      [
        [100, 0],
        [200, 10],
        [300, 20],
      ],
      { groups, options: { overhang: 0 } },
    ),
  ).labels.map(portOf);
  expect(ports.sort((a, b) => a - b)).toEqual([40, 92, 114]);
});
