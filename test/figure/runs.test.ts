import { describe, expect, it } from "vitest";
import { drawFigure } from "../../figure/draw/drawing.js";
import { figureOf } from "../../figure/file/figure.js";
import { isLabel, isLeader } from "../../figure/model/drawing.js";
import { DEFAULT_SETTINGS } from "../../figure/model/settings.js";
import type { Wording } from "../../figure/model/wording.js";
import { planFigure } from "../../figure/plan/plan.js";
import type { Measure } from "../../figure/text/measure.js";
import { carriedOver, plainText } from "../../figure/text/runs.js";
import { fromUnicode, inUnicode } from "../../figure/text/scripts.js";
import { solve } from "../../src/index.js";

/** Bold letters are twice as wide, so that a line which ignores them shows. */
const measure: Measure = (line, { size, style }) => line.length * size * (style.includes("Bold") ? 1 : 0.5);

function drawn(wording: Wording, wrapWidth: number | null = null, unicodeScripts = false) {
  const anchor = { kind: "point" as const, box: { x: 40, y: 100, width: 0, height: 0 } };
  const boundary = { x: 0, y: 0, width: 400, height: 300 };
  const figure = figureOf({
    boundary,
    typography: { size: 10, lineHeight: 12 },
    terms: [{ key: "a", anchor, ...wording }],
  });
  const style = { ...DEFAULT_SETTINGS.style, wrapWidth, detail: { size: 5 } };
  const plan = planFigure({ ...figure, unicodeScripts }, { ...DEFAULT_SETTINGS, style }, measure);
  const marks = drawFigure(plan, solve(plan.problem));
  return { label: marks.find(isLabel)!, leader: marks.find(isLeader)! };
}

describe("runs", () => {
  it("wrap by the width of each letter in its own style", () => {
    const runs = [{ text: "ab ab ", bold: true }, { text: "ab ab ab" }];
    const { label } = drawn({ text: "ab ab ab ab ab", runs }, 55);
    expect(label.runs).toEqual([[{ text: "ab ab", bold: true }], [{ text: "ab ab ab" }]]);
  });

  it("put the detail beneath the name, which the leader meets", () => {
    const { label, leader } = drawn({ text: "Lens", detail: [{ text: "one\ntwo" }] });
    expect([label.lines, label.detail?.from, label.box.height]).toEqual([["Lens", "one", "two"], 1, 12 + 6 + 6]);
    expect(leader.points.at(-1)![1]).toBeCloseTo(label.box.y + 6);
  });

  it("show Unicode's scripts where the canvas will", () => {
    const runs = [{ text: "CO" }, { text: "2", script: "sub" as const }];
    expect(drawn({ text: "CO2", runs }).label.runs).toEqual([runs]);
    expect(drawn({ text: "CO2", runs }, null, true).label.runs).toEqual([[{ text: "CO₂" }]]);
  });

  it.each(["sub", "sup"] as const)("agree with Unicode's own decomposition: %s", (script) => {
    const runs = [{ text: "0123456789+=()aehijklmnoprstuvxβγφχ", script }];
    const shifted = plainText(inUnicode(runs));
    expect(shifted).not.toMatch(/[ -~]/);
    expect([shifted.normalize("NFKC"), fromUnicode([{ text: shifted }], runs)]).toEqual([runs[0].text, runs]);
  });

  it("lend their styles to a translation, by line and by word", () => {
    const note = [{ text: "Cornea", bold: true }, { text: "\nBends the light" }];
    expect(carriedOver(note, "Die Hornhaut\nBricht")).toEqual([
      { text: "Die Hornhaut", bold: true },
      { text: "\nBricht" },
    ]);
    const germ = [{ text: "Wall of " }, { text: "E. coli", italic: true }];
    expect(carriedOver(germ, "Die Wand von E. coli")).toEqual([{ text: "Die Wand von " }, germ[1]]);
  });
});
