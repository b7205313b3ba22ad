import { expect, it } from "vitest";
import { drawingBounds } from "../../figure/draw/drawing.js";
import { svgLayers } from "../../figure/draw/svg.js";
import { figure, label, measure, term } from "./fixtures.js";

it("writes a curved path as a curve, with its arrow along the tangent and its bulge within the bounds", () => {
  const [straight] = label(figure([term("a", 9, 9)])).marks;
  const curve = {
    points: [
      [0, 0],
      [40, 0],
    ],
    curves: [
      [
        [0, -30],
        [40, -30],
      ],
    ],
    tip: { kind: "arrow", size: 10 },
  };
  const drawing = [{ ...straight, ...curve }];
  const [path, arrow] = svgLayers(drawing, measure, {}).leaders;
  expect([path.attributes.d, arrow.attributes.points]).toEqual(["M 0 0 C 0 -30 40 -30 40 0", "0,0 4,-10 -4,-10"]);
  expect(drawingBounds(drawing, { width: 40, height: 40 }).y).toBeLessThan(-22.5);
});

it.each([
  [{}, ["label"]],
  [{ numbered: true }, ["number"]],
  [{ balloons: true }, ["label", "balloon"]],
  [{ numbered: true, balloons: true }, ["number", "balloon"]],
])("in the style %o has %o at the leader's end, and the term's words once", (style, roles) => {
  const { marks } = label(figure([term("a", 9, 9)]), { style });
  expect(marks.filter(({ isCallout }) => isCallout).map(({ role }) => role)).toEqual(roles);
  expect(marks.filter(({ role }) => role === "label")).toMatchObject([{ owner: "a", lines: ["a"] }]);
});
