import { expect, it } from "vitest";
import { commandOn, FRAME, layoutOf } from "./command.js";

const file = (region) => ({
  version: 2,
  figure: {
    boundary: FRAME,
    terms: [{ text: "Liver", anchor: { kind: "point", box: { x: 60, y: 50, width: 0, height: 0 }, region } }],
  },
});
const POLYGON = [
  [10, 10],
  [120, 10],
  [120, 90],
  [10, 90],
];

it("lays a name in its region with --on-parts, and not without", async () => {
  expect((await layoutOf(file(POLYGON), "--on-parts")).labels[0].on).toBe("part");
  expect((await layoutOf(file(POLYGON))).labels[0].on).toBeUndefined();
});

it("names a region that is no polygon", async () => {
  expect((await commandOn(file(POLYGON.slice(2)))).stderr).toMatch(/region.*at least three points/);
});
