import { describe, expect, it } from "vitest";
import { drawFigure } from "../../figure/draw/drawing.js";
import { isLabel, isLeader } from "../../figure/model/drawing.js";
import { figure, group, inLook, label, point, term } from "./fixtures.js";

function over(backdrop, subject, choices = {}) {
  const { plan, layout } = label(subject, {
    arrangement: { sides: "right" },
    ...choices,
    style: { fine: true, ...choices.style },
  });
  const marks = drawFigure(plan, layout, backdrop);
  return { leaders: marks.filter(isLeader), labels: marks.filter(isLabel) };
}

/** One leader runs to the right, across a band of this width and colour. */
function crossing(width, color, { background = "#ffffff", style = {} } = {}) {
  const band = ([x]) => (x >= 300 && x < 300 + width ? color : background);
  return over(band, figure([term("a", 250, 100)], { background }), { style }).leaders[0];
}

describe("a leader", () => {
  it("turns light across a dark part, there only, and wears no halo", () => {
    const { turned, stroke } = crossing(40, "#2a4a69");
    const [[[from], [to]], ...more] = turned.stretches;
    expect([turned.color, stroke.halo, more]).toEqual(["#ffffff", null, []]);
    expect(Math.max(Math.abs(from - 300), Math.abs(to - 340))).toBeLessThan(1.1);
  });

  it("stays as it is across an outline, a pale part or another hue", () => {
    for (const leader of [crossing(8, "#000000"), crossing(90, "#e0c080"), crossing(90, "#b00000")])
      expect(leader.turned).toBeUndefined();
  });

  it("turns dark across a light part of a dark figure", () => {
    expect(crossing(40, "#eeeeee", { background: "#1e1e1e" }).turned.color).toMatch(/^#[0-2]/);
  });

  it.each([{ plainLeaders: true }, { halo: true }])("keeps its colour with %o", (style) => {
    expect(crossing(40, "#000000", { style }).turned).toBeUndefined();
  });

  it("does not turn merely because the user chose a faint colour", () => {
    expect(crossing(0, "#ffffff", { style: { color: "#cccccc" } }).turned).toBeUndefined();
  });

  it("takes its dot along when it starts in the dark", () => {
    const [{ tip, turned }] = over(([x]) => (x < 270 ? "#101010" : "#ffffff"), figure([point("a", 250, 100)])).leaders;
    expect(tip.color).toBe(turned.color);
  });
});

describe("an automatic dot", () => {
  const paper = () => "#ffffff";
  const row = figure([point("a", 300, 100), point("b", 300, 104), point("c", 300, 200)]);
  const dots = ({ leaders }) => leaders.map(({ tip }) => tip !== null);

  it("is left out where dots would fuse, unless the user asked for dots", () => {
    expect(dots(over(paper, row))).toEqual([false, false, true]);
    expect(dots(over(paper, row, { style: { tip: "dot" } }))).toEqual([true, true, true]);
  });

  it("is left off a small part, but not off a large one", () => {
    const disc =
      (radius) =>
      ([x, y]) =>
        Math.hypot(x - 200, y - 100) < radius ? "#e08080" : "#ffffff";
    expect([3, 30].flatMap((radius) => dots(over(disc(radius), figure([point("a", 200, 100)]))))).toEqual([
      false,
      true,
    ]);
  });

  it("is under three times as wide as its line in a look", () => {
    const [{ tip, stroke }] = inLook(figure([point("a", 200, 100)]), "columns").drawing.leaders;
    expect(tip.size / stroke.weight).toBeLessThan(3);
  });
});

describe("a label", () => {
  const inkOf = (backdrop, kind, color = "#000000") => {
    const one = term("a", 250, 100);
    const own = { ...one, label: { ...one.label, kind, typography: { ...one.label.typography, color } } };
    const [{ typography, halo }] = over(backdrop, figure([own])).labels;
    return [typography.color, halo?.color];
  };

  it("needs nothing on a pale wash", () => {
    expect(inkOf(() => "#e8f0ff", "made")).toEqual(["#000000", undefined]);
  });

  it("turns white on dark ground if nobody chose its colour, and otherwise gets a halo", () => {
    const dark = () => "#203040";
    expect(inkOf(dark, "made")).toEqual(["#ffffff", undefined]);
    expect(inkOf(dark, "text")).toEqual(["#000000", "#ffffff"]);
    expect(inkOf(dark, "made", "#800000")).toEqual(["#800000", "#ffffff"]);
  });

  it("stops lines short of its letters with the ground's own colour", () => {
    expect(inkOf(([x]) => (x % 20 < 4 ? "#909090" : "#fff0e0"), "made")).toEqual(["#000000", "#fff0e0"]);
  });
});

describe("a heading along an outline", () => {
  it("has a line that ends with its group, beyond the line of a group within it", () => {
    const terms = [..."abcd"].map((key, at) => point(key, 395, 105 + 30 * at));
    const groups = [group("Outer", "abc"), group("Inner", "bc")];
    const { marks } = inLook(figure(terms), "outline", { groups, style: { groupMarks: "headings" } });
    const [outer, inner] = groups.map(({ name }) => marks.find((mark) => mark.name === name).points);
    const [c, d] = [..."cd"].map((key) => marks.find(({ id }) => id === key).box);
    expect([outer[2][1], inner[2][1]]).toEqual([c.y + c.height, c.y + c.height]);
    expect(d.y).toBeGreaterThan(outer[2][1]);
    expect(outer[2][0]).toBeGreaterThan(inner[2][0]);
    expect(inner[2][0]).toBeGreaterThan(c.x + c.width);
  });
});
