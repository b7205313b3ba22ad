import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { solve } from "../../src/index.js";
import { command, commandOn, folderWith, FRAME, layoutOf, PROBLEM, site } from "./command.js";

const VERSION_1 = readFileSync(new URL("fixtures/problem-v1.json", import.meta.url), "utf8");
const inOrder = ({ labels }) => labels.toSorted((a, b) => a.box.y - b.box.y).map(({ id }) => id);

describe("a problem file", () => {
  it("is solved exactly as the library solves it", async () => {
    expect(await layoutOf(PROBLEM)).toEqual(solve(PROBLEM));
  });

  it("is read with a notice of a field that may be misspelled", async () => {
    const result = await commandOn({ ...PROBLEM, group: [] });
    expect(result).toMatchObject({ status: 0, stderr: expect.stringContaining('"group" is not a known field') });
  });

  it("of version 1 keeps its meaning", async () => {
    const { labels, status } = await layoutOf(JSON.parse(VERSION_1));
    expect(status).toBe("optimal");
    expect(labels.map(({ id, leader }) => [id, ...leader.at(-1)])).toEqual([
      ["a", 90, 70],
      ["b", 310, 100],
      ["c", 310, 150],
      ["Delta", 310, 205],
    ]);
  });

  it.each([
    ["UTF-8 with a mark", (text) => Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", (text) => Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["UTF-16 without a mark", (text) => Buffer.from(text, "utf16le").swap16()],
    ["Windows-1252", (text) => Buffer.from(text, "latin1")],
  ])("in %s gives the same drawing", async (_name, encode) => {
    const problem = { frame: FRAME, sites: [{ id: "Cornée", x: 5, y: 5 }] };
    const { stdout } = await command(folderWith({ figure: encode(JSON.stringify(problem)) })("figure"));
    expect(stdout).toContain(">Cornée<");
    expect(stdout).toBe((await commandOn(problem)).stdout);
  });

  it.each([
    ["", "The file is empty"],
    ['{\n"sites": [],\n}', "at line 3, column 1"],
    ["[]", "one JSON object"],
    [{ version: 3, sites: "changed" }, "version 3 problem file, but this release reads up to version 2"],
    [{ ...PROBLEM, version: "1" }, 'version: must be 1 or 2, not "1"'],
    [{ frame: FRAME }, "sites: is missing"],
    [{ sites: [null] }, "sites[0]: must be an object, not null"],
    [{ sites: [{ id: "a", x: "5", y: 5 }] }, "sites[0].x: must be a number"],
    [{ sites: [site("a", 5, 5, { label: { text: 7 } })] }, "sites[0].label.text: must be text, not 7"],
    [{ sites: [site("a", 5, 5, { label: { width: 0 } })] }, "sites[0].label.width: must be above 0, not 0"],
    [{ ...PROBLEM, groups: [{ sites: ["z"] }] }, '"z" is not the id of a site'],
    [{ ...PROBLEM, options: { gapp: 1 } }, "options.gapp"],
  ])("is refused by name when it holds %j", async (content, message) => {
    const path = folderWith({ "figure.json": content })("figure.json");
    const { status, stdout, stderr } = await command(path);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(`${path}: `);
    expect(stderr).toContain(message);
  });
});

describe("label sizes", () => {
  const sizeOf = async (label, ...flags) => {
    const { box } = (await layoutOf({ frame: FRAME, sites: [site("a", 5, 50, { label })] }, ...flags)).labels[0];
    return [box.width, box.height];
  };

  it("come from Helvetica's widths", async () => {
    // Its M, i and l are 833, 222 and 222 thousandths of an em.
    expect(await sizeOf("Mil", "--font-size", "100")).toEqual([128, 134]);
    expect(await sizeOf("Mil\ni")).toEqual([16, 32]);
  });

  it("allow a full em for CJK, and count an accent with its letter", async () => {
    expect(await sizeOf("水晶体")).toEqual([36, 16]);
    expect(await sizeOf("e\u0301e\u0301")).toEqual(await sizeOf("ee"));
  });

  it("wrap to a width that is given", async () => {
    expect(await sizeOf({ text: "Central retinal artery", width: 90 })).toEqual([90, 32]);
  });

  it("bring spacing to suit them, wider where labels stand side by side", async () => {
    const boxes = async (...flags) =>
      (await layoutOf("A,100,50\nB,101,51", "--frame=200x100", "--font-size=48", ...flags)).labels.map(
        ({ box }) => box,
      );
    const [upper, lower] = await boxes();
    expect([upper.x, Math.abs(lower.y - upper.y) - upper.height]).toEqual([264, 8]);
    const [left, right] = await boxes("--sides", "top");
    expect(Math.abs(right.x - left.x) - left.width).toBe(48);
  });

  it("follow the size of the frame", async () => {
    expect((await sizeOf("A", "--frame", "3600x2000"))[1]).toBe(80);
  });
});

describe("a table", () => {
  it("gives the layout of the problem that it describes", async () => {
    const table = "label,x,y,group,order\nA,30,40,G,2\nB,90,45,,\nC,150,50,G,1\n";
    const problem = {
      frame: FRAME,
      sites: [
        { id: "A", x: 30, y: 40 },
        { id: "B", x: 90, y: 45 },
        { id: "C", x: 150, y: 50 },
      ],
      groups: [{ sites: ["A", "C"] }],
      orders: [["C", "A"]],
    };
    const layout = await layoutOf(table, "--frame", "200x100");
    expect(layout).toEqual(await layoutOf(problem));
    expect(inOrder(layout).join("")).toContain("CA");
  });

  it("keeps labels of one name apart, and joins rows that repeat a point", async () => {
    expect(inOrder(await layoutOf("GND,5,10,A\nGND,5,90,B\nGND,5,90,C"))).toEqual(["GND", "GND (2)"]);
    expect(inOrder(await layoutOf("A,5,10\nA,5,50\nA (2),5,90"))).toEqual(["A", "A (3)", "A (2)"]);
  });

  it("offers the sides that its rows name", async () => {
    const sides = async (table) => (await layoutOf(`label,x,y,side\n${table}`)).labels.map(({ side }) => side);
    expect(await sides("A,0,0,left\nB,300,50,")).toEqual(["left", "right"]);
    expect(await sides("A,0,0,top\nB,300,50,top")).toEqual(["top", "top"]);
  });

  it("is refused where --sides leaves out a side that a row names", async () => {
    const { stderr } = await commandOn("A,1,1,,,left", "--sides", "right");
    expect(stderr).toContain('Row 1: side: "left" is not among --sides');
  });

  it("is framed by --frame, else by the artwork, else round its points", async () => {
    const art = folderWith({ "art.svg": '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 300 200"/>' })("art.svg");
    const edge = async (...flags) => (await layoutOf("A,50,50", "--margin", "0", ...flags)).labels[0].box.x;
    expect([await edge("-a", art, "--frame=-10,0,150,100"), await edge("-a", art), await edge()]).toEqual([
      140, 300, 66,
    ]);
  });

  it("in another code page asks for --encoding, and is read with it", async () => {
    const path = folderWith({ "t.csv": Buffer.from("d3f5ee2c312c32", "hex") })("t.csv");
    expect(await command(path)).toMatchObject({ status: 2, stderr: expect.stringMatching(/Line 1.*--encoding/) });
    expect((await command(path, "--encoding", "windows-1251")).stdout).toContain(">Ухо<");
  });

  it.each([
    ["label,x,y\nA,1,1\nA,1,1\n\nB,500,1", "Row 5: x: 500 is outside the frame"],
    ["A,1,1,,,left\nA,1,1,,,right", 'Row 2 puts "A" on the right'],
    ["label,x,y\nA,one,1", 'Row 2: x is "one"'],
  ])("names the row at fault in %j", async (table, message) => {
    const result = await commandOn(table, "--frame", "200x100");
    expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});
