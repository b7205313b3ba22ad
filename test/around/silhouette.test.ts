import fc from "fast-check";
import { expect, it } from "vitest";
import { BoxIndex } from "../../src/geometry/box-index.js";
import { Silhouette } from "../../src/geometry/silhouette.js";
import { forAll } from "../solver/helpers.js";

// A letter C that opens to the right, which is the union of three rectangles.
const RING = [0, 0, 100, 0, 100, 20, 20, 20, 20, 80, 100, 80, 100, 100, 0, 100];
const PARTS = [
  { x0: 0, y0: 0, x1: 100, y1: 20 },
  { x0: 0, y0: 0, x1: 20, y1: 100 },
  { x0: 0, y0: 80, x1: 100, y1: 100 },
];
const CELL = 2;
const silhouette = Silhouette.within([RING], CELL);

const rects = fc
  .tuple(...[130, 130, 70, 70].map((most) => fc.nat(4 * most)))
  .map((quarters) => quarters.map((quarter) => quarter / 4))
  .map(([x, y, width, height]) => ({ x0: x - 20, y0: y - 20, x1: x - 20 + width, y1: y - 20 + height }));
const gap = (a, b) => Math.max(a.x0 - b.x1, b.x0 - a.x1, a.y0 - b.y1, b.y0 - a.y1);
const gapToArtwork = (rect) => Math.min(...PARTS.map((part) => gap(part, rect)));

it("calls a rectangle clear only if it is, and always if it is two cells away", () => {
  forAll(fc.noBias(rects), 500, (rect) => {
    const area = silhouette.areaUnder(rect.x0, rect.y0, rect.x1, rect.y1);
    if (gapToArtwork(rect) <= 0) expect(area).toBeGreaterThan(0);
    if (gapToArtwork(rect) > 2 * CELL) expect(area).toBe(0);
  });
});

it("slides a rectangle to the first place that is clear, in any heading", () => {
  forAll(fc.noBias(fc.tuple(rects, fc.boolean(), fc.constantFrom(1, -1))), 300, ([rect, upright, outward]) => {
    const [from, to, low, high] = upright ? [rect.y0, rect.y1, rect.x0, rect.x1] : [rect.x0, rect.x1, rect.y0, rect.y1];
    const back = outward > 0 ? low : -high;
    const slid = (by) => {
      const [dx, dy] = upright ? [by * outward, 0] : [0, by * outward];
      return { x0: rect.x0 + dx, x1: rect.x1 + dx, y0: rect.y0 + dy, y1: rect.y1 + dy };
    };
    const way = silhouette.firstGap({ upright, outward }, from, to, back, high - low) - back;
    expect(gapToArtwork(slid(way))).toBeGreaterThanOrEqual(0);
    for (let by = 0; by < way; by++) expect(gapToArtwork(slid(by))).toBeLessThanOrEqual(2 * CELL);
  });
});

it("measures about how much of a path lies over the artwork", () => {
  expect(silhouette.lengthOver([30, 50, 150, 50])).toBe(0);
  expect(Math.abs(silhouette.lengthOver([10, 10, 190, 10]) - 90)).toBeLessThan(3 * CELL);
});

it("finds just the boxes that are near a rectangle, inside its grid or out", () => {
  forAll(
    fc.noBias(fc.tuple(fc.array(rects, { maxLength: 40, size: "max" }), rects, fc.nat(9))),
    100,
    ([boxes, rect, reach]) => {
      const found = new BoxIndex(boxes).near(rect, reach).slice();
      expect(found.sort((a, b) => a - b)).toEqual(boxes.flatMap((box, i) => (gap(box, rect) < reach ? [i] : [])));
    },
  );
});
