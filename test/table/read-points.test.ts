import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readPoints } from "../../figure/table/read-points.js";

const CLEAN = 'label,x,y,group,order,side\nCornée,40.5,120,Coat,1,left\n"Lens, front",90,1125.25,,,\n';
const POINTS = [
  { label: "Cornée", x: 40.5, y: 120, groups: ["Coat"], order: 1, side: "left" },
  { label: "Lens, front", x: 90, y: 1125.25, groups: [], order: null, side: undefined },
];
const read = (text) => readPoints(text).points.map(({ row, xUnit, yUnit, ...point }) => point);
const xs = (separator, ...cells) =>
  readPoints(cells.map((cell) => ["A", `"${cell}"`, 0].join(separator)).join("\n")).points.map(({ x }) => x);

describe("readPoints", () => {
  it.each(
    Object.entries({
      "a clean table": CLEAN,
      "a byte-order mark left by a paste": `\uFEFF${CLEAN}`,
      "Windows line ends": CLEAN.replaceAll("\n", "\r\n"),
      "old Mac line ends": CLEAN.replaceAll("\n", "\r"),
      "mixed line ends": CLEAN.replace("\n", "\r\n"),
      "no header": CLEAN.replace(/.*\n/, ""),
      "a title above the header": `Figure 3; the eye, labelled\nName,Dr X\n,,,\n\n${CLEAN}`,
      "empty rows": CLEAN.replaceAll("\n", "\n\n  \n,,,,,\n"),
      "headings in another case, with units": CLEAN.replace(/.*/, "Term ,X (px),Y [px], GROUP,Order:,Side"),
      "a space after each separator": CLEAN.replace(/,(?! )/g, ", ").replace("\n", "\n "),
      "a trailing separator": CLEAN.replaceAll("\n", ",\n"),
      "decomposed accents": CLEAN.normalize("NFD"),
      "a code fence": `\`\`\`csv\n${CLEAN}\`\`\`\n`,
      "full-width digits and keywords": CLEAN.replace("120", "１２０").replace("left", "Ｌeft"),
      "semicolons and decimal commas":
        "sep=;\nlabel;x;y;group;order;side\nCornée;40,5;120;Coat;1;L\nLens, front;90;1.125,25;;;",
      "tabs, in another order, among other columns":
        "name\tside\ty\tx\tlabel\torder\tgroup\n7\tleft\t120\t40.5\tCornée\t1.0\tCoat\n8\t\t1,125.25\t9e1\tLens, front",
    }),
  )("reads %s", (_name, text) => {
    expect(read(text).map(({ fields, ...point }) => point)).toEqual(POINTS);
  });

  it("reads back any label that is quoted as spreadsheets do", () => {
    const label = fc.string({ unit: fc.constantFrom(..."ab ,;\"'<é\n"), minLength: 1 }).map((text) => `a${text}z`);
    const property = fc.property(fc.array(label, { minLength: 1 }), fc.constantFrom(",", ";", "\t"), (labels, mark) => {
      const rows = [["label", "x", "y"], ...labels.map((text) => [`"${text.replaceAll('"', '""')}"`, 1, 2])];
      const { points } = readPoints(rows.map((row) => row.join(mark)).join("\r\n"));
      expect(points.map((point) => point.label)).toEqual(labels.map((text) => text.replace(/ *\n */g, "\n")));
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
  });

  it("takes a label named Total for a point unless it sums the rest", () => {
    expect(read("A,1,2\nB,2,3\nTotal,9,5")).toHaveLength(3);
  });

  it("counts rows as a spreadsheet does", () => {
    expect(readPoints('Title\n\nlabel,x,y\n"Two\nlines",1,2\n\nB,3,4').points.map(({ row }) => row)).toEqual([4, 6]);
  });

  it("reads a doubtful number as the other cells are written", () => {
    expect(xs(";", "1.234", "0,5")).toEqual([1234, 0.5]);
    expect(xs(";", "1.234", "0.5")).toEqual([1.234, 0.5]);
    expect(xs(",", "1,234", "0.5")).toEqual([1234, 0.5]);
    expect(xs("\t", "1,234", "0,5", "1\u00A0234,5", "−3 px")).toEqual([1.234, 0.5, 1234.5, -3]);
  });

  it("believes only the separator's usual decimal mark where no cell tells", () => {
    expect(xs(",", "1.234")).toEqual([1.234]);
    expect(xs(";", "1,234")).toEqual([1.234]);
    expect(() => xs(",", "1,234")).toThrow('Row 1: x is "1,234", which could be 1234 or 1.234');
    expect(() => xs(";", "1.234")).toThrow('Row 1: x is "1.234", which could be 1.234 or 1234');
  });

  it.each([
    ["", "The table is empty."],
    ["label,x,y\n\n", "no rows below its header"],
    ["label,x\nA,1", 'no "y" column; it names label, x'],
    ["x,y,note\n1,2,Hub", 'no "label" column'],
    ["label,x,y,X\nA,1,2,3", 'Row 1 names the column "x" twice'],
    ["Teil,Links,Oben\nA,1,2", "Row 1 is neither a header"],
    ["label,x,y\nA,1,2\n,3,4", "Row 3 has no label"],
    ["label,x,y\nA,,2", "Row 2: x is empty"],
    ["label,x,y\nA,1,#REF!", 'Row 2: y is "#REF!", which is not a number'],
    ["label,x,y\nA,1e999,0x10", 'Row 2: x is "1e999"'],
    ["label,x,y\nA,1,5,2,5", "Row 2 has 5 cells, but the table has 3 columns"],
    ['label,x,y\nA,1,2\n"B,3,4\nC,5,6', "Row 3 has a quotation mark"],
    ["label,x,y\nA,1.1,2\nB,2.2,3\nTotal,3.3,5", "Row 4 holds the totals"],
    ["label,x,y,side\nA,1,2,up", 'Row 2: side is "up"'],
    ["label,x,y,order\nA,1,2,first", 'Row 2: order is "first"'],
  ])("refuses %j, naming the cause", (text, message) => {
    expect(() => readPoints(text)).toThrow(message);
  });
});
