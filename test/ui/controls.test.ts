import { expect, test } from "vitest";
import { parseColor, parseLength, stepLength } from "../../ui/state/typed-values.js";
import { fit, visibleBox, zoom } from "../../ui/state/viewport.js";

const range = { least: 0.1, most: 100, step: 0.25 };

test.each([
  ["1.5", 1.5],
  [" 1,5 px", 1.5],
  [".5", 0.5],
  ["", null],
  ["Auto", null],
  ["-3", 0.1],
  ["99999", 100],
  ["Infinity", 7],
  ["thick", 7],
])("the length typed as %j is %s", (text, length) => {
  expect(parseLength(text, range, 7)).toBe(length);
});

test("arrow keys step a length within its range", () => {
  expect([1, -10].map((steps) => stepLength(0.1 + 0.2, steps, range))).toEqual([0.55, 0.1]);
});

test.each([
  ["FF8800", "#ff8800"],
  ["#f80", "#ff8800"],
  ["", null],
  ["url(x)", "#123456"],
])("the colour typed as %j is %s", (text, color) => {
  expect(parseColor(text, "#123456")).toBe(color);
});

const window = { width: 480, height: 520 };

test.each([
  { x: -80, y: 10, width: 200, height: 40 },
  { x: 0, y: 0, width: 4000, height: 50_000 },
])("a fitted figure of $width by $height is all in view, above the footer", (bounds) => {
  const viewport = fit(bounds, window, 24);
  const { x, y, width, height } = visibleBox(viewport, window);
  const spare = [
    bounds.x - x,
    bounds.y - y,
    x + width - bounds.x - bounds.width,
    y + height - bounds.y - bounds.height - 24 / viewport.scale,
  ];
  expect(Math.min(...spare)).toBeGreaterThan(0);
});

test("zooming keeps the point under the pointer still, even at the limit", () => {
  for (const factor of [1, 2, 1e9]) {
    const viewport = zoom({ center: [100, 100], scale: 0.5 }, factor, [140, 60]);
    const { x, y } = visibleBox(viewport, window);
    expect([(140 - x) * viewport.scale, (60 - y) * viewport.scale]).toEqual([260, 240]);
  }
});
