import { describe, expect, it } from "vitest";
import { needsHalo } from "../../figure/draw/backdrop.js";
import { figure, term, label } from "./fixtures.js";

/** One leader runs to the right, across a band of this width and colour. */
function crossing(width, color, { background = "#ffffff", style = {} } = {}) {
  const { plan, marks } = label(figure([term("a", 250, 100)], { background }), { style });
  return needsHalo(plan, marks, ([x]) => (x >= 300 && x < 300 + width ? color : background));
}

describe("a halo", () => {
  it("is needed across a dark part, but not across an outline or a pale part", () => {
    expect([crossing(40, "#2a4a69"), crossing(8, "#000000"), crossing(90, "#e0c080")]).toEqual([true, false, false]);
  });

  it("is needed for light leaders across a light part", () => {
    const background = "#1e1e1e";
    expect([crossing(40, "#eeeeee", { background }), crossing(40, "#000000", { background })]).toEqual([true, false]);
  });

  it("is not needed merely because the user chose a faint colour", () => {
    expect(crossing(0, "#ffffff", { style: { color: "#cccccc" } })).toBe(false);
  });
});
