import { describe, expect, it } from "vitest";
import { commandOn, folderWith, layoutOf } from "./command.js";
import { pictureOf } from "./picture.js";

const svg = (attributes) => [
  "-a",
  folderWith({ art: `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}/>` })("art"),
];
const inPixels = () => svg('width="400" height="200"');
const onPaper = () => svg('width="100mm" height="50mm" viewBox="0 0 100 50"');

/** Each label with the point at which its leader starts, and what was said. */
async function read(table, ...flags) {
  const { stdout, stderr, status } = await commandOn(table, "--json", ...flags);
  expect(status, stderr).toBe(0);
  return { points: JSON.parse(stdout).labels.map(({ id, leader }) => [id, ...leader[0]].join(" ")), stderr };
}

describe("units", () => {
  it.each([
    ["label,x,y\nA,25%,12.5 %", inPixels, "A 100 25"],
    ["label,x (%),y_pct\nA,25,50", inPixels, "A 100 100"],
    ["label,x_norm,y_norm\nA,1,0", inPixels, "A 400 0"],
    ["label;x;y\nA;25,5%;40px", inPixels, "A 102 40"],
    ["label,x (mm),y (mm)\nA,25.4,12.7", onPaper, "A 96 48"],
    ["label,X [cm],y in cm\nA,2.54,1.27", onPaper, "A 96 48"],
    ["label,x,y\nA,1in,36 pt", onPaper, "A 96 48"],
    ["label,x_mm,y_mm,x,y\nA,1,2,30,40", inPixels, "A 30 40"],
  ])("are converted in %j", async (table, artwork, point) => {
    expect(await read(table, ...artwork())).toEqual({ points: [point], stderr: "" });
  });

  it.each([
    ["label,x,y\nA,0.25,0.5", inPixels, "A 100 100", "read as shares of the frame"],
    ["label,x (µm),y (µm)\nA,30,40", inPixels, "A 30 40", '"µm" cannot be converted'],
    ["label,x (furlongs),y\nA,30,40", inPixels, "A 30 40", '"furlongs" cannot be converted'],
    ["label,x (in),y (in)\nA,1,1.5", inPixels, "A 96 144", "96 pixels to the inch"],
    ["label,x (mm),y (mm)\nA,300,150", inPixels, "A 300 150", "taken for the frame's own"],
    ["label,x,y\nA,1.2,0.8\nA,1.2,0.8", inPixels, "A 1 1", "top left corner"],
    ["label,x,y\nA,30,20", onPaper, "A 30 20", "--unit viewbox"],
  ])("that are in doubt in %j get a notice", async (table, artwork, point, notice) => {
    expect(await read(table, ...artwork())).toEqual({ points: [point], stderr: expect.stringContaining(notice) });
  });

  it.each([
    ["A,0.5,1", "--unit px", inPixels, "A 1 1"],
    ["A,10,20", "--unit 4", inPixels, "A 40 80"],
    ["A,25.4,25.4", "--unit viewbox", onPaper, "A 96 96"],
    ["A,0,0", "--unit viewbox", () => svg('viewBox="-50 -25 100 50" width="400"'), "A 200 100"],
    ["A,25,25", "--unit mm --frame 200x100", onPaper, "A 50 50"],
    ["A,10,30", "--y-up", inPixels, "A 10 170"],
    ["A,10,-30", "--y-up", inPixels, "A 10 30"],
    ["A,110,70", "--y-up --origin 100,90 --unit 2", inPixels, "A 20 40"],
  ])("of %j follow %s", async (table, flags, artwork, point) => {
    expect(await read(table, ...flags.split(" "), ...artwork())).toEqual({ points: [point], stderr: "" });
  });

  it("in cells need a frame to be shares of", async () => {
    expect(await commandOn("A,25%,50%")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Give --artwork or --frame"),
    });
  });
});

describe("the point list of", () => {
  const KICAD = "Ref,Val,Package,PosX,PosY,Rot,Side\nR1,10k,0603,25.4,-12.7,90,top\nC1,1u,0402,50.8,-25.4,0,top";

  it.each([
    ["ImageJ", " ,Area,Mean,X,Y\n1,0,9,50,40\n2,0,8,90,70", ["1 50 40", "2 90 70"]],
    ["ImageJ, with the image's name", " ,Label,XM,YM\n1,cells.tif,50,40\n2,cells.tif,90,70", ["1 50 40", "2 90 70"]],
    ["ImageJ, with named selections", " ,Label,X,Y\n1,cells.tif:Nucleus,50,40", ["Nucleus 50 40"]],
    ["QuPath", "Image\tName\tClassification\tCentroid X px\tCentroid Y px\na.svs\t\tTumor\t50\t40", ["Tumor 50 40"]],
    ["QuPath's counter", "x\ty\tclass\tname\tcolor\n50\t40\t\tMitosis\t-3342337", ["Mitosis 50 40"]],
    ["ImageJ, with the window's title", " ,Label,X,Y\n1,blobs,50,40\n2,blobs,90,70", ["1 50 40", "2 90 70"]],
    ["ImageJ's cell counter", " ,Type,X(micron),Y(micron),X,Y\n1,2,5,4,50,40", ["1 50 40"]],
    ["QuPath, half named", "x\ty\tclass\tname\n50\t40\tTumor\tA\n90\t70\tStroma\t", ["A 50 40", "Stroma 90 70"]],
    ["CellProfiler, unnamed", "ImageNumber,ObjectNumber,Location_Center_X,Location_Center_Y\n1,7,50,40", ["7 50 40"]],
    ["R, with row names", '"x" "y"\n"Left lobe" 50 40', ["Left lobe 50 40"]],
    ["a terminal", "\u001B[32mHub\u001B[0m,50,40", ["Hub 50 40"]],
    ["Markdown", "| label | x | y |\n|:--|--:|---|\n| A \\| B | 50 | 40 |", ["A | B 50 40"]],
    ["napari", "index,axis-0,axis-1,label\n0,40,50,Pole", ["Pole 50 40"]],
    ["napari in 3D", "index,axis-0,axis-1,axis-2\n0,7,40,50", ["0 50 40"]],
    ["CellProfiler", "Name,Location_Center_X,Location_Center_Y\nCell,50,40", ["Cell 50 40"]],
    [
      "VIA",
      'region_id,region_shape_attributes,region_attributes\n0,"{""name"":""point"",""cx"":50,""cy"":40}","{""part"":""Hub""}"',
      ["Hub 50 40"],
    ],
  ])("%s is read", async (_tool, table, points) => {
    expect(await read(table)).toEqual({ points, stderr: "" });
  });

  it.each([
    ["ImageJ's XY coordinates", "50\t40\n90\t70", ["1 50 40", "2 90 70"], "the rows are numbered"],
    ["x and y alone", "X,Y\n50,40", ["1 50 40"], "the rows are numbered"],
    ["x, y and z", "50.5,40,7", ["50.5 40 7"], "its first column is taken for labels"],
    ["TrackMate", "LABEL,POSITION_X,POSITION_Y\nLabel,X,Y\n,(micron),(micron)\nID1,50,40", ["ID1 50 40"], '"µm"'],
    ["boxes", "label,x,y,width,height\nA,50,40,30,10", ["A 50 40"], "give --boxes"],
  ])("%s is read with a notice", async (_tool, table, points, notice) => {
    expect(await read(table)).toEqual({ points, stderr: expect.stringContaining(notice) });
  });

  it.each([
    ["KiCad", KICAD],
    ["KiCad as .pos", `### Footprint positions\n## Unit = mm, Angle = deg.\n# ${KICAD.replaceAll(",", "   ")}\n## End`],
    ["an assembly house", "Designator,Mid X,Mid Y,Layer\nR1,25.4mm,37.3mm,T\nC1,50.8mm,24.6mm,T"],
  ])("%s is in millimetres with y upward, and its side is the board's face", async (_tool, table) => {
    const { points, stderr } = await read(table, ...onPaper());
    expect([points, stderr]).toEqual([["R1 96 48", "C1 192 96"], expect.stringContaining("y grows upward")]);
    expect((await layoutOf(table, ...onPaper())).labels.map(({ side }) => side)).toEqual(["right", "right"]);
  });
});

describe("--columns", () => {
  const TABLE = "Survey of 3 May\nTeil,Links,Oben,side\nNabe,50,40,north";

  it.each([
    [TABLE, "label=teil,x=Links,y=Oben,side=", "Nabe 50 40"],
    ["Teil,Links,Oben\nNabe,50,40", "label=1,x=3,y=2", "Nabe 40 50"],
    ["50,40,Nabe", "x=1,y=2,label=3", "Nabe 50 40"],
    ["x,y\n50,40", "label=#", "1 50 40"],
    ["label,x,y,note\nA,50,40,Hub", "label=note", "Hub 50 40"],
  ])("reads %j with %s", async (table, columns, point) => {
    expect((await read(table, "--columns", columns)).points).toEqual([point]);
  });

  it.each([
    ["label,l,p,s\nF-1,1,2,3", [], /no "x" or "y" column; it names label, l, p, s\. .*--columns x=NAME,y=NAME/],
    ["Teil;Links;Oben\nNabe;50;40", [], /It names Teil, Links, Oben\. .*--columns label=NAME,x=NAME,y=NAME/],
    [TABLE, ["--columns", "label=Teil,x=Links,y=Unten"], /no column "Unten" to take for y.*Teil, Links, Oben and side/],
    ["Hub,50,40,a.jpg,400,260", [], /With no header, the columns are taken to be label, x, y, .*--columns/],
    [TABLE, ["--columns", "z=Oben"], /--columns must be one of label, x, y/],
    [{ sites: [] }, ["--columns", "x=a"], /--columns is for tables/],
  ])("is named in the refusal of %j", async (table, flags, message) => {
    expect(await commandOn(table, ...flags)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});

describe("rows", () => {
  it("of one name get one label with --merge, and a leader each", async () => {
    const { lines, leaders } = pictureOf(
      (await commandOn("Kidney,20,20\nLiver,60,90\nKidney,60,40", "--merge")).stdout,
    );
    expect(lines.map(({ text }) => text)).toEqual(["Kidney", "Liver"]);
    expect(leaders.map(({ points }) => points.split(" ")[0])).toEqual(["20,20", "60,40", "60,90"]);
  });

  it.each([
    ["label,x,y,width,height\nA,50,40,30,20", []],
    ["label,x,y,w,h\nA,25,70,15,10", ["--unit", "2", "--y-up"]],
  ])("are boxes with --boxes, on whose edge the leader starts: %j", async (table, flags) => {
    expect(await read(table, "--boxes", ...flags, ...inPixels())).toEqual({ points: ["A 80 50"], stderr: "" });
  });

  it.each([
    ['<?xml version="1.0"?>\n<svg/>', "This is SVG or other XML"],
    ["GIF89a", "This is a picture"],
  ])("are not looked for in %j", async (file, message) => {
    expect(await commandOn(file)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  it("may name any sides", async () => {
    const { labels } = await layoutOf("A,20,50,,,left\nB,50,20,,,top\nC,80,50,,,right");
    expect(labels.map(({ side }) => side)).toEqual(["left", "top", "right"]);
  });

  it("may be bold or coloured, and a column that holds something else is ignored with a notice", async () => {
    const { stdout, stderr } = await commandOn("label,x,y,colour,bold,italic\nA,5,5,red,yes,gene\nB,5,50,,no,");
    expect(pictureOf(stdout).lines).toMatchObject([
      { color: "#ff0000", bold: true },
      { color: "#1e1e1e", bold: false },
    ]);
    expect(stderr).toContain('Row 2: italic is "gene"');
  });

  it.each([
    [10_002, "more than 10000 rows, which is the limit"],
    [2_001, "has 2001 labels, and the limit is 2000"],
  ])("past the limits are refused: %i", async (count, message) => {
    const table = Array.from({ length: count }, (_, at) => `P${at},${at},5`).join("\n");
    expect(await commandOn(table)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  it("that a spreadsheet left empty count for nothing", async () => {
    expect((await read(`A,5,5\n${",,\r\n".repeat(400_000)}`)).points).toEqual(["A 5 5"]);
  });
});
