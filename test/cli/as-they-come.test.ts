// Files as other tools write them.
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { readArtwork } from "../../cli/artwork/read.js";
import { readColor } from "../../figure/css-color.js";
import { readLabelMe } from "../../figure/table/labelme.js";
import { readPoints } from "../../figure/table/read-points.js";
import { commandOn, elementsOf } from "./command.js";

const svg = (content, attributes = "") =>
  readArtwork(
    Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40" ${attributes}>${content}</svg>`),
  );
const embedded = ({ markup }) => sharp(Buffer.from(/base64,([^"]+)/.exec(markup)[1], "base64"));

describe("a TIFF", () => {
  const grey = (level) =>
    sharp(new Uint16Array(80 * 40).fill(level), { raw: { width: 80, height: 40, channels: 1 } })
      .toColourspace("grey16")
      .tiff({ compression: "none" })
      .toBuffer();

  it("of 16 bits keeps its levels, with a notice only if they are nearly black", async () => {
    const [bright, dark] = [await readArtwork(await grey(0x8080)), await readArtwork(await grey(4095))];
    expect(bright).toMatchObject({ width: 80, height: 40, notices: [] });
    expect((await embedded(bright).raw().toBuffer())[0]).toBe(128);
    expect(dark.notices).toEqual([expect.stringContaining("nearly black")]);
  });

  it("that is cut short is refused", async () => {
    await expect(readArtwork((await grey(1)).subarray(0, 3000))).rejects.toThrow("The TIFF is damaged");
  });
});

describe("a PDF", () => {
  const pdf = (pages) =>
    Buffer.from(`%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Count ${pages}/Kids[${"3 0 R ".repeat(pages)}]>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 60 30]/Contents 4 0 R>> endobj
4 0 obj <</Length 24>> stream\n1 0 0 rg 0 15 15 15 re f\nendstream endobj
trailer <</Root 1 0 R>>\n%%EOF`);

  it("is drawn at its size on paper, on a clear ground", async () => {
    const artwork = await readArtwork(pdf(1));
    const pixels = await embedded(artwork).raw().toBuffer();
    expect([artwork.width, artwork.height, ...pixels.subarray(0, 4), pixels.at(-1)]).toEqual([
      80, 40, 255, 0, 0, 255, 0,
    ]);
  });

  it("of several pages, or cut short, is refused", async () => {
    await expect(readArtwork(pdf(2))).rejects.toThrow("has 2 pages");
    await expect(readArtwork(pdf(1).subarray(0, 200))).rejects.toThrow("The PDF is damaged");
  });
});

describe("an SVG", () => {
  it.each([
    ["<script>unwanted()</script>", "<script>"],
    ['<g onClick="unwanted()"/>', "onClick"],
    ['<a href="javascript:unwanted()"><g/></a>', "javascript:"],
    ['<a><set attributeName="href" to="unwanted"/></a>', "<set> of href"],
    ['<image xmlns:l="http://www.w3.org/1999/xlink" l:href="unwanted.png"/>', "unwanted.png"],
    ['<g fill="url(unwanted.svg#a)"/>', "unwanted.svg"],
    ['<g style="stroke: red; fill: \\75rl(unwanted.svg#a)"/>', "unwanted.svg"],
    ["<style>@media print { g { fill: url('unwanted.svg') } }</style>", "unwanted.svg"],
    ['<foreignObject><iframe src="unwanted.html"><p/></iframe></foreignObject>', "<iframe>"],
  ])("loses %s, and a notice says so", async (content, named) => {
    const { markup, notices } = await svg(`${content}<circle r="5"/>`);
    expect(markup).not.toContain("unwanted");
    expect(elementsOf(markup, "circle")).toHaveLength(1);
    expect(notices).toEqual([expect.stringContaining(named)]);
  });

  it("loses its root's handlers, and markup that only HTML would see", async () => {
    expect((await svg("<!--><script>unwanted()</script>-->", 'onload="unwanted()"')).markup).not.toContain("unwanted");
  });

  it("keeps what it embeds and its links to itself", async () => {
    const content = `<use href="#a" fill="url('#b')"/><image href="data:image/png;base64,AAAA"/>`;
    expect(await svg(content)).toMatchObject({ markup: expect.stringContaining(content), notices: [] });
  });

  it("keeps its fonts to itself", async () => {
    const { markup } = await svg(`<style>@font-face { font-family: "Arial"; src: url(data:font/woff2;base64,AAAA) }
      .a { font: bold 12px Arial, serif }</style><text font-family="Arial"/><text style="font-family: 'Arial'"/>`);
    const [, own] = /@font-face\{font-family:([^;]+)/.exec(markup);
    expect(own).toMatch(/^boundary-artwork-/);
    expect(markup.split(`${own},`)).toHaveLength(4);
  });

  it("from draw.io has its light colours, and no line of apology", async () => {
    const { markup, unpainted } = await svg(`<g style="fill: light-dark(rgb(1, 2, 3), var(--dark, #121212))"/><switch>
      <g requiredFeatures="http://www.w3.org/TR/SVG11/feature#Extensibility"/><a><text>Text is not SVG</text></a></switch>`);
    expect(markup).toMatch(/fill: ?rgb\(1, 2, 3\)"/);
    expect([markup.includes("not SVG"), unpainted]).toEqual([false, []]);
  });
});

describe("LabelMe's JSON", () => {
  const file = (...shapes) => ({ shapes, imagePath: "a.png", imageWidth: 200, imageHeight: 100 });
  const shape = (shape_type, ...numbers) => ({
    label: shape_type,
    shape_type,
    points: numbers.flatMap((x, at) => (at % 2 ? [] : [[x, numbers[at + 1]]])),
  });

  it("gives each shape a point on it, and each area its region, at the frame's size", () => {
    const bent = shape("polygon", 0, 0, 90, 0, 90, 10, 10, 10, 10, 90, 0, 90);
    const json = file(
      shape("circle", 50, 50, 60, 50),
      shape("rectangle", 30, 20, 10, 10),
      shape("line", 0, 0, 8, 4),
      bent,
    );
    const [circle, box, line, polygon] = readLabelMe(JSON.stringify(json), {
      x: 0,
      y: 0,
      width: 400,
      height: 200,
    }).rows;
    expect([circle, box, line].flatMap(({ x, y }) => [x, y])).toEqual([100, 100, 40, 30, 8, 4]);
    expect([circle.region[0][0], box.region[0].length, line.region]).toEqual([[120, 100], 4, undefined]);
    expect(Math.min(polygon.x, polygon.y)).toBeLessThan(20);
  });

  it("is labeled, or refused by the number of a bad shape", async () => {
    expect((await commandOn(file(shape("point", 9, 9)))).stdout).toContain(">point<");
    expect((await commandOn(file(shape("point", 9, 9), shape("point")))).stderr).toContain(
      'Shape 2 of the LabelMe file needs "points"',
    );
  });
});

it('"none" is no group in Fiji\'s list, and is one in any other', () => {
  const { points, notices } = readPoints("Index,Name,Type,Group,X,Y,Color\n0,Cell,Oval,none,1,2,none");
  expect([points[0].groups, notices]).toEqual([[], []]);
  expect(readPoints("label,x,y,group\nCell,1,2,none").points[0].groups).toEqual(["none"]);
});

it.each([
  "RED",
  "#f00",
  "rgb(255 0 0)",
  "rgb(100%, 0%, 0%)",
  "hsl(0deg 100% 50%)",
  "hwb(0 0% 0%)",
  "lab(54.29 80.8 69.89)",
  "lab(54.29% 80.8 69.89)",
  "lch(54.29 106.84 40.85)",
  "lch(54.29% 106.84 40.85)",
  "oklab(0.628 0.2249 0.1258)",
  "oklch(62.8% 0.2577 29.23)",
])("%s is red", (css) => {
  expect(readColor(css)).toBe("#ff0000");
});
