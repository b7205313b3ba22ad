import { afterEach, describe, expect, it, vi } from "vitest";
import { createEditor, type LayerSpec } from "../../playground/stand-in/index.js";
import { findOldLeaders } from "../../plugin/read/takeover.js";
import { box, dot, frame, group, paint, text } from "./support/specs.js";

type More = Partial<LayerSpec>;

const INK = paint(0, 0, 0);
const ROWS = [60, 130, 200];
const NAMES = ["Petal", "Style", "Ovary"];
/** Each name ends at x = 50, with its middle at its row. */
const names = () => NAMES.map((name, at) => text(name, 20, ROWS[at] - 7.5));
const picture = () => box("Picture", 120, 20, 260, 260);

function path(data: string, more: More = {}): LayerSpec {
  const windingRule = "fills" in more ? "NONZERO" : "NONE";
  return { type: "VECTOR", name: "Leader", vectorPaths: [{ windingRule, data }], ...more };
}

const art = (data: string, more: More = {}) => path(data, { name: "Art", ...more });
const straight = (y: number, at: number, more: More = {}) => path(`M 55 ${y} L ${200 + 30 * at} ${y + 20}`, more);

afterEach(() => void vi.unstubAllGlobals());

function find(layers: LayerSpec[], more: More = {}) {
  const editor = createEditor({ measure: (words, _font, size) => words.length * size * 0.5 });
  vi.stubGlobal("figma", editor.figma);
  const figure = editor.user.add<FrameNode>(frame(layers, more));
  const found = findOldLeaders(figure.findAllWithCriteria({ types: ["TEXT"] }), figure);
  expect(editor.errors).toEqual([]);
  return found.map((leader) => ({
    ...leader,
    text: [leader.text, ...leader.moreTexts].map(({ name }) => name).join(" "),
    anchors: leader.anchors.map((point) => point.map(Math.round)),
    layers: leader.layers.map(({ name }) => name),
  }));
}

describe("old leaders", () => {
  const arrow = (x: number, y: number) => `M ${x - 8} ${y - 3} L ${x} ${y} L ${x - 8} ${y + 3}`;
  const elbow = (x: number, y: number) => `M 55 ${y} L 100 ${y} L 120 ${y + 20} L ${x} ${y + 20}`;
  const capped = (x: number, y: number) => ({
    vertices: [
      { x: 55, y, strokeCap: "NONE" },
      { x, y: y + 20, strokeCap: "ARROW_LINES" },
    ],
    segments: [{ start: 0, end: 1 }],
  });
  const line = (x: number, y: number): LayerSpec => {
    const [width, rotation] = [Math.hypot(x - 55, 20), (-Math.atan2(20, x - 55) * 180) / Math.PI];
    return { type: "LINE", name: "Leader", x: 55, y, width, rotation };
  };
  const outlined = (x: number, y: number) =>
    path(`M 55 ${y - 0.4} L ${x} ${y + 19.6} L ${x} ${y + 20.4} L 55 ${y + 0.4} Z`, { fills: INK, strokes: [] });
  const tipDot = (x: number, y: number) => dot("Leader", x, y, { fills: INK });

  it.each<[string, (x: number, y: number) => LayerSpec[], number, string]>([
    ["lines", (x, y) => [line(x, y)], 1, "none"],
    ["drawn from the part", (x, y) => [path(`M ${x} ${y + 20} L 55 ${y}`)], 1, "none"],
    ["bent", (x, y) => [path(elbow(x, y))], 1, "none"],
    ["curved", (x, y) => [path(`M 55 ${y} C 120 ${y} 150 ${y - 20} ${x} ${y + 20}`)], 1, "none"],
    ["under their text", (x, y) => [path(`M 20 ${y + 9} L 70 ${y + 9} L ${x} ${y + 20}`)], 1, "none"],
    ["in two pieces", (x, y) => [path(`M 55 ${y} L 90 ${y}`), path(`M 90 ${y} L ${x} ${y + 20}`)], 2, "none"],
    ["outlined", (x, y) => [outlined(x, y)], 1, "none"],
    [
      "with halos",
      (x, y) => [path(elbow(x, y), { strokes: paint(1, 1, 1), strokeWeight: 4 }), path(elbow(x, y))],
      2,
      "none",
    ],
    ["with dots, grouped", (x, y) => [group("Callout", [path(elbow(x - 3, y)), tipDot(x, y + 20)])], 2, "dot"],
    [
      "with Figma's arrowheads",
      (x, y) => [{ type: "VECTOR", name: "Leader", vectorNetwork: capped(x, y) }],
      1,
      "arrow",
    ],
    [
      "with drawn arrowheads",
      (x, y) => [path(elbow(x - 7, y)), path(`${arrow(x, y + 20)} Z`, { fills: INK })],
      2,
      "arrow",
    ],
    ["with open arrowheads in the same path", (x, y) => [path(`${elbow(x, y)} ${arrow(x, y + 20)}`)], 1, "arrow"],
    ["with a barb", (x, y) => [path(`M 55 ${y} L ${x} ${y + 20} L ${x - 6} ${y + 22}`)], 1, "none"],
    ["each in its own colour", (x, y) => [path(elbow(x, y), { strokes: paint(y / 200, 0, 0) })], 1, "none"],
  ])("are found: %s", (_, draw, layers, tip) => {
    const found = find([picture(), ...ROWS.flatMap((y, at) => draw(200 + 30 * at, y)), ...names()]);
    expect(found).toMatchObject(
      NAMES.map((name, at) => ({
        text: name,
        anchors: [[200 + 30 * at, ROWS[at] + 20]],
        layers: Array<string>(layers).fill("Leader"),
        tip,
        sure: true,
      })),
    );
  });

  it("give their anchors on the page, also in a turned figure, and tell their pen", () => {
    const pen = { strokes: paint(1, 0, 0), strokeWeight: 2 };
    const [first] = find([picture(), ...ROWS.map((y, at) => straight(y, at, pen)), ...names()], { x: 9, rotation: 90 });
    expect(first).toMatchObject({ anchors: [[89, -200]], color: "#ff0000", weight: 2 });
  });

  it("may be several to a text: side by side, as a V, or as a fork", () => {
    const lines = ["M 55 60 L 200 40", "M 55 62 L 210 80", "M 200 110 L 55 130 L 210 150", "M 55 200 L 150 200"];
    const found = find([
      picture(),
      ...lines.map((data) => path(data)),
      path("M 200 180 L 150 200 L 210 220"),
      ...names(),
    ]);
    expect(found.map(({ anchors }) => anchors.sort().join(" "))).toEqual([
      "200,40 210,80",
      "200,110 210,150",
      "200,180 210,220",
    ]);
  });

  it("may all be one vector, but not one with the drawing", () => {
    const all = ROWS.map((y, at) => `M 55 ${y} L ${200 + 30 * at} ${y + 20}`).join(" ");
    expect(find([picture(), path(all), ...names()]).map(({ sure }) => sure)).toEqual([true, true, true]);
    expect(find([picture(), path(`${all} M 300 50 L 350 50 L 350 99 Z`), ...names()])).toEqual([]);
  });

  it("take along the second line of a name, but not a heading", () => {
    const more = [text("and sepal", 20, 67.5), text("Pistil", 20, 107.5)];
    const found = find([picture(), ...ROWS.map((y, at) => straight(y, at)), ...names(), ...more]);
    expect(found.map((leader) => leader.text)).toEqual(["Petal and sepal", "Style", "Ovary"]);
  });

  it("go to a text that has none, when they start between two", () => {
    const between = [text("Stigma", 14, 70), path("M 55 69 L 210 110")];
    const found = find([picture(), ...ROWS.map((y, at) => straight(y, at)), ...names(), ...between]);
    expect(found.filter(({ text }) => text === "Petal" || text === "Stigma")).toMatchObject([
      { text: "Petal", anchors: [[200, 80]] },
      { text: "Stigma", anchors: [[210, 110]] },
    ]);
  });

  it("are unsure when there is only one, and nothing marks it out", () => {
    expect(find([picture(), straight(60, 0), ...names()])).toMatchObject([{ text: "Petal", sure: false }]);
  });
});

describe("strokes of the artwork", () => {
  it("stay, though they end at a text or at a leader's tip, or are drawn with the leaders' pen", () => {
    const heavy = { strokeWeight: 3 };
    const drawing = [
      art("M 56 66 C 90 90 140 90 180 120", heavy),
      art("M 200 80 L 260 60"),
      art("M 200 80 L 230 40"),
      art("M 230 40 L 260 60"),
      dot("Art", 230, 150, { fills: paint(1, 0, 0) }),
      ...[0, 1, 2, 3].map((at) => art(`M 300 ${100 + 20 * at} Q 330 90 370 ${110 + 20 * at}`)),
    ];
    const found = find([picture(), ...drawing, ...ROWS.map((y, at) => straight(y, at)), ...names()]);
    expect(found.map(({ layers }) => layers)).toEqual([["Leader"], ["Leader"], ["Leader"]]);
  });

  it.each<[string, LayerSpec[]]>([
    ["underlines", [...ROWS.map((y) => art(`M 20 ${y + 8} L 50 ${y + 8}`)), ...names()]],
    ["a bracket", [art("M 55 60 L 70 60 L 70 200 L 55 200"), ...names()]],
    ["a chart's grid", ROWS.flatMap((y) => [art(`M 55 ${y} L 380 ${y}`), text(`${y} m`, 20, y - 7.5)])],
    ["hidden lines", [...ROWS.map((y, at) => straight(y, at, { visible: false })), ...names()]],
    ["lines to nowhere", [...ROWS.map((y, at) => art(`M 55 ${y} L ${80 + 5 * at} ${y}`)), ...names()]],
    ["the dividers of a list", [...ROWS.map((y) => art(`M 20 ${y + 14} L 380 ${y + 14}`)), ...names()]],
  ])("are no leaders: %s", (_, layers) => expect(find([picture(), ...layers])).toEqual([]));

  it("stay when they are long and thin, and edged with the leaders' ink", () => {
    const duct = art("M 60 259 L 160 260 L 160 262 L 60 261 Z", { fills: paint(1, 0.7, 0), strokeWeight: 0.3 });
    const found = find([
      picture(),
      duct,
      text("Stalk", 20, 252.5),
      ...ROWS.map((y, at) => straight(y, at)),
      ...names(),
    ]);
    expect(found.map((leader) => leader.text)).toEqual(NAMES);
  });

  it("stay where names were typed on the parts, among fine strokes", () => {
    const part = art("M 10 30 C 200 -20 390 20 390 150 C 390 300 0 320 10 30 Z", { fills: paint(1, 0.7, 0.7) });
    const hatching = ROWS.map((y, at) => straight(y, at, { name: "Art" }));
    const others = [text("Stem", 250, 100), text("Leaf", 280, 170)];
    expect(find([part, ...hatching, ...names(), ...others])).toEqual([]);
  });

  it("are only offered when they could be the rules of a table", () => {
    const found = find([picture(), ...ROWS.map((y) => art(`M 55 ${y} L 380 ${y}`)), ...names()]);
    expect(found.map(({ sure }) => sure)).toEqual([false, false, false]);
  });
});
