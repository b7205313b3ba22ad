import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { planFigure } from "../../figure/plan/plan.js";
import { byKey, figure, figures, group, term, label, measure, settings, sideChoices } from "./fixtures.js";
import { collisions } from "./geometry.js";

const four = figure([term("a", 300, 40), term("b", 320, 110), term("c", 280, 180), term("d", 340, 250)]);
const plan = (subject, choices) => planFigure(subject, settings(choices), measure);
const order = (id, steps, more = {}) => ({ id, steps, enabled: true, required: false, ...more });
const middleOf = ({ box }) => box.y + box.height / 2;

describe("constraints", () => {
  it("leaves out what is switched off or names nothing, and says which setting each of the rest is", () => {
    const { problem, groupIds, orderIds } = plan(four, {
      groups: [group("off", "ab", { enabled: false }), group("gone", "xy"), group("on", "cxd", { required: true })],
      orders: [
        order("off", [{ label: "a" }, { label: "b" }], { enabled: false }),
        order("short", [{ label: "a" }, { label: "x" }, { group: "deleted" }]),
        order("on", [{ label: "d" }, { label: "x" }, { group: "off" }], { required: true }),
      ],
    });
    expect(problem.groups).toEqual([{ name: "on", sites: ["c", "d"], required: true }]);
    expect(problem.orders).toEqual([{ sequence: ["d", ["a", "b"]], required: true }]);
    expect([groupIds, orderIds]).toEqual([["on"], ["on"]]);
  });

  it("orders two overlapping groups without asking a shared label to come before itself", () => {
    const { layout, drawing } = label(four, {
      arrangement: { sides: "right" },
      groups: [group("upper", "abc"), group("lower", "bcd")],
      orders: [order("o", [{ group: "upper" }, { group: "lower" }])],
    });
    expect(layout.breaks).toBe(0);
    expect(drawing.labels.map(({ key }) => key)).toEqual(["a", "b", "c", "d"]);
  });

  it("makes a problem that survives being saved as JSON", () => {
    const { problem } = plan(four, { groups: [group("g", "ab")], arrangement: { positions: "even" } });
    expect(JSON.parse(JSON.stringify(problem))).toStrictEqual(problem);
  });
});

describe("defaults", () => {
  it.each([8, 24, 96])("keep their proportions with %i px text", (size) => {
    const { metrics } = plan(figure([term("a", 10, 10, { size, anchor: { kind: "point" } })]));
    const reference = plan(figure([term("a", 10, 10, { size: 48, anchor: { kind: "point" } })])).metrics;
    for (const name of ["gap", "margin", "air", "clearance", "weight", "cornerRadius"]) {
      const ratio = metrics[name] / size / (reference[name] / 48);
      expect(ratio, name).toBeGreaterThan(0.75);
      expect(ratio, name).toBeLessThan(1.25);
    }
  });

  it("follow the usual text, not a title or the white text of a badge", () => {
    const badge = { size: 9, color: "#ffffff", label: { kind: "object" } };
    const terms = [term("title", 9, 9, { size: 40 }), term("a", 9, 60), term("b", 9, 90)];
    const { metrics } = plan(figure([...terms, ...["x", "y", "z"].map((key) => term(key, 50, 50, badge))]));
    expect(metrics).toMatchObject({ em: 12, color: "#222222" });
  });

  it("keep a leader visibly clear of another's marker", () => {
    const marker = { anchor: { box: { x: 346, y: 97, width: 8, height: 8 } } };
    const subject = figure([term("far", 250, 100), term("near", 0, 0, marker)]);
    const { drawing } = label(subject, { arrangement: { sides: "right" } });
    expect(Math.abs(byKey(drawing.leaders, "far").points.at(-1)[1] - 101)).toBeGreaterThanOrEqual(6);
  });

  it("give way to the user's values, zero included", () => {
    const { drawing } = label(figure([term("a", 300, 100), term("b", 340, 101)]), {
      arrangement: { sides: "right", gap: 0, margin: 40 },
    });
    const [upper, lower] = drawing.labels.map(({ box }) => box);
    expect([upper.x, lower.y - upper.y]).toEqual([440, 15]);
  });
});

describe("awkward figures", () => {
  it("labels anchors that lie outside the boundary, from beyond them", () => {
    const { drawing } = label(figure([term("in", 200, 100), term("out", 460.4, -35.6), term("left", -20, 320)]));
    expect(byKey(drawing.leaders, "out").points[0]).toEqual([460.4, -35.6].map((value) => expect.closeTo(value)));
    expect(byKey(drawing.labels, "out").box.x).toBeGreaterThan(460.4);
    expect(collisions(drawing, { width: 400, height: 300 })).toEqual([]);
  });

  it("widens the margin until a pin header on the edge has its lanes", () => {
    const header = figure(Array.from({ length: 20 }, (_, at) => term(`pin ${at}`, 398, 100 + 5 * at)));
    const { layout, drawing } = label(header, { arrangement: { sides: "right" } });
    expect(layout.clashes).toEqual([]);
    expect(collisions(drawing, header.boundary)).toEqual([]);
  });

  it("keeps the usual margin for a column that is spaced out, or far inside", () => {
    const column = (x, pitch) => figure(Array.from({ length: 10 }, (_, at) => term(`k${at}`, x, 10 + pitch * at)));
    for (const subject of [column(398, 30), column(200, 5)]) {
      expect(plan(subject).metrics.margin).toBe(plan(four).metrics.margin);
    }
  });

  it("places an empty text, and draws nothing for a figure with no items", () => {
    expect(label(figure([term("a", 10, 10, { text: "" })])).drawing.labels).toHaveLength(1);
    const { marks } = label(figure([]), { style: { numbered: true }, arrangement: { positions: "even" } });
    expect(marks).toEqual([]);
  });
});

describe("evenly spaced positions", () => {
  it("spread the labels of one side over its whole length", () => {
    const { drawing } = label(four, { arrangement: { sides: "right", positions: "even" } });
    expect(drawing.labels.map(middleOf)).toEqual([38, 113, 188, 263]);
  });

  it("hold labels of mixed sizes, with their headings and pins", () => {
    const pins = fc.array(fc.tuple(fc.nat(7), fc.integer({ min: -100, max: 500 })), { maxLength: 3 });
    const marks = fc.constantFrom("none", "headings");
    fc.assert(
      fc.property(figures, sideChoices, pins, marks, ({ subject, groups }, sides, wishes, groupMarks) => {
        const { plan, layout } = label(subject, {
          groups,
          pins: wishes.map(([at, port]) => ({ label: `k${at}`, side: sides.split("-")[0], port })),
          arrangement: { sides, positions: "even" },
          style: { groupMarks },
        });
        expect(layout.labels).toHaveLength(subject.terms.length);
        const [ports] = Object.values(plan.problem.options.candidates);
        expect(new Set(ports.slice(1).map((port, at) => port - ports[at])).size).toBeLessThanOrEqual(1);
      }),
      { seed: 11, numRuns: 150 },
    );
  });

  it("do not space every label as widely as one tall one", () => {
    const terms = Array.from({ length: 9 }, (_, at) => term(`k${at}`, 100 + 30 * at, 20 + 30 * at));
    const subject = figure([...terms, term("tall", 50, 150, { text: "a\nb\nc\nd\ne" })]);
    const { drawing } = label(subject, { arrangement: { sides: "right", positions: "even" } });
    expect(drawing.labels.map(middleOf).filter((port) => port > 0 && port < 300)).toHaveLength(10);
  });
});

describe("pins", () => {
  const pin = (key, port, side = "right") => ({ label: key, side, port });

  it("snap to the nearest evenly spaced position", () => {
    const { drawing } = label(four, { pins: [pin("a", 120)], arrangement: { sides: "right", positions: "even" } });
    expect(middleOf(byKey(drawing.labels, "a"))).toBe(113);
  });

  it("stand next to an earlier pin when dropped on it", () => {
    const { drawing } = label(four, { pins: [pin("b", 100), pin("a", 96.5)], arrangement: { gap: 5 } });
    expect(["a", "b"].map((key) => middleOf(byKey(drawing.labels, key)))).toEqual([80, 100]);
  });

  it("hold far past the end of a side", () => {
    const { drawing } = label(four, { pins: [pin("a", -200, "left")] });
    expect(middleOf(byKey(drawing.labels, "a"))).toBe(-200);
  });

  it("leave a layout wherever they are dropped, even on a side that is too short", () => {
    const wishes = fc.array(fc.tuple(fc.nat(7), fc.integer({ min: -150, max: 250 })), { maxLength: 5 });
    fc.assert(
      fc.property(figures, sideChoices, wishes, ({ subject, groups }, sides, dropped) => {
        const shrink = ({ anchor: { box } }) => [(box.x + 2) / 4, (box.y + 2) / 4];
        const terms = subject.terms.map((each) => term(each.key, ...shrink(each), { text: each.text }));
        const { layout } = label(figure(terms, { width: 100, height: 75 }), {
          groups,
          pins: dropped.map(([at, port]) => pin(`k${at}`, port, sides.split("-")[0])),
          arrangement: { sides },
          style: { groupMarks: "headings" },
        });
        expect(layout.labels).toHaveLength(terms.length);
      }),
      { seed: 13, numRuns: 100 },
    );
  });

  it("rest while their side is not on offer", () => {
    const { problem } = plan(four, { pins: [pin("a", 10, "top"), pin("gone", 10), pin("b", null, "left")] });
    expect(problem.sites.map(({ side, port }) => [side, port])).toEqual(
      [undefined, "left", undefined, undefined].map((side) => [side, undefined]),
    );
  });
});
