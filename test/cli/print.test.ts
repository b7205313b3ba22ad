import { mkdtempSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import sharp from "sharp";
import { afterEach, describe, expect, it, vi } from "vitest";
import { run } from "../../cli/run.js";
import { fitToWidth } from "../../figure/plan/fit.js";

const folder = mkdtempSync(join(tmpdir(), "print-"));
const at = (name: string) => join(folder, name);
writeFileSync(at("terms.csv"), "label,x,y\nNucleus,40,60\nMitochondrion,150,50\n");
writeFileSync(
  at("art.svg"),
  '<svg xmlns="http://www.w3.org/2000/svg" width="50mm" height="30mm"><rect width="100%" height="100%" fill="tan"/></svg>',
);

async function label(artwork: string, output: string, ...flags: string[]) {
  let said = "";
  vi.spyOn(process.stderr, "write").mockImplementation((text) => Boolean((said += String(text))));
  const status = await run([at("terms.csv"), "-a", at(artwork), "--sides", "left,right", "-o", at(output), ...flags]);
  return { status, said };
}
afterEach(() => vi.restoreAllMocks());

describe("a figure for a column", () => {
  const column = ["--width", "89mm", "--font-size", "8pt"];

  it("is an SVG of that width, with type of that size", async () => {
    await label("art.svg", "column.svg", ...column);
    const svg = readFileSync(at("column.svg"), "utf8");
    expect(svg).toMatch(/<svg [^>]*width="89mm"[^>]*viewBox="\S+ \S+ 336.38 /);
    expect(svg).toMatch(/font-size\W+10.67/);
  });

  it.each(["png", "tif"])("has 1051 pixels as a %s of 300 dpi", async (ending) => {
    await label("art.svg", `column.${ending}`, ...column, "--dpi", "300");
    expect(await sharp(at(`column.${ending}`)).metadata()).toMatchObject({ width: 1051, density: 300 });
  });

  it("is a PDF of that width, with its font and no pixels", async () => {
    await label("art.svg", "column.pdf", ...column);
    const pdf = readFileSync(at("column.pdf"), "latin1");
    expect(pdf).toMatch(/MediaBox \[0 0 252.28/);
    expect(pdf).toContain("/FontFile2");
    expect(pdf).not.toContain("/Subtype /Image");
  });

  it("says how much is lacking, and writes nothing", async () => {
    const { status, said } = await label("art.svg", "narrow.pdf", "--width", "20mm");
    expect([status, existsSync(at("narrow.pdf"))]).toEqual([1, false]);
    expect(said).toMatch(/do not fit in 20 mm.* need [\d.]+ mm more/);
  });
});

it("keeps a picture's resolution, and measures type by it", async () => {
  const blank = sharp({ create: { width: 600, height: 300, channels: 3, background: "tan" } });
  await blank.withDensity(300).toFile(at("scan.png"));
  await label("scan.png", "scan-out.png");
  expect((await sharp(at("scan-out.png")).metadata()).density).toBe(300);
  await label("scan.png", "scan.svg", "--font-size", "9pt");
  expect(readFileSync(at("scan.svg"), "utf8")).toMatch(/font-size\W+37.5/);
});

it("finds the largest picture in a few trials, also where a label changes sides", async () => {
  const steady = vi.fn((scale: number) => ({ width: 400 * scale + 120 }));
  expect((await fitToWidth(300, 400, steady)).scale).toBeCloseTo(0.45, 2);
  expect(steady).toHaveBeenCalledTimes(2);
  const stepped = await fitToWidth(300, 400, (scale) => ({ width: 400 * scale + (scale > 0.5 ? 150 : 60) }));
  expect(stepped.excess).toBe(0);
  expect(stepped.scale).toBeGreaterThan(0.45);
});
