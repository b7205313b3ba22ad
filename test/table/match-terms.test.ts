import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { matchTerms } from "../../figure/table/match-terms.js";
import { termReadings } from "../../figure/table/term-readings.js";
import { writeTerms } from "../../figure/table/write-terms.js";

const readTerms = (text, isKnown?) => termReadings(text, isKnown)[0].read();

/** The labels' keys are a, b, c and so on. */
const match = (table, ...texts) =>
  matchTerms(
    (termReadings(table).find(({ name }) => name === "Term and group") ?? termReadings(table)[0]).read(),
    texts.map((text, index) => ({ key: "abcdef"[index], text })),
  );
const rows = (terms) => terms.map(({ row }) => row);

describe("termReadings", () => {
  it.each(["\t", ";", ","])("reads cells pasted without a header, parted by %j", (separator) => {
    expect(readTerms("Name_Optics | Front_2\nIris__1\nX".replaceAll("_", separator))).toEqual([
      { row: 1, label: "Name", groups: ["Optics", "Front"], order: 2 },
      { row: 2, label: "Iris", groups: [], order: 1 },
      { row: 3, label: "X", groups: [], order: null },
    ]);
  });

  it("takes a comma in pasted cells for part of a name", () => {
    expect(readTerms("Lens, front\tOptics\nIris\tOptics").map(({ label }) => label)).toEqual(["Lens, front", "Iris"]);
  });

  it.each([
    ["Lens\r\n\r\n Iris \n", ["Lens", "Iris"]],
    ["\uFEFFTerms\nLens", ["Lens"]],
    ["Kidney, left\nLung, left\nHeart", ["Kidney, left", "Lung, left", "Heart"]],
    ["Washington, D.C.\nPortland, Oregon", ["Washington, D.C.", "Portland, Oregon"]],
    ["1,2-diol\nWater\nSalt", ["1,2-diol", "Water", "Salt"]],
    ['"Eye" of the needle\n12" pipe\n"Lens, front"', ['"Eye" of the needle', '12" pipe', "Lens, front"]],
    ["1. Lens\n2) Iris\n• Pupil", ["Lens", "Iris", "Pupil"]],
    ...[
      ["Kidney, Left", "Lung, Left", "Kidney, Right"],
      ["Kidney, Left"],
      ["1,3-Bisphosphoglycerate"],
      ["1,3-Bisphosphoglycerate", "2,3-Bisphosphoglycerate"],
      ["1,2,3-Trichloropropane"],
      ["N,N-Dimethylformamide", "cis,trans-Muconate"],
      ["Schraube 1,5 mm", "Mutter 2,5 mm"],
      ["Label", "Input", "Label"],
      ["A. carotis", "V. cava"],
      ["Origin", "x, y", "Slope"],
    ].map((labels) => [labels.join("\n"), labels]),
    ["1.\tCell wall\r\n2.\tKidney, Left\r\na.\tNucleus\r\niv)\tPore", ["Cell wall", "Kidney, Left", "Nucleus", "Pore"]],
    ["•\tLens\no\tIris\n\uF0A7\tPupil", ["Lens", "Iris", "Pupil"]],
    ["•\tLens", ["Lens"]],
    ["1\tLens\n2\tIris", ["Lens", "Iris"]],
    ["Lens\tIris\tPupil\tOptic nerve\r\n", ["Lens", "Iris", "Pupil", "Optic nerve"]],
    ["Lens\tIris", ["Lens", "Iris"]],
    ["Eye\n\tLens\n\t\tCapsule\n  Iris", ["Eye", "Lens", "Capsule", "Iris"]],
    ['"Optic\nnerve"\nLens', ["Optic\nnerve", "Lens"]],
    ["- 5 V\nGND", ["- 5 V", "GND"]],
    ["Lens, Iris, Pupil, Optic nerve", ["Lens", "Iris", "Pupil", "Optic nerve"]],
  ])("reads the plain list %j", (text, labels) => {
    expect(readTerms(text).map(({ label, groups }) => [label, ...groups])).toEqual(labels.map((label) => [label]));
  });

  it.each([
    ["Lens, Optics\nIris, Optics", "Term and group", ["Lens/Optics", "Iris/Optics"]],
    ["Eye:\n\t- Lens\n\t- Wall\n\t\t- Sclera\nEar", "Indented terms in groups", ["Lens/Eye", "Sclera/Eye/Wall", "Ear"]],
    ["Label\nLens", "A heading, then terms", ["Lens"]],
    ["Terms\nLens", "One term a line", ["Terms", "Lens"]],
    ["1. Rippe\n2. Rippe", "Lines with their marks", ["1. Rippe", "2. Rippe"]],
    ["Lens\tIris\nPupil\tFovea", "One term a cell", ["Lens", "Iris", "Pupil", "Fovea"]],
    ["Nerve, optic, left", "One term a line", ["Nerve, optic, left"]],
  ])("offers to read %j as: %s", (text, name, terms) => {
    const other = termReadings(text)
      .slice(1)
      .find((reading) => reading.name === name);
    expect(other?.read().map(({ label, groups }) => [label, ...groups].join("/"))).toEqual(terms);
  });

  it.each(["Lens\nIris", "•\tLens\n•\tIris", "label,group\nLens,Optics"])("has no doubt about %j", (text) => {
    expect(termReadings(text)).toHaveLength(1);
  });

  it("takes two columns for old and new wording if they say so, or if the first is of known labels", () => {
    const wording = (text, known = []) =>
      readTerms(text, (label) => known.includes(label)).map((term) => term.translation);
    expect(wording("old;new\nLens;Linse")).toEqual(["Linse"]);
    expect(wording("Lens\tLinse\nIris\tIris; Regenbogenhaut", ["Lens", "Iris"])).toEqual([
      "Linse",
      "Iris; Regenbogenhaut",
    ]);
    for (const half of ["Lens\tLinse\nIris\t\nPupil", "Lens,Linse\nIris,\nPupil,"]) {
      expect(wording(half, ["Lens", "Iris", "Pupil"])).toEqual(["Linse", undefined, undefined]);
    }
    expect(wording("Lens\tOptics\nIris\tOptics", ["Lens", "Iris"])).toEqual([undefined, undefined]);
    expect(wording("Lens\tLinse\nIris\tIris")).toEqual([undefined, undefined]);
  });

  it("reads back what writeTerms wrote, and no cell of that is a formula to a spreadsheet", () => {
    const labels = [
      "=SUM(A1)",
      "+5 V",
      "-",
      "@home",
      "'=quoted",
      "'s Hertogenbosch",
      'a, "b"; c',
      "Optic\nnerve",
      "网膜",
    ];
    const terms = labels.map((label, at) => ({
      label,
      translation: label,
      groups: [label.replace("\n", " "), "A | B"],
      order: at,
    }));
    const text = writeTerms(terms);
    expect(readTerms(text)).toMatchObject(terms);
    expect(
      Papa.parse(text)
        .data.flat()
        .filter((cell) => /^[=+\-@]/.test(cell)),
    ).toEqual([]);
  });
});

describe("matchTerms", () => {
  it("matches whatever the case, spacing and quotes, and lists the rows that match nothing", () => {
    const result = match("optic  NERVE,A\nBowman's layer,a.\nLense,A", "Optic\nnerve", "Bowman’s layer", "Lens");
    expect(result.groups).toEqual([{ name: "A", members: ["a", "b"] }]);
    expect([rows(result.matched), rows(result.unmatched)]).toEqual([[1, 2], [3]]);
  });

  it("prefers the exact spelling", () => {
    expect(match("r,Small\nR,Large", "R", "r").groups).toEqual([
      { name: "Small", members: ["b"] },
      { name: "Large", members: ["a"] },
    ]);
  });

  it("gives one row to every label of that name, but does not guess among several rows", () => {
    expect(match("GND,Power", "GND", "GND").groups).toEqual([{ name: "Power", members: ["a", "b"] }]);
    const result = match("GND,Power\nGND,Digital", "GND", "GND");
    expect([result.groups, rows(result.ambiguous)]).toEqual([[], [1, 2]]);
  });

  it("makes one order of numbers that run through the table", () => {
    const { orders } = match("A,G,10\nB,G,9\nC,H,2.5\nD,H,", "A", "B", "C", "D");
    expect(orders).toEqual([{ steps: [["c"], ["b"], ["a"]] }]);
  });

  it("makes an order for each group when the numbers start again", () => {
    expect(match("A,G,2\nB,G,1\nC,H,1\nD,H,2\nE,,2\nF,,1", ..."ABCDEF").orders).toEqual([
      { name: "G", steps: [["b"], ["a"]] },
      { name: "H", steps: [["c"], ["d"]] },
      { steps: [["f"], ["e"]] },
    ]);
  });

  it("leaves labels that share a number unordered, and never orders a label against itself", () => {
    const { groups, orders } = match("A,G,1\nB,G,1\nC,G,2\nA,H,3", ..."ABC");
    expect(orders).toEqual([{ steps: [["a", "b"], ["c"]] }]);
    expect(groups.map(({ members }) => members)).toEqual([["a", "b", "c"], ["a"]]);
  });
});
