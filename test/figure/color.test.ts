import fc from "fast-check";
import { expect, it } from "vitest";
import { contrast, legible } from "../../figure/color.js";
import { groupColor } from "../../figure/model/group-colors.js";
import { pairs } from "./geometry.js";

it("has eight colours, and then repeats", () => {
  const colors = Array.from({ length: 8 }, (_, at) => groupColor(at));
  expect(pairs(colors).filter(([a, b]) => a === b)).toEqual([]);
  expect(groupColor(8)).toBe(colors[0]);
});

it("measures contrast as WCAG does", () => {
  expect(contrast("#000000", "#ffffff")).toBeCloseTo(21);
  expect(contrast("#ffffff", "#767676")).toBeCloseTo(4.54);
});

it("makes any group's colour readable on any background, and leaves one alone that is", () => {
  const backgrounds = fc.nat(0xffffff).map((value) => `#${value.toString(16).padStart(6, "0")}`);
  fc.assert(
    fc.property(fc.nat(7), backgrounds, (index, background) => {
      const color = legible(groupColor(index), background, 4.5);
      expect(contrast(color, background)).toBeGreaterThanOrEqual(4.5);
      expect(color === groupColor(index)).toBe(contrast(groupColor(index), background) >= 4.5);
    }),
    { seed: 2 },
  );
});

// Machado, Oliveira and Fernandes (2009), at full severity, on linear RGB.
it.each([
  ["protanopia", "0.152 1.053 -0.205, 0.115 0.786 0.099, -0.004 -0.048 1.052"],
  ["deuteranopia", "0.367 0.861 -0.228, 0.280 0.673 0.047, -0.012 0.043 0.969"],
  ["tritanopia", "1.256 -0.077 -0.179, -0.078 0.931 0.148, 0.005 0.691 0.304"],
])("keeps every two colours apart for a reader with %s", (_, vision) => {
  const times = (matrix, vector) =>
    matrix.split(", ").map((row) => row.split(" ").reduce((total, value, at) => total + value * vector[at], 0));
  const seenAsLab = (color) => {
    const linear = color.match(/\w\w/g).map((hex) => (parseInt(hex, 16) / 255) ** 2.2);
    const seen = times(vision, linear).map((value) => Math.max(value, 0));
    const [x, y, z] = times("0.434 0.376 0.190, 0.213 0.715 0.072, 0.018 0.109 0.873", seen).map(Math.cbrt);
    return [116 * y, 500 * (x - y), 200 * (y - z)];
  };
  const colors = Array.from({ length: 8 }, (_, at) => seenAsLab(groupColor(at)));
  const differences = pairs(colors).map(([a, b]) => Math.hypot(...a.map((value, at) => value - b[at])));
  // About 2 is just noticeable.
  expect(Math.min(...differences)).toBeGreaterThan(10);
});
