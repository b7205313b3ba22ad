// Artwork is judged by its pixels: the drawing is written as a PNG, and looked at.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { commandOn, elementsOf, folderWith } from "./command.js";
import { pictureOf } from "./picture.js";

const TABLE = "Part,60,30";
const [RED, WHITE, BLACK] = ["255,0,0", "255,255,255", "0,0,0"];
const svg = (content, attributes = "") =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40" ${attributes}>${content}</svg>`;
const CORNER = '<rect width="20" height="20" fill="red"/>';
const over = (art, ...flags) => commandOn(TABLE, "-a", folderWith({ art })("art"), ...flags);

/** The colour of a picture at a point of its page, each channel taken for 0 or 255. */
async function colorsOf(picture, [left, top], scale = 1) {
  const { data, info } = await sharp(picture).ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  return (x, y) => {
    const start = 4 * ((y - top) * scale * info.width + (x - left) * scale);
    return [...data.subarray(start, start + 3)].map((value) => (value > 127 ? 255 : 0)).join();
  };
}

async function seen(art, ...flags) {
  const { stdout, stderr } = await over(art, ...flags);
  return { stdout, stderr, at: await colorsOf(Buffer.from(stdout), pictureOf(stdout).page) };
}

/** White, with red in its top left corner. */
const upright = () => sharp(Buffer.from(svg(`<rect width="80" height="40" fill="white"/>${CORNER}`))).removeAlpha();

describe("a picture of pixels", () => {
  /** For each EXIF orientation, how a camera stores what it wants shown upright: a turn, and then a mirror. */
  const STORED = {
    1: [0],
    2: [0, "flop"],
    3: [180],
    4: [0, "flip"],
    5: [90, "flop"],
    6: [270],
    7: [90, "flip"],
    8: [90],
  };
  const cases = [
    ...Object.keys(STORED).map((orientation) => ["jpeg", +orientation]),
    ["webp", 1],
    ["webp", 6],
    ["png", 8],
  ];

  it.each(cases)("in %s with the orientation %i is drawn upright", async (format, orientation) => {
    const [angle, mirror] = STORED[orientation];
    const turned = sharp(
      await sharp(await upright().png().toBuffer())
        .rotate(angle)
        .toBuffer(),
    );
    const file = await (mirror ? turned[mirror]() : turned).withMetadata({ orientation }).toFormat(format).toBuffer();
    const { stdout, at } = await seen(file);
    const [image] = elementsOf(stdout, "image");
    expect([image.getAttribute("width"), image.getAttribute("height")]).toEqual(["80", "40"]);
    expect([at(10, 10), at(70, 10), at(10, 30)]).toEqual([RED, WHITE, WHITE]);
  });

  it("in CMYK is drawn in its colours", async () => {
    expect((await seen(await upright().toColourspace("cmyk").jpeg().toBuffer())).at(10, 10)).toBe(RED);
  });

  it("gives millimetres the size that its density says", async () => {
    const art = folderWith({ art: await upright().withDensity(254).png().toBuffer() })("art");
    const { stdout } = await commandOn("label,x (mm),y (mm)\nA,6,3", "-a", art);
    expect(pictureOf(stdout).dots).toMatchObject([{ x: 60, y: 30 }]);
  });
});

describe("an SVG", () => {
  it("may be compressed", async () => {
    expect((await seen(gzipSync(svg(CORNER)))).at(10, 10)).toBe(RED);
  });

  it.each([
    ["its style", svg("", 'style="background-color: rgb(10, 10, 10)"')],
    ["the shorthand", svg("", 'style="background: black none repeat"')],
    ["a light and a dark one", svg("", 'style="background: #fff; background-color: light-dark(#000, #fff)"')],
    ["a rule for svg", svg("<style>svg { background: #000 } rect { fill: red !important }</style>")],
    ["a variable", svg("<style>:root { --Page: #000; background: var(--Page) }</style>")],
    [
      "Inkscape's page",
      svg('<s:namedview pagecolor="#000000" inkscape:pageopacity="1"/>', 'xmlns:s="s" xmlns:inkscape="i"'),
    ],
    ["a rule for its id", svg("<style>#chart { background: #000 !important }</style>", 'id="chart"')],
  ])("keeps the background of %s", async (_name, art) => {
    const { at } = await seen(art);
    expect([at(10, 10), at(-5, 10)]).toEqual([BLACK, WHITE]);
  });

  it("that is flipped as a whole stays in its frame", async () => {
    const { at } = await seen(svg(CORNER, 'transform="scale(1,-1)"'));
    expect([at(10, 10), at(10, 30)]).toEqual([WHITE, RED]);
  });

  it("has no background that is transparent, and says so of one that cannot be drawn", async () => {
    expect((await seen(svg("", 'style="background: transparent"'))).at(10, 10)).toBe(WHITE);
    expect((await over(svg("", 'style="background: linear-gradient(red, blue)"'))).stderr).toContain("is not drawn");
  });

  it.each([
    "rect, polyline, circle, text { fill: red !important; stroke: red !important; stroke-width: 9px !important }",
    "* { fill: red !important }",
    ":root > rect, :root text { fill: red !important }",
    "<![CDATA[ svg > rect { fill: red !important } ]]>",
  ])("is styled by %s, and nothing else is", async (css) => {
    const { stdout } = await over(svg(`<style>${css}</style><rect x="5" y="5" width="10" height="10"/>`));
    const at = await colorsOf(Buffer.from(stdout), pictureOf(stdout).page);
    expect([at(10, 10), at(-5, 10)]).toEqual([RED, WHITE]);
    const { data } = await sharp(Buffer.from(stdout))
      .extract({ left: 60, top: 0, width: 80, height: 60 })
      .raw()
      .toBuffer({ resolveWithObject: true });
    expect(data.some((red, index) => index % 4 === 0 && red - data[index + 1] > 40)).toBe(false);
  });

  it("has its conditional rules confined too, keeps its keyframes, and imports nothing", async () => {
    const css = `@import url(theme.css); @import "https://fonts.example.org/a";
      @media print { text { opacity: 0 } } @keyframes fade { from { opacity: 0 } }`;
    const { stdout, stderr } = await over(svg(`<style>${css}</style>`));
    expect(elementsOf(stdout, "style")[0].textContent).toMatch(
      /^@media print\{\.boundary-artwork-\w+ text\{.*@keyframes fade\{from\{/,
    );
    expect(stderr).toContain("imports url(theme.css)");
  });
});

it.each([
  ["GIF89a", "this is a GIF"],
  ["II*\0", "The TIFF is damaged"],
  ["%PDF-1.7", "The PDF is damaged"],
  ["%!PS-Adobe-3.0", "an EPS"],
  ["8BPS", "a Photoshop file"],
  ["\0\0\0 ftypheic", "a HEIC"],
  ["\0\0\0 ftypavif", "an AVIF"],
  ["BM1234\0\0\0\0", "a BMP"],
  ["", "an empty file"],
  ["label,x,y", "none of them"],
])("artwork that starts with %j is refused by name", async (file, message) => {
  expect(await over(file)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

it.each([
  ["a file", () => Buffer.alloc(33 << 20, " "), "larger than 32 MB"],
  ["a compressed file", () => gzipSync(Buffer.alloc(33 << 20, " "), { level: 1 }), "Unpacked, it is larger than 32 MB"],
  ["entities", () => `<!DOCTYPE svg [<!ENTITY a "${"a".repeat(1e5)}">]>${svg("&a;".repeat(400))}`, "With its entities"],
  ["elements to paint", () => svg("<g/>".repeat(50_001)), "the limit for tracing an outline is 50000"],
])("%s past the limit is refused", async (_name, make, message) => {
  expect(await over(make(), "--look", "outline")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

it("artwork that is too large to trace counts by its frame in a look that needs no outline", async () => {
  const { status, stderr } = await over(svg("<g/>".repeat(50_001)), "--look", "columns");
  expect([status, stderr]).toEqual([0, expect.stringContaining("too large to trace")]);
});

describe("a PNG", () => {
  it.each([
    [[], 2],
    [["--scale", "3"], 3],
  ])("shows the artwork, the leader and the text, with %j at %i times the size", async (flags, scale) => {
    const path = folderWith()("figure.png");
    const { page, lines } = pictureOf((await over(svg(CORNER))).stdout);
    expect(await over(svg(CORNER), "--weight", "2", "-o", path, ...flags)).toMatchObject({ status: 0, stderr: "" });
    const png = readFileSync(path);
    expect(await sharp(png).metadata()).toMatchObject({
      format: "png",
      width: scale * page[2],
      height: scale * page[3],
    });
    const at = await colorsOf(png, page, scale);
    expect([at(10, 10), at(85, 30), at(85, 20)]).toEqual([RED, BLACK, WHITE]);
    const { info } = await sharp(png)
      .extract({
        left: scale * (98 - page[0]),
        top: 0,
        width: scale * (page[2] - 98 + page[0]),
        height: scale * page[3],
      })
      .toBuffer()
      .then((text) => sharp(text).trim().toBuffer({ resolveWithObject: true }));
    // In Arial, "Part" is 22 px wide at this size, and its letters are about 9 px high.
    expect([lines[0].size, info.width / scale, info.height / scale]).toEqual([
      12,
      expect.closeTo(21, -0.5),
      expect.closeTo(9, -0.5),
    ]);
  });

  it("shows a photograph upright, and is clear where there is no background", async () => {
    const path = folderWith()("figure.png");
    const photo = await sharp(await upright().png().toBuffer())
      .rotate(270)
      .withMetadata({ orientation: 6 })
      .jpeg()
      .toBuffer();
    await over(photo, "-o", path, "--scale", "1", "--background", "none");
    expect((await colorsOf(readFileSync(path), [-12, -12]))(10, 10)).toBe(RED);
    expect((await sharp(path).raw().toBuffer())[3]).toBe(0);
  });

  it.each([
    ["<foreignObject/>", "HTML text"],
    ['<rect style="fill: var(--ink)"/>', "CSS variables"],
  ])("says that it cannot show %s", async (content, kind) => {
    const { stderr } = await over(svg(content), "-o", folderWith()("figure.png"));
    expect(stderr).toContain(`cannot show the artwork's ${kind}`);
  });

  it("past the limit of pixels is refused", async () => {
    const { status, stderr } = await commandOn(TABLE, "-o", folderWith()("figure.png"), "--scale", "500");
    expect([status, stderr]).toEqual([2, expect.stringContaining("--scale can be at most")]);
  });
});
