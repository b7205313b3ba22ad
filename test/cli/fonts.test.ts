import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { fontsWith, readFace } from "../../cli/font.js";
import { commandOn, elementsOf, folderWith, layoutOf, PROBLEM } from "./command.js";

const noto = (name, weight = 400) =>
  `node_modules/@fontsource/noto-sans-${name}/files/noto-sans-${name}-${name}-${weight}-normal.woff`;
const table = (label) => `label,x,y\n${label},5,5`;

async function runsOf(line, paths, style = "Regular") {
  const faces = await Promise.all(paths.map((path) => readFace(readFileSync(path))));
  const fonts = await fontsWith({ ...faces[0], faces });
  return fonts.runsOf({ lines: [line], typography: { family: faces[0].family, style, size: 12 } })[0];
}

describe("fonts", () => {
  it("stand in for each other", async () => {
    const runs = await runsOf("कोशिका(ATP)เซลล์", [noto("devanagari"), noto("thai")]);
    expect(runs.map(({ face }) => face.family)).toEqual(["Noto Sans Devanagari", "Arimo", "Noto Sans Thai"]);
  });

  it("can be given more than once", async () => {
    const width = async (...fonts) =>
      (await layoutOf(table("कोशिका झिल्ली"), "--font-size", "12", ...fonts.flatMap((font) => ["--font", font])))
        .labels[0].box.width;
    expect(Math.abs((await width(noto("thai"), noto("devanagari"))) - 68)).toBeLessThanOrEqual(2);
  });

  it("set bold text in the bold face that was given", async () => {
    const [run] = await runsOf("เซลล์", [noto("thai"), noto("thai", 700)], "Bold");
    expect([run.face.style, run.needsBold]).toEqual(["Bold", false]);
  });

  it("put the first word of an Arabic label at the right, and keep its Latin in order", async () => {
    const runs = await runsOf("نواة ATP 12 خلية", [noto("arabic")]);
    expect(runs.map(({ text }) => text.trim()).filter(Boolean)).toEqual(["خلية", "ATP", "12", "نواة"]);
  });

  it("that all lack a character name it, its label and --font", async () => {
    const { status, stderr } = await commandOn(table("Lens \u{50000}"));
    expect([status, stderr]).toEqual([0, expect.stringMatching(/has \u{50000}, in "Lens \u{50000}".*--font/u)]);
  });

  it("are refused when cut short", async () => {
    const path = folderWith({ font: readFileSync(noto("thai")).subarray(0, 3000) })("font");
    expect(await commandOn(PROBLEM, "--font", path)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("damaged"),
    });
  });
});

describe("the SVG", () => {
  it("carries the glyphs that it uses, and no others", async () => {
    const { stdout } = await commandOn(table("Lens"));
    const [, name, data] = /@font-face{font-family:([\w-]+);.*?base64,([^)]+)/.exec(stdout);
    const face = await readFace(Buffer.from(data, "base64"));
    expect([..."LensQ"].map(face.has)).toEqual([true, true, true, true, false]);
    expect(elementsOf(stdout, "text")[0].getAttribute("style")).toContain(name);
  });

  it("has its styles as presentation attributes too", async () => {
    const { stdout } = await commandOn(table("Lens"), "--color", "#123456");
    const [[text], [leader]] = ["text", "polyline"].map((name) => elementsOf(stdout, name));
    expect([text.getAttribute("fill"), leader.getAttribute("fill")]).toEqual(["#123456", "none"]);
    expect(text.getAttribute("font-family")).toBe("Arial,Helvetica,Arimo,'Liberation Sans',sans-serif");
  });

  it("shows a soft hyphen only where a line ends at it", async () => {
    const { stdout } = await commandOn(table("Zell\u00ADkern\u00ADmembran"), "--wrap", "60", "--font-size", "12");
    expect(elementsOf(stdout, "tspan").map(({ textContent }) => textContent)).toEqual(["Zellkern-", "membran"]);
  });

  it.each([
    [[], "Section"],
    [["--lang", "de-AT"], "Schnitt"],
    [["--lang", "fr"], "Section"],
  ])("with %j has the artwork in one language", async (flags, title) => {
    const art = `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"><switch>
      <text systemLanguage="de">Schnitt</text><text systemLanguage="en">Section</text></switch></svg>`;
    const { stdout } = await commandOn(PROBLEM, "-a", folderWith({ art })("art"), ...flags);
    expect(elementsOf(stdout, "switch")[0].textContent.trim()).toBe(title);
    expect(stdout).not.toContain("systemLanguage");
  });
});
