import { describe, expect, it } from "vitest";
import { solve, type Options, type Point, type Problem, type Site } from "../../src/index.js";
import { validate } from "../support/validate.js";

const label = { width: 50, height: 14 };
const span = (id: string, [x, y]: Point, spanTo: Point): Site => ({ id, x, y, spanTo, label });

/** A column, with three regions end to end, a span over the last two, and one over all. */
function spine(options: Options): Problem {
  return {
    frame: { x: 0, y: 0, width: 100, height: 400 },
    outline: [
      [
        [10, 0],
        [90, 0],
        [90, 400],
        [10, 400],
      ],
    ],
    sites: [
      span("neck", [90, 10], [90, 100]),
      span("chest", [90, 100], [90, 260]),
      span("loin", [90, 260], [90, 390]),
      span("trunk", [90, 100], [90, 390]),
      span("all", [90, 10], [90, 390]),
      { id: "disc", x: 70, y: 130, label },
    ],
    options,
  };
}

describe.each(["frame", "outline"] as const)("on the %s", (boundary) => {
  it.each(["auto", "straight", "curved"] as const)(
    "spans nest beside %s leaders, each label at its middle",
    (leader) => {
      const problem = spine({ boundary, leader });
      const layout = solve(problem);
      expect(validate(problem, layout).clashes).toEqual([]);
      const [neck, chest, loin, trunk, all] = layout.labels;
      expect([neck, chest, loin, trunk, all].map(({ leader }) => leader.at(-1)![1])).toEqual([55, 180, 325, 245, 200]);
      for (const [outer, inner] of [
        [trunk, chest],
        [trunk, loin],
        [all, trunk],
        [all, neck],
      ])
        expect(outer.leader[1][0]).toBeGreaterThan(inner.box.x + inner.box.width);
      expect(solve({ ...problem, previous: layout.labels }).labels).toEqual(layout.labels);
    },
  );

  it("a label follows the middle when an end moves", () => {
    const problem = { ...spine({ boundary }), sites: [span("a", [90, 10], [90, 100])] };
    const moved = { ...problem, sites: [span("a", [90, 10], [90, 130])], previous: solve(problem).labels };
    expect(solve(moved).labels[0].leader.at(-1)![1]).toBe(70);
  });

  it("a group takes a span to the side of its mates", () => {
    const sites = [span("a", [60, 10], [60, 100]), { id: "b", x: 20, y: 200, label, side: "left" as const }];
    const problem = { ...spine({ boundary, sides: ["left", "right"] }), sites };
    expect(solve(problem).labels[0].side).toBe("right");
    expect(solve({ ...problem, groups: [{ sites: ["a", "b"] }] }).labels[0].side).toBe("left");
  });

  it("a slanted span has a spine that slants with it, and arms of one length", () => {
    const problem = { ...spine({ boundary }), sites: [span("a", [10, 100], [90, 180])] };
    const layout = solve(problem);
    validate(problem, layout);
    const [{ leader, moreLeaders }] = layout.labels;
    expect(moreLeaders![0][1][0] - leader[1][0]).toBeCloseTo(80);
    expect(leader.at(-2)![1]).toBeCloseTo(leader.at(-1)![1]);
  });
});
