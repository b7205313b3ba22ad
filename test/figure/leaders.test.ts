import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { groupColor } from "../../figure/model/group-colors.js";
import { roundedPath } from "../../figure/draw/paths.js";
import { byKey, figure, group, term, label, sideChoices } from "./fixtures.js";
import { contains, segments, strikes } from "./geometry.js";

const leaderOf = (only, choices, frame) => label(figure([only], frame), choices).drawing.leaders[0];
const layer = (box) => term("a", 0, 0, { anchor: { kind: "layer", box } });

describe("a leader's ends", () => {
  it.each([
    ["right", "left", [420, 100], { x: 426 }],
    ["left", "right", [-20, 100], { x: -26 - 6 }],
    ["top", "center", [150, -20], { y: -26 - 15 }],
    ["bottom", "center", [150, 320], { y: 326 }],
  ])("stops short of its text on the %s, which is aligned %s", (sides, align, end, box) => {
    const { drawing } = label(figure([term("a", 150, 100)]), { arrangement: { sides, margin: 26 }, style: { air: 6 } });
    expect(drawing.leaders[0].points).toEqual([[150, 100], end]);
    expect(drawing.labels[0]).toMatchObject({ align, box });
  });

  it("starts at the very centre of a marker between pixels, and stays level", () => {
    const { points } = leaderOf(term("a", 350.25, 100.25));
    expect([points.length, points[0], points[1][1]]).toEqual([2, [350.25, 100.25], 100.25]);
  });

  it("starts on a layer's edge and never strikes through it", () => {
    const boxes = fc.record({
      x: fc.nat(200),
      y: fc.nat(150),
      width: fc.integer({ min: 1, max: 200 }),
      height: fc.integer({ min: 1, max: 150 }),
    });
    const leaders = fc.constantFrom("auto", "straight");
    fc.assert(
      fc.property(boxes, sideChoices, fc.nat(300), leaders, (box, sides, port, leader) => {
        const pins = [{ label: "a", side: sides.split("-")[0], port }];
        const { points } = leaderOf(layer(box), { pins, arrangement: { sides, leader } });
        // A straight leader starts from the centre's nearest pixel, which the thinnest layers may not cover.
        expect(
          contains({ x: box.x - 0.5, y: box.y - 0.5, width: box.width + 1, height: box.height + 1 }, points[0]),
        ).toBe(true);
        expect(segments(points).filter((part) => strikes(part, box))).toEqual([]);
      }),
      { seed: 7, numRuns: 200 },
    );
  });

  describe("that would run along its layer's edge", () => {
    const card = layer({ x: 100, y: 100, width: 200, height: 40 });
    const pinned = (port, side = "right") => ({ pins: [{ label: "a", side, port }] });
    const start = (...args) => leaderOf(card, pinned(...args)).points.slice(0, 2);

    it("leaves near the corner, on any side", () => {
      expect([start(97), start(144, "left")].flat(2)).toEqual([288, 100, 288, 97, 112, 140, 112, 144]);
      const { points } = leaderOf(card, { ...pinned(304, "bottom"), arrangement: { sides: "bottom" } });
      expect(points.slice(0, 2).flat()).toEqual([300, 128, 304, 128]);
    });

    it("stays in the middle when it is well clear of the edge", () => {
      expect(start(70).flat()).toEqual([200, 100, 200, 70]);
    });

    it("stays in the middle when another leader passes the corner", () => {
      const pins = [...pinned(90).pins, { label: "b", side: "right", port: 110 }];
      const { drawing } = label(figure([card, term("b", 288, 97)]), { pins });
      expect(byKey(drawing.leaders, "a").points[0]).toEqual([200, 100]);
    });
  });

  it("keeps a stub for a layer that reaches past its label", () => {
    const { points } = leaderOf(layer({ x: -200, y: 80, width: 900, height: 40 }), { arrangement: { sides: "right" } });
    expect(points[1][0] - points[0][0]).toBeCloseTo(12);
  });

  it.each([
    ["auto", "marker", undefined],
    ["auto", "point", "dot"],
    ["auto", "layer", "dot"],
    ["dot", "marker", "dot"],
    ["arrow", "point", "arrow"],
    ["none", "point", undefined],
  ])("with the tip %s on a %s has %s", (tip, kind, drawn) => {
    expect(leaderOf(term("a", 300, 100, { anchor: { kind } }), { style: { tip } }).tip?.kind).toBe(drawn);
  });

  it("covers a small marker with a dot of its group's colour, and leaves a large one showing", () => {
    const choices = { groups: [group("g", "a")], style: { colorByGroup: true } };
    const marked = (size) => term("a", 0, 0, { anchor: { box: { x: 300, y: 100, width: size, height: size } } });
    expect(leaderOf(marked(8), choices).tip.size).toBeGreaterThan(8);
    expect(leaderOf(marked(16), choices).tip).toBeNull();
  });

  it("gives an arrow a straight run, where the leader would bend within it", () => {
    const pins = [{ label: "a", side: "right", port: 103 }];
    const { points, tip } = leaderOf(term("a", 300, 100), { pins, style: { tip: "arrow" } });
    const [[x, y], [nextX, nextY]] = points;
    expect(Math.hypot(nextX - x, nextY - y)).toBeGreaterThan(tip.size);
    expect(points.at(-1)[1]).toBe(103);
  });

  it("points an arrow at a marker's edge", () => {
    expect(leaderOf(term("a", 300, 100), { style: { tip: "arrow" } }).points[0]).toEqual([302, 100]);
  });
});

describe("leaders", () => {
  const row = figure([term("a", 250, 100), term("b", 300, 100)]);

  it("pass another's marker with room for a halo", () => {
    const { drawing } = label(row, { arrangement: { sides: "right" }, style: { halo: true } });
    const { points, stroke } = byKey(drawing.leaders, "a");
    expect(Math.abs(points.at(-1)[1] - 100) - stroke.halo.weight / 2).toBeGreaterThan(2);
  });

  it("pass closer at even steps, where the usual berth would leave a clash", () => {
    // The steps are at 75 and 225, and the pins take one leader 4 px past the other's marker.
    const pair = figure([term("a", 250, 75), term("b", 300, 79)]);
    const pins = [
      { label: "a", side: "right", port: 75 },
      { label: "b", side: "right", port: 225 },
    ];
    const clashes = (positions) =>
      label(pair, { pins, arrangement: { sides: "right", leader: "elbow", positions } }).layout.clashes;
    expect([clashes("even").length, clashes("sliding").length]).toEqual([0, 1]);
  });
});

describe("a leader's stroke", () => {
  const one = term("a", 300, 100);

  it("takes the text's colour, unless that would not show", () => {
    expect(leaderOf(term("a", 9, 9, { color: "#884400" })).stroke.color).toBe("#884400");
    expect(leaderOf(one, {}, { background: "#1e1e1e" }).stroke.color).toBe("#ffffff");
  });

  it("takes the user's style, with dashes in proportion to the weight", () => {
    const style = { weight: 2, color: "#123456", cornerRadius: 0, dash: "dashed" };
    expect(leaderOf(one, { style }).stroke).toEqual({ ...style, dash: [8, 8], halo: null });
  });

  it("keeps what the user has restyled in Figma, and sizes the halo and the tip from that", () => {
    const restyled = { ...one, restyled: { weight: 4, color: "#aa0000" } };
    const { stroke, tip } = leaderOf(restyled, { style: { halo: true, tip: "dot", color: "#000000" } });
    expect([stroke.weight, stroke.color, stroke.halo.weight, tip.size]).toEqual([4, "#aa0000", 12, 12]);
  });

  it("has a wider halo that contrasts with it", () => {
    const haloOf = (color) => leaderOf(one, { style: { halo: true, weight: 1, color } }).stroke.halo;
    expect([haloOf("#000000"), haloOf("#ffee00")]).toEqual([
      { weight: 3, color: "#ffffff" },
      { weight: 3, color: "#000000" },
    ]);
  });

  it("keeps its halo off the marker", () => {
    const { points, haloPoints } = leaderOf(one, { style: { halo: true, weight: 1 } });
    expect(haloPoints).toEqual([[302 + 1.5, 100], points[1]]);
  });

  it("is coloured by the smallest group, as the panel colours that group", () => {
    const { drawing } = label(figure(["a", "b", "c", "d"].map((key, at) => term(key, 300, 40 + 50 * at))), {
      groups: [group("off", "ab", { enabled: false }), group("outer", "abc"), group("inner", "ab")],
      style: { colorByGroup: true },
    });
    const colors = ["a", "c", "d"].map((key) => byKey(drawing.leaders, key).stroke.color);
    expect(colors).toEqual([groupColor(2), groupColor(1), "#222222"]);
  });

  it("rounds a corner by no more than half its shorter edge, as Figma does", () => {
    const numbers = (path) => path.match(/-?[\d.]+/g).map((value) => Math.round(Number(value) * 1e6) / 1e6);
    const elbow = [
      [0, 0],
      [0, 6],
      [50, 6],
    ];
    expect(numbers(roundedPath(elbow, 10))).toEqual(numbers("M0 0 L0 3 A3 3 0 0 0 3 6 L50 6"));
  });
});
