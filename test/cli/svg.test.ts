import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { commandOn, elementsOf, folderWith, FRAME, layoutOf, PROBLEM, site } from "./command.js";

const attributes = (element, ...names) => names.map((name) => element.getAttribute(name));
const over = (artwork) => commandOn(PROBLEM, "--artwork", folderWith({ art: artwork })("art"));
const svg = (rootAttributes, content = "") =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${rootAttributes}>${content}</svg>`;
const PNG = readFileSync("listing/icon.png");

describe("the drawing", () => {
  it("has the leaders of the layout", async () => {
    const drawn = elementsOf((await commandOn(PROBLEM)).stdout, "polyline").map((line) => line.getAttribute("points"));
    expect(drawn).toEqual((await layoutOf(PROBLEM)).labels.map(({ leader }) => leader.join(" ")));
  });

  it("keeps text as text, and drops only what XML cannot hold", async () => {
    const text = `</text><script>alert("&amp;")</script> ]]> 'é' 👩‍🔬`;
    const sites = [site("a", 5, 50, { label: `${text}\u0000\uD800` })];
    const { stdout } = await commandOn({ name: text, sites, groups: [{ name: text, sites: ["a"] }] }, "--headings");
    const written = [...elementsOf(stdout, "title"), ...elementsOf(stdout, "text")];
    expect(written.map(({ textContent }) => textContent)).toEqual([text, text, text]);
    expect(elementsOf(stdout, "script")).toEqual([]);
  });

  it.each([
    ["Cervical vertebrae (I-VII)", 120, ["Cervical vertebrae", "(I-VII)"]],
    ["Disc (the blind spot)", 60, ["Disc (the", "blind spot)"]],
    ["網膜中心動脈", 50, ["網膜中心", "動脈"]],
  ])("wraps %s to its box", async (text, width, lines) => {
    const { stdout } = await commandOn({ frame: FRAME, sites: [site("a", 5, 50, { label: { text, width } })] });
    expect(elementsOf(stdout, "tspan").map(({ textContent }) => textContent)).toEqual(lines);
  });

  it("of no sites is the frame alone", async () => {
    const { status, stdout } = await commandOn({ frame: FRAME, sites: [] });
    expect([status, ...attributes(elementsOf(stdout, "svg")[0], "viewBox")]).toEqual([0, "-12 -12 224 124"]);
  });

  it("is set at the size that the file gives, or that its boxes suggest", async () => {
    const styleOf = async (problem) => elementsOf((await commandOn(problem)).stdout, "text")[0].getAttribute("style");
    const sites = [site("a", 5, 50, { label: { text: "Lens", width: 120, height: 48 } })];
    expect(await styleOf({ frame: FRAME, sites })).toContain("font-size:36px");
    expect(await styleOf({ frame: FRAME, sites, fontSize: 30 })).toContain("font-size:30px");
  });
});

describe("artwork", () => {
  it("in SVG stays vectors, and is fitted to the frame", async () => {
    const { stdout, stderr } = await over(svg('width="2in" height="72pt" viewBox="5 5 20 10"', '<path d="M5 5H9"/>'));
    const [, holder, art] = elementsOf(stdout, "svg");
    expect(attributes(holder, "width", "height", "viewBox")).toEqual(["200", "100", "0 0 192 96"]);
    expect(attributes(art, "width", "height", "viewBox")).toEqual(["192", "96", "5 5 20 10"]);
    expect([art.firstChild.getAttribute("d"), stderr]).toEqual(["M5 5H9", ""]);
  });

  it("is read as Illustrator saves it", async () => {
    const file = `<?xml version="1.0" encoding="iso-8859-1"?>\n<!-- Generator -->
      <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [ <!ENTITY ns_svg "http://www.w3.org/2000/svg"> ]>
      <svg xmlns="&ns_svg;" x="0px" y="0px" viewBox="0 0 400 200"><desc>Cornée &amp; iris</desc></svg>`;
    const [desc] = elementsOf((await over(Buffer.from(file, "latin1"))).stdout, "desc");
    expect([desc.namespaceURI, desc.textContent]).toEqual(["http://www.w3.org/2000/svg", "Cornée & iris"]);
  });

  it("in PNG is embedded whole, with a warning if it has another shape than the frame", async () => {
    const { stdout, stderr } = await over(PNG);
    const [link] = attributes(elementsOf(stdout, "image")[0], "xlink:href");
    expect(link).toBe(`data:image/png;base64,${PNG.toString("base64")}`);
    expect(stderr).toContain("(128 × 128) has another shape than the frame (200 × 100)");
  });

  it.each([
    ["half a JPEG", Buffer.from("ffd8ffe000104a464946", "hex"), "The JPEG is damaged or cut short"],
    ["a web page", "<html><body/></html>", "other XML or HTML"],
    ["half a PNG", PNG.subarray(0, 200), "cut short"],
    ["half an SVG", svg('viewBox="0 0 2 1"', "<g>").slice(0, -6), "not well formed"],
    ["an SVG of no size", svg('width="100%"'), "has no size"],
  ])("that is %s is refused", async (_name, file, message) => {
    expect(await over(file)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

describe("--font", () => {
  it("names the font in the drawing, and measures with it", async () => {
    const font = ["--font", "node_modules/@fontsource/inter/files/inter-latin-700-normal.woff2"];
    expect((await commandOn("Illinois,1,1", ...font)).stdout).toMatch(
      /'Inter',boundary-[\w-]+,sans-serif;font-weight:700/,
    );
    const width = async (...flags) => (await layoutOf("Illinois,1,1", ...flags)).labels[0].box.width;
    expect(await width(...font)).toBeGreaterThan(await width());
  });

  it("refuses a file that is no font", async () => {
    expect((await commandOn(PROBLEM, "--font", "LICENSE")).stderr).toContain("LICENSE: Not a TTF");
  });
});
