import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cssFont } from "../../figure/text/measure.js";
import { wrapLines } from "../../figure/text/wrap.js";
import { figure, inLook, term, label } from "./fixtures.js";

const letters = (line) => [...line].length;
const LONG = "Superior mesenteric artery and its branches";
const boxOf = (only, style, sizes) => label(figure([only]), { style }, sizes).drawing.labels[0];

describe("breaking lines", () => {
  it.each([
    ["one two three", 7, ["one two", "three"]],
    ["own\nbreaks\u2028stay", 40, ["own", "breaks", "stay"]],
    ["Emilia-Romagna", 8, ["Emilia-", "Romagna"]],
    ["Sternocleidomastoid muscle", 5, ["Sternocleidomastoid", "muscle"]],
    ["no\u00a0break", 4, ["no\u00a0break"]],
    ["水晶体、「角膜」", 3, ["水晶", "体、「角", "膜」"]],
  ])("breaks %j at %i letters", (text, width, lines) => {
    expect(wrapLines(text, width, letters)).toEqual(lines);
  });

  it("loses nothing but spaces", () => {
    fc.assert(
      fc.property(fc.string({ unit: "grapheme" }), fc.nat(20), (text, width) => {
        expect(wrapLines(text, width, letters).join("").replace(/\s/g, "")).toBe(text.replace(/\s/g, ""));
      }),
      { seed: 3 },
    );
  });
});

describe("a wrap width", () => {
  it("is not applied unless asked for, nor to a label that fits or cannot be edited", () => {
    const unwrapped = { wrapped: false, box: { width: LONG.length * 6, height: 15 } };
    expect(boxOf(term("a", 9, 9, { text: LONG }), {})).toMatchObject(unwrapped);
    expect(boxOf(term("a", 9, 9, { text: LONG }), { wrapWidth: 300 })).toMatchObject(unwrapped);
    expect(boxOf(term("a", 9, 9, { text: LONG, label: { editable: false } }), { wrapWidth: 90 })).toMatchObject(
      unwrapped,
    );
  });

  it("evens the lines out, where filling them would leave one word alone", () => {
    const { box, wrapped } = boxOf(term("a", 9, 9, { text: LONG }), { wrapWidth: 230 });
    expect([wrapped, box.height]).toEqual([true, 30]);
    expect(wrapLines(LONG, box.width / 6, letters)).toEqual(["Superior mesenteric", "artery and its branches"]);
  });

  it("is kept, but never by cutting a word", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 300 }), (wrapWidth) => {
        const { box } = boxOf(term("a", 9, 9, { text: LONG }), { wrapWidth });
        const word = "mesenteric".length * 6;
        expect(box.width).toBeGreaterThanOrEqual(word);
        expect(box.width).toBeLessThanOrEqual(Math.max(wrapWidth, word + 3));
      }),
      { seed: 5, numRuns: 50 },
    );
  });

  it("allows for a font that Figma sets wider than the panel can", () => {
    const wide = term("a", 9, 9, { text: "Metacarpal bones", label: { size: { width: 16 * 7, height: 15 } } });
    expect(boxOf(wide, { wrapWidth: 40 }).box.width).toBeGreaterThanOrEqual("Metacarpal".length * 7);
  });

  it("gives way to what Figma has measured", () => {
    const sizes = new Map([["a", { width: 141, height: 48 }]]);
    expect(boxOf(term("a", 9, 9, { text: LONG }), { wrapWidth: 230 }, sizes)).toMatchObject({
      wrapped: true,
      box: { width: 141, height: 48 },
    });
  });
});

describe("labels made from layer names", () => {
  const made = { text: "Primary action button", label: { kind: "made", size: null } };
  const five = figure([0, 1, 2, 3, 4].map((at) => term(`k${at}`, 40 + 80 * at, 40 + 50 * at, made)));

  it("stay on one line in a column", () => {
    expect(label(five).drawing.labels.map(({ box }) => [box.width, box.height])).toEqual(Array(5).fill([126, 15]));
  });

  it("do not grow into a tower when a row cannot fit", () => {
    const long = figure([term("a", 20, 20, { ...made, text: LONG })], { width: 50 });
    expect(label(long, { arrangement: { sides: "top" } }).drawing.labels[0].box.height).toBeLessThanOrEqual(4 * 15);
  });

  it("wrap until a row of them fits its side", () => {
    const { labels } = label(five, { arrangement: { sides: "top" } }).drawing;
    expect(labels.reduce((total, { box }) => total + box.width, 0)).toBeLessThan(400);
  });
});

it("a look wraps a long line, but leaves alone the lines that the author broke", () => {
  const linesOf = (text) =>
    inLook(figure([term("a", 300, 100, { text, label: { size: null } })]), "columns").drawing.labels[0].lines;
  expect(linesOf("The main combustion chamber")).toHaveLength(2);
  expect(linesOf("The main combustion chamber\n(skin)")).toEqual(["The main combustion chamber", "(skin)"]);
});

it.each([
  ["Regular", "normal 400"],
  ["Semi Bold Italic", "italic 600"],
  ["ExtraLight", "normal 200"],
  ["Bold Oblique", "italic 700"],
])("reads the font style %s", (style, css) => {
  expect(cssFont({ family: 'A "B"', style, size: 12 })).toBe(`${css} 12px "A \\"B\\"", Inter, system-ui, sans-serif`);
});

it.each([
  ["Thai", ["ควบคุม", "การ", "ทำงาน", "ต่างๆ"]],
  ["Lao", ["ຂ້ອຍ", "ໄປ", "ຕະຫຼາດ"]],
  ["Khmer", ["ខ្ញុំ", "ទៅ", "ផ្សារ"]],
])("%s breaks between words", (_script, words) => {
  expect(wrapLines(words.join(""), 1, (line) => line.length)).toEqual(words);
});
