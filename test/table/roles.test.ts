import { strToU8, zipSync } from "fflate";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readMarkup, writeMarkup } from "../../figure/table/markup.js";
import { readPoints } from "../../figure/table/read-points.js";
import { termReadings } from "../../figure/table/term-readings.js";
import { workbookText } from "../../figure/table/workbook.js";
import { writeTerms } from "../../figure/table/write-terms.js";
import { trimRuns } from "../../figure/text/runs.js";
import { commandOn, folderWith, command, layoutOf } from "../cli/command.js";

describe("the roles of columns", () => {
  it.each([
    ["Item, Part number, Name, Qty\n10, HS-1, Housing, 1", "number keep label keep"],
    ["ITEM NO.,PART NUMBER,DESCRIPTION,QTY.\n12a,HS-1,Housing,1", "number keep label keep"],
    ["Item,Name\n１０,Housing\nn/a,Grease\n20,Shaft", "number label"],
    ["Item,Qty\nHousing,1", "label keep"],
    ["#\tTitle\tBody\n1\tSave\tStores the draft", "number label detail"],
    ["English;Latin;German\nNasal;Os nasale;Nasenbein", "label detail keep"],
    ["Name (Latin),Name (English)\nOs nasale,Nasal", "detail label"],
    ["Nasal\tOs nasale\nFrontal\tOs frontale", "label detail"],
    ["10\tHousing\n20\tShaft", "number label"],
  ])("are guessed for %j", (text, roles) => {
    expect(termReadings(text)[0].table?.roles.join(" ")).toBe(roles);
  });

  it("take a second language for a translation of a figure that has the first", () => {
    const [reading] = termReadings("English,Deutsch\nNasal,Nasenbein", (label) => label === "Nasenbein");
    expect(reading.read()).toMatchObject([{ label: "Nasenbein", translation: "Nasal" }]);
  });

  it("take emphasis from the clipboard's cell in the same place", () => {
    const styled = [[[{ text: "Maxilla" }], [{ text: "Maxilla", italic: true }]], []];
    const [first] = termReadings("Maxilla\tMaxilla\nNasal\tOs nasale")[0].read({ styled });
    expect([first.runs, first.detail]).toEqual([undefined, [{ text: "Maxilla", italic: true }]]);
  });

  it.each([",", "\t"] as const)("are written with %j between them, and read back", (delimiter) => {
    const fields = ["=Qty", "Name", "Description", "x"].map((column): [string, string] => [column, `=${column}`]);
    const runs = [{ text: "+*<i> CO" }, { text: "2", script: "sub" as const }];
    const terms = [
      { label: "+*<i> CO2", runs, number: "007", fields, groups: [], order: null },
      { label: "*Star*", detail: [{ text: "a <b>b</b>\nc" }], number: "no. 4", groups: [], order: null },
    ];
    const read = termReadings(writeTerms(terms, delimiter))[0].read();
    expect(read.map(({ row, ...term }) => term)).toEqual(terms);
  });

  it("are the same in a point list", async () => {
    const bom = "ITEM NO.,PART NUMBER,DESCRIPTION,QTY.,X,Y\n10,HS-1,Housing,1,20,30";
    expect(readPoints(bom, {}, { ignore: ["qty"] }).points).toMatchObject([
      { label: "Housing", number: "10", fields: [["PART NUMBER", "HS-1"]] },
    ]);
    const { stdout } = await commandOn(bom, "--columns", "name=DESCRIPTION,detail=PART NUMBER,keep=1,keep=4");
    expect(stdout).toMatch(/>Housing<.*>HS-1</s);
    expect((await commandOn(bom, "--columns", "ignore=Mass")).stderr).toContain('no column "Mass" to ignore');
  });
});

describe("markup", () => {
  it("is read only when asked", () => {
    const read = (markup) => readPoints("label,x,y\n*wg* Ca<sup>2+</sup>,1,2", {}, { markup }).points[0];
    expect([read(false).label, read(false).runs]).toEqual(["*wg* Ca<sup>2+</sup>", undefined]);
    expect(read(true).runs).toEqual([{ text: "wg", italic: true }, { text: " Ca" }, { text: "2+", script: "sup" }]);
  });

  it.each(["5 * 3 * 2", "p < 0.05*", "<u>a</u> <i>b", "<script>x</script>", "C:\\dir"])("leaves %j as text", (text) => {
    expect(readMarkup(text)).toEqual([{ text }]);
  });

  it("reads back what it writes", () => {
    const text = fc.array(fc.constantFrom("a", " ", "*", "\\", "<i>", "</b>")).map((parts) => parts.join(""));
    const script = fc.constantFrom(undefined, "sub" as const, "sup" as const);
    const runs = fc.array(fc.record({ text, bold: fc.boolean(), italic: fc.boolean(), script }));
    fc.assert(
      fc.property(runs, (each) => void expect(readMarkup(writeMarkup(each))).toEqual(trimRuns(each))),
      { seed: 1 },
    );
  });
});

describe("a workbook", () => {
  const cell = ([at, value]) =>
    typeof value === "number"
      ? `<c r="${at}"><v>${value}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells) =>
    `<row r="${/\d+/.exec(Object.keys(cells)[0])![0]}">${Object.entries(cells).map(cell).join("")}</row>`;
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const workbook = (...rows) =>
    zipSync({
      "xl/workbook.xml": strToU8(
        `<workbook xmlns:r="${type}"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>`,
      ),
      "xl/_rels/workbook.xml.rels": strToU8(
        `<Relationships><Relationship Id="a" Type="${type}/worksheet" Target="worksheets/sheet1.xml"/></Relationships>`,
      ),
      "xl/worksheets/sheet1.xml": strToU8(`<worksheet><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`),
    });
  const header = { A2: "label", B2: "x", C2: "y" };

  it("is read like its text, and its rows keep their numbers", async () => {
    const path = folderWith({
      "good.xlsx": workbook(header, { A3: "Lens, front", B3: 1.234, C3: 40 }),
      "bad.xlsx": workbook(header, { A5: "Lens", B5: "left", C5: 40 }),
    });
    const { stdout } = await command(path("good.xlsx"), "--json");
    expect(JSON.parse(stdout).labels).toEqual((await layoutOf('label,x,y\n"Lens, front",1.234,40')).labels);
    expect((await command(path("bad.xlsx"))).stderr).toContain('Row 5: x is "left"');
  });

  it("is refused if it is damaged or too large", async () => {
    await expect(workbookText(workbook(header).slice(0, 200))).rejects.toThrow("damaged");
    await expect(workbookText(workbook(header, { XFD90000: 1 }))).rejects.toThrow("larger than the limit");
  });
});
