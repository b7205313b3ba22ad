// Layouts that see the picture, and not only its outline. Each picture is painted here, pixel by pixel.
import { describe, expect, it } from "vitest";
import { parseProblemFile } from "../../figure/file/read.js";
import { writeProblemFile } from "../../figure/file/write.js";
import { contains, intersect } from "../../figure/geometry.js";
import { seePicture, withSeen } from "../../figure/picture/see.js";
import { naturalSequences } from "../../figure/plan/sequences.js";
import { pierces, segmentsOf } from "../../figure/segments.js";
import { measure as measureLayout } from "../support/measure.js";
import { figure, inLook, measure, point } from "./fixtures.js";

const PAGE = { x: 0, y: 0, width: 400, height: 300 };
const box = (x, y, width, height) => ({ x, y, width, height });
const isIn = (x, y, area) => contains(area, box(x, y, 0, 0));

/** `grey` gives a brightness, or nothing for a clear pixel. */
function painted(terms, grey, page = PAGE) {
  const { width, height } = page;
  const data = new Uint8Array(4 * width * height);
  for (let at = 0; at < width * height; at++) {
    const value = grey(at % width, Math.floor(at / width));
    if (value !== undefined) data.set([value, value, value, 255], 4 * at);
  }
  return withSeen(figure(terms, page), seePicture({ data, width, height }, page, "#ffffff"));
}

const crosses = ({ leader }, area) => segmentsOf(leader).some((segment) => pierces(segment, area));
const yOf = ({ layout }, id) => layout.labels.find((label) => label.id === id).box.y;

describe("a leader", () => {
  const subject = box(120, 60, 160, 180);

  it("goes round a stretch of detail that lies on its shortest way out", () => {
    const ribs = box(235, 125, 45, 50);
    const plain = (x, y) => (isIn(x, y, subject) ? 150 : undefined);
    const ribbed = (x, y) => (isIn(x, y, ribs) && x % 6 < 3 ? 30 : plain(x, y));
    const [over, round] = [plain, ribbed].map(
      (grey) => inLook(painted([point("Heart", 215, 150)], grey), "outline").layout.labels[0],
    );
    expect([crosses(over, ribs), crosses(round, ribs)]).toEqual([true, false]);
  });

  it("does not run along a line of the drawing", () => {
    const vessel = box(240, 149, 40, 2);
    const grey = (x, y) => (isIn(x, y, vessel) ? 20 : isIn(x, y, subject) ? 150 : undefined);
    const [label] = inLook(painted([point("Aorta", 240, 150)], grey), "outline").layout.labels;
    expect(crosses(label, box(255, 147, 25, 6))).toBe(false);
  });

  it("leaves a long, low subject by its long edges, and does not run its length", () => {
    const page = box(0, 0, 500, 180);
    const parts = [0, 1, 2, 3, 4, 5].map((at) => point(`Stage ${at}`, 130 + 45 * at, 70 + 8 * at));
    const blades = (x, y) => (isIn(x, y, box(10, 45, 480, 90)) ? (x % 16 < 3 ? 30 : 150) : undefined);
    const { layout } = inLook(painted(parts, blades, page), "outline");
    for (const { leader } of layout.labels) expect(Math.abs(leader.at(-1)[0] - leader[0][0])).toBeLessThan(45);
  });
});

describe("a label", () => {
  const subject = box(150, 100, 100, 100);
  const parts = [point("Wall", 160, 130), point("Core", 240, 170)];

  it.each([
    ["a pale wash", (x, y) => (isIn(x, y, box(20, 20, 360, 260)) ? 225 : undefined)],
    ["faint lines", (x, y) => (y % 20 === 0 && x > 10 && x < 390 ? 220 : undefined)],
    ["the calm part of a full-bleed picture", (x, y) => 90 + Math.round(x / 5 + y / 4)],
  ])("stands on %s, close to the subject and on the page", (_, behind) => {
    const grey = (x, y) => (isIn(x, y, subject) ? ((x + y) % 8 < 4 ? 0 : 120) : behind(x, y));
    for (const label of inLook(painted(parts, grey), "outline").layout.labels) {
      expect(intersect(label.box, subject)).toBe(false);
      expect(contains(box(60, 60, 280, 180), label.box)).toBe(true);
    }
  });

  it("stays on the artboard by default", () => {
    const artboard = box(-20, -60, 440, 420);
    const full = painted([point("Left wall", 15, 60), point("Right wall", 385, 240)], (x, y) =>
      (x ^ y) & 4 ? 0 : 200,
    );
    const isOnBoard = (subject) => inLook(subject, "outline").layout.labels.map((each) => contains(artboard, each.box));
    expect(isOnBoard(full)).toEqual([false, false]);
    expect(isOnBoard({ ...full, artboard })).toEqual([true, true]);
  });
});

it.each([
  ["all detail", (x, y) => ((x * 7919 + y * y * 104729) % 5 < 2 ? 0 : 255)],
  ["blank", () => 255],
  ["transparent", () => undefined],
])("a picture that is %s still gets a sound layout", (_, grey) => {
  const parts = [0, 1, 2, 3, 4].map((at) => point(`Part ${at}`, 60 + 67 * at, 40 + ((97 * at) % 220)));
  for (const look of ["outline", "columns"]) {
    const { plan, layout } = inLook(painted(parts, grey), look);
    expect(layout.labels).toHaveLength(parts.length);
    expect(measureLayout(plan.problem, layout.labels).clashes).toEqual([]);
  }
});

describe("a natural sequence", () => {
  const disc = (x, y) => (Math.hypot(x - 200, y - 150) < 90 ? 150 : undefined);
  const names = (...texts) => naturalSequences(texts.map((text) => point(text, 0, 0)));

  it("is read from numbers that begin names, by their values", () => {
    expect(names("2.10 Vein", "2.9 Artery", "1 Heart", "3 Lung")).toEqual([
      ["2.9 Artery", "2.10 Vein"],
      ["1 Heart", "3 Lung"],
    ]);
    expect(names("1,3-Bisphosphoglycerate", "5′ end", "3′ end")).toEqual([]);
  });

  it("counts backward where the picture does", () => {
    const floors = [1, 2, 3].map((floor) => point(`${floor} Floor`, 200, 250 - 60 * floor));
    expect(naturalSequences(floors)).toEqual([["3 Floor", "2 Floor", "1 Floor"]]);
  });

  it("holds unasked, and yields to the user's order", () => {
    const [first, second] = ["2.1 Inlet", "2.2 Outlet"];
    const subject = painted([point(first, 275, 155), point(second, 250, 147)], disc);
    const unasked = inLook(subject, "columns");
    expect(yOf(unasked, first)).toBeLessThan(yOf(unasked, second));
    const orders = [{ id: "o", steps: [{ label: second }, { label: first }], enabled: true, required: false }];
    const ordered = inLook(subject, "columns", { orders });
    expect([yOf(ordered, first) > yOf(ordered, second), ordered.layout.breaks]).toEqual([true, 0]);
  });

  it("keeps layers in their order, though their anchors are not in line", () => {
    const layers = [262, 235, 270, 228, 255, 240].map((x, at) => point(`Layer ${"abcdef"[at]}`, x, 110 + 16 * at));
    const strata = (x, y) => disc(x, y) && 90 + 60 * (Math.round((y - 110) / 16) & 1);
    expect(naturalSequences(layers, painted(layers, disc).ground)).toEqual([]);
    for (const look of ["outline", "columns"]) {
      const laid = inLook(painted(layers, strata), look);
      const tops = layers.map(({ key }) => yOf(laid, key));
      expect(tops, look).toEqual(tops.toSorted((a, b) => a - b));
    }
  });
});

it("an exported file holds the ground, cell for cell", () => {
  const { plan } = inLook(
    painted([point("Core", 200, 150)], (x, y) => (Math.hypot(x - 200, y - 150) < 70 ? 60 : undefined)),
    "outline",
  );
  const { text } = writeProblemFile(plan);
  expect(parseProblemFile(text).open({ measure }).figure.ground).toEqual(plan.figure.ground);
  const broken = text.replace(/"detail": "\d+\*/, '"detail": "999*');
  expect(() => parseProblemFile(broken).open({ measure })).toThrow(/ground\.detail/);
});
