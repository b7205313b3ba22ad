import { expect, it } from "vitest";
import { distance } from "../../figure/geometry.js";
import { type Bend, bent } from "../../figure/mend/bend.js";
import type { Point } from "../../src/index.js";

function level(y: number, end: Point): Bend {
  const anchor: Point = [0, y];
  return { leader: { shapes: [], tips: [], tip: null, weight: 2, path: [anchor, [100, y]] }, end, anchors: [anchor] };
}

it("turns a leader that is a thin shape without narrowing it, and leaves the others in that shape alone", () => {
  const bends = [level(0, [0, -100]), level(50, [100, 50])];
  const [left, right] = [-1, 1].map((y) => bent([100, y], bends));
  expect(distance(left, [-1, -100]) + distance(right, [1, -100])).toBeCloseTo(0);
  expect(distance(bent([100, 51], bends), [100, 51])).toBeCloseTo(0);
});
