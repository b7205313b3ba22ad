import { describe, expect, it } from "vitest";
import { traceOutline } from "../../figure/picture/outline.js";
import type { Raster } from "../../figure/picture/raster.js";
import type { Point } from "../../src/problem/types.js";

type Pixel = number[];
type Painter = (x: number, y: number) => Pixel;

const BOX = { x: 0, y: 0, width: 200, height: 160 };
const CLEAR = [0, 0, 0, 0];
const RED = [200, 40, 40, 255];
const grey = (value: number): Pixel => [value, value, value, 255];
const fromMiddle = (x: number, y: number): number => Math.hypot(x + 0.5 - 100, y + 0.5 - 80);
/** From -1 to 1, the same for the same pixel. */
const noise = (x: number, y: number): number => (Math.sin(x * 12.9898 + y * 78.233) * 43758.5453) % 1;

function paint(painter: Painter): Raster {
  const { width, height } = BOX;
  const data = new Uint8ClampedArray(4 * width * height);
  for (let at = 0; at < width * height; at++) data.set(painter(at % width, Math.floor(at / width)), 4 * at);
  return { data, width, height };
}

function discOn(ground: Painter, color = RED): Raster {
  return paint((x, y) => (fromMiddle(x, y) < 40 ? color : ground(x, y)));
}

function area(ring: Point[]): number {
  const next = (at: number): Point => ring[(at + 1) % ring.length];
  return Math.abs(ring.reduce((total, [x, y], at) => total + x * next(at)[1] - y * next(at)[0], 0)) / 2;
}

function expectDisc(outline: Point[][]): void {
  expect(outline).toHaveLength(1);
  for (const [x, y] of outline[0]) expect(Math.abs(Math.hypot(x - 100, y - 80) - 40)).toBeLessThan(2);
  expect(area(outline[0]) / (Math.PI * 40 ** 2)).toBeCloseTo(1, 1);
}

const onSheet = (x: number, y: number): boolean => x >= 30 && x < 170 && y >= 20 && y < 140;

describe("tracing an outline", () => {
  it.each<[string, Painter]>([
    ["nothing", () => CLEAR],
    ["a frame's own fill", () => [150, 200, 255, 255]],
    ["grainy paper", (x, y) => grey(225 + 28 * noise(x, y))],
    ["an unevenly lit backdrop", (x, y) => grey(160 + x / 3 + y / 8 + 6 * noise(x, y))],
    ["a scan that lies within a larger frame", (x, y) => (onSheet(x, y) ? grey(215 + 8 * noise(x, y)) : CLEAR)],
    ["a pale wash", (x, y) => (fromMiddle(x, y) < 70 ? [0, 90, 255, 18] : CLEAR)],
    ["dusty paper", (x, y) => grey(x % 37 < 2 && y % 29 < 2 && fromMiddle(x, y) > 45 ? 0 : 250)],
  ])("finds a disc on %s", (_, ground) => expectDisc(traceOutline(discOn(ground), BOX)));

  it("keeps artwork that is pale throughout", () => {
    expectDisc(
      traceOutline(
        discOn(() => CLEAR, grey(240)),
        BOX,
      ),
    );
  });

  it("finds white artwork on a dark page", () => {
    expectDisc(
      traceOutline(
        discOn(() => CLEAR, grey(255)),
        BOX,
        "#1e1e1e",
      ),
    );
  });

  it("takes a dark ground for artwork, unless the labels are light", () => {
    const raster = discOn(() => [20, 30, 60, 255]);
    expect(traceOutline(raster, BOX).map(area)).toEqual([200 * 160]);
    expectDisc(traceOutline(raster, BOX, "#ffffff", "#eeeeee"));
  });

  it("keeps a ground on which pale labels read as well as on the page", () => {
    expectDisc(
      traceOutline(
        discOn(() => grey(250)),
        BOX,
        "#ffffff",
        "#ff8800",
      ),
    );
  });

  it("gives only the outer edge of a ring with something inside it", () => {
    const drawn = (radius: number): boolean => radius < 10 || (radius > 38 && radius < 40);
    expectDisc(
      traceOutline(
        paint((x, y) => (drawn(fromMiddle(x, y)) ? RED : CLEAR)),
        BOX,
      ),
    );
  });

  it("takes a strongly coloured board for the subject, not for its ground", () => {
    const [board, ...others] = traceOutline(
      discOn((x, y) => (onSheet(x, y) ? [0, 110, 60, 255] : CLEAR)),
      BOX,
    );
    expect(others).toEqual([]);
    expect(area(board) / (140 * 120)).toBeCloseTo(1, 1);
  });

  it("keeps separate pieces, hairlines and a subject that runs off the picture", () => {
    const drawn = (x: number, y: number): boolean => (y === 10 && x > 20 && x < 90) || (x > 120 && x < 180 && y > 90);
    const outline = traceOutline(
      paint((x, y) => (drawn(x, y) ? RED : grey(255))),
      BOX,
    );
    const [line, block] = outline.map(area).sort((a, b) => a - b);
    expect(outline).toHaveLength(2);
    expect(line).toBeGreaterThan(30);
    expect(block / (59 * 69)).toBeCloseTo(1, 1);
  });

  it.each<[string, Painter]>([
    ["no even ground", (x, y) => [x, 255 * Math.abs(noise(x >> 4, y >> 4)), y, 255]],
    ["nothing on it", () => CLEAR],
  ])("gives the box of a picture with %s", (_, painter) => {
    const outline = traceOutline(paint(painter), { x: 10, y: -5, width: 100, height: 80 });
    expect(outline.map((ring) => ring.join(" "))).toEqual(["10,-5 110,-5 110,75 10,75"]);
  });

  it("refuses pixels that are not RGBA", () => {
    expect(() => traceOutline({ data: new Uint8Array(12), width: 2, height: 2 }, BOX)).toThrow("16 bytes, not 12");
  });
});
