import fc from "fast-check";
import { expect, it } from "vitest";
import { contrast, groupColor, legible } from "../../ui/figure/palette.js";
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
