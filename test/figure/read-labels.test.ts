import { describe, expect, it } from "vitest";
import { boundsOf } from "../../figure/geometry.js";
import { flattenPath } from "../../figure/picture/path.js";
import { readLabels } from "../../figure/recognise/read-labels.js";

function shape(data, more = {}) {
  const subpaths = flattenPath(data);
  const box = boundsOf(subpaths.flatMap(({ points }) => points));
  const size = Math.max(box.width, box.height);
  return { source: data, box, size, subpaths, fill: null, stroke: "#000000", weight: 1, ...more };
}

const filled = (data, fill = "#000000", more = {}) => shape(data, { fill, stroke: null, weight: 0, ...more });
const ring = (x, y, radius) =>
  `M ${Array.from({ length: 16 }, (_, at) => `${x + radius * Math.cos((at * Math.PI) / 8)} ${y + radius * Math.sin((at * Math.PI) / 8)}`).join(" L ")} Z`;

/** It ends at `right`, with its middle at `y`. */
function text(words, right, y, more = {}) {
  const width = 6 * words.length;
  return { source: words, words, size: 12, box: { x: right - width, y: y - 6, width, height: 12 }, ...more };
}

/** Block letters on a baseline, ending at x = 100. */
function outlined(y, more = {}) {
  const letters = [
    [0, 0, 1.2, 0, 1.2, 7.8, 6, 7.8, 6, 9, 0, 9],
    [0, 0, 6, 0, 6, 1.2, 3.6, 1.2, 3.6, 9, 2.4, 9, 2.4, 1.2, 0, 1.2],
    [0, 0, 1.2, 0, 1.2, 4, 4.8, 4, 4.8, 0, 6, 0, 6, 9, 4.8, 9, 4.8, 5.2, 1.2, 5.2, 1.2, 9, 0, 9],
  ];
  return letters.map((corners, at) =>
    filled(`M ${corners.map((value, i) => value + (i % 2 ? y - 4.5 : 78 + 8 * at)).join(" ")} Z`, "#000000", more),
  );
}

const BODY = filled(ring(300, 150, 140), "#cc9966");
const ROWS = [80, 150, 220];
const NAMES = ["Crust", "Mantle", "Core"].map((name, at) => text(name, 100, ROWS[at]));
const LEADERS = ROWS.map((y, at) => shape(`M 104 ${y} L ${240 + 20 * at} ${y + 10}`));
const ANCHORS = ["240,90", "260,160", "280,230"];

const read = (shapes, texts) => readLabels({ shapes, texts, pictures: [] });
const anchorsOf = (labels) =>
  labels.map(({ anchors }) =>
    anchors
      .map((point) => point.map(Math.round))
      .sort()
      .join(" "),
  );

describe("labels", () => {
  it("keep their anchors when their words grow", () => {
    const longer = NAMES.map(({ words }, at) => text(words.repeat(3), 100, ROWS[at]));
    for (const names of [NAMES, longer]) expect(anchorsOf(read([BODY, ...LEADERS], names))).toEqual(ANCHORS);
  });

  it("may have leaders of loose dots", () => {
    const dots = ROWS.flatMap((y, row) =>
      Array.from({ length: 30 + 4 * row }, (_, at) => filled(ring(104 + 4 * at, y, 0.7))),
    );
    expect(anchorsOf(read([BODY, ...dots], NAMES))).toEqual(["220,80", "236,150", "252,220"]);
  });

  it("may be numbers in circles", () => {
    const circles = ROWS.map((y) => shape(ring(94, y, 10), { fill: "#ffffff" }));
    const labels = read(
      [BODY, ...LEADERS, ...circles],
      ROWS.map((y, at) => text(`${at + 1}`, 97, y)),
    );
    expect(labels.map(({ trim }) => trim)).toEqual(circles.map((circle) => [circle]));
    expect(anchorsOf(labels)).toEqual(ANCHORS);
  });

  it.each([
    ["a bracket", ["M 150 100 L 140 100 L 140 200 L 150 200", "M 104 150 L 140 150"], "span", "150,100 150,200"],
    ["a bracket with no stem", ["M 120 100 L 110 100 L 110 200 L 120 200"], "span", "120,100 120,200"],
    ["a fork", ["M 104 150 L 140 150", "M 220 100 L 140 150 L 220 200"], "point", "220,100 220,200"],
  ])("may have %s", (_, lines, kind, anchors) => {
    const label = read([BODY, LEADERS[0], LEADERS[2], ...lines.map((line) => shape(line))], NAMES)[1];
    expect([label.kind, ...anchorsOf([label])]).toEqual([kind, anchors]);
  });

  it("take a smaller second line along, and leave a name on its part alone", () => {
    const more = [text("(solid)", 100, 232, { size: 9 }), text("Magma", 350, 120)];
    const labels = read([BODY, ...LEADERS], [...NAMES, ...more]);
    expect(labels.slice(2)).toMatchObject([
      { words: "Core\n(solid)", kind: "point" },
      { words: "Magma", kind: "text" },
    ]);
  });

  it("do not take in a text of another colour", () => {
    const wordsIn = (color) => {
      const names = NAMES.map((name) => ({ ...name, color: "#000000" }));
      return read([BODY, ...LEADERS], [...names, text("Earth", 100, 233, { color })]).map(({ words }) => words);
    };
    expect([wordsIn("#000000").slice(2), wordsIn("#0055aa").slice(2)]).toEqual([["Core\nEarth"], ["Core", "Earth"]]);
  });

  it("have the name of their own layer for words, but not that of a layer that holds several", () => {
    const wordsIn = (...names) =>
      read([BODY, ...LEADERS, ...names.flatMap((name, at) => outlined(ROWS[at], { name }))], []).map(
        ({ words }) => words,
      );
    expect(wordsIn("Rim", "Air", "Ore")).toEqual(["Rim", "Air", "Ore"]);
    expect(wordsIn("Key", "Key", "Key")).toEqual(["", "", ""]);
  });

  it("stand under the heading of their bar", () => {
    const bar = shape("M 55 55 L 55 105", { stroke: "#ff0000" });
    const labels = read(
      [BODY, ...LEADERS, shape("M 104 96 L 230 120"), bar],
      [...NAMES, text("Plates", 100, 96), text("Shell", 92, 62)],
    );
    expect(labels[4]).toMatchObject({ kind: "heading", words: "Shell", trim: [bar], members: [0, 3] });
  });

  it("may be outlines, with the words of a twin, of an aria-label, or none", () => {
    const twin = text("LTH", 100, 80, { isHidden: true });
    const glyphs = [outlined(80), outlined(150, { spoken: { source: "g", words: "Lth" } }), outlined(220)];
    const labels = read([BODY, ...LEADERS, ...glyphs.flat()], [twin]);
    expect(labels).toMatchObject([
      { words: "LTH", twins: [twin], texts: [], glyphs: glyphs[0] },
      { words: "Lth", glyphs: glyphs[1] },
      { words: "", glyphs: glyphs[2] },
    ]);
    expect(anchorsOf(labels)).toEqual(ANCHORS);
  });
});

it.each([
  [
    "the branches of a tree",
    ["M 104 80 L 160 80 L 160 150", "M 104 150 L 200 150 L 200 220", "M 104 220 L 260 220"],
    NAMES,
  ],
  ["the arrows of a flow chart", ["M 85 90 L 85 140", "M 85 160 L 85 210"], NAMES],
  [
    "the bonds of a molecule",
    ["M 104 80 L 125 92", "M 104 150 L 125 138", "M 125 92 L 125 138 L 165 160 L 205 138 L 205 92 L 165 70 Z"],
    [text("HO", 100, 80), text("H₃C", 100, 150)],
  ],
  [
    "the ticks of an axis",
    [...ROWS.map((y) => `M 104 ${y} L 110 ${y}`), "M 110 40 L 110 260 L 400 260"],
    ROWS.map((y) => text(`${y}`, 100, y)),
  ],
  ["a line that passes", ["M 104 20 L 108 400"], NAMES],
])("%s: no leaders", (_, lines, texts) => {
  expect(
    read(
      lines.map((line) => shape(line)),
      texts,
    ).map(({ kind }) => kind),
  ).toEqual(texts.map(() => "text"));
});
