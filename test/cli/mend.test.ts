import { existsSync, readdirSync, readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, it } from "vitest";
import { command, elementsOf, folderWith } from "./command.js";

const ART = `<!-- the cell --><circle   cx='200' cy='150' r='90' fill='#c66'/>`;
const drawing = (body, width = 520) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="300" viewBox="0 0 ${width} 300" font-family="Arial" font-size="14">\r\n${ART}\r\n${body}</svg>\n`;
const label = (words, [x, y], at) =>
  `<path d="M${x} ${y}L326 ${at - 4}" stroke="#000" fill="none"/><text x="330" y="${at}">${words}</text>`;
const WALL = label("Cell wall", [240, 220], 240);
const CLEAN = label("Nucleus", [220, 100], 80) + label("Vacuole", [230, 150], 150) + WALL;

async function run(svg, table?) {
  const path = folderWith({ "in.svg": svg, "terms.csv": table ?? "" });
  const result = await command(
    path("in.svg"),
    ...(table ? ["--translate", path("terms.csv")] : []),
    "-o",
    path("out.svg"),
  );
  const read = (name = "out.svg") => readFileSync(path(name), "utf8");
  const list = async (name = "out.svg") => {
    const { stdout } = await command(path(name), "--list");
    return Papa.parse<Record<string, never>>(stdout, { header: true, skipEmptyLines: true, dynamicTyping: true }).data;
  };
  return { ...result, path, read, list };
}
const named = (rows, words) => rows.find((row) => row.label === words);

it("writes a faultless drawing back byte for byte", async () => {
  const svg = `\uFEFF${drawing(CLEAN)}`;
  expect((await run(svg)).read()).toBe(svg);
});

it("parts two labels that overlap, and keeps their anchors and all the rest", async () => {
  const { read, list } = await run(
    drawing(label("Nucleus", [220, 100], 120) + label("Vacuole", [230, 150], 127) + WALL),
  );
  const [upper, lower] = await list();
  expect(lower.top).toBeGreaterThanOrEqual(upper.top + upper.height);
  expect(lower.top).toBeLessThan(upper.top + 1.6 * upper.height);
  expect([upper.x, upper.y, lower.x, lower.y]).toEqual([220, 100, 230, 150]);
  expect(read()).toContain(ART);
  expect(read()).toContain(WALL);
});

it("uncrosses leaders", async () => {
  const { list } = await run(drawing(label("Nucleus", [240, 110], 150) + label("Vacuole", [240, 160], 120) + WALL));
  const rows = await list();
  expect(named(rows, "Nucleus").top).toBeLessThan(named(rows, "Vacuole").top);
});

it("brings back a label that is cut off, and does not grow the page for it", async () => {
  const { read, list } = await run(drawing(CLEAN, 375));
  for (const { left, width } of await list()) expect(left + width).toBeLessThan(375 + 4);
  expect(read()).toContain('viewBox="0 0 375 300"');
});

it("lets a translation grow away from its leader, and keeps markup in it as text", async () => {
  const { read, list } = await run(drawing(CLEAN), "label,translation\nnucleus,Kern <b> & $& Co\n");
  expect(named(await list(), "Kern <b> & $& Co")).toMatchObject({ kind: "point", x: 220, y: 100, left: 330 });
  expect(elementsOf(read(), "b")).toEqual([]);
  expect(read()).toContain('<path d="M220 100L326 76" stroke="#000" fill="none"/>');
});

it("wraps before it grows the page, and says so when it must", async () => {
  const wrapped = await run(drawing(CLEAN, 420), "label,translation\nVacuole,Grosse zentrale Vakuole\n");
  expect(wrapped.read()).toContain('viewBox="0 0 420 300"');
  expect(elementsOf(wrapped.read(), "tspan").length).toBeGreaterThan(1);
  const grown = await run(drawing(CLEAN, 390), `label,translation\nVacuole,${"Zellsaft".repeat(9)}\n`);
  expect(grown.stderr).toMatch(/The page grew/);
  expect(grown.read()).not.toContain('width="390"');
});

it("writes an edition for each language", async () => {
  const { list, path } = await run(drawing(CLEAN), "label;de;fr\nNucleus;Kern;Noyau\n");
  expect((await list("out.de.svg"))[0].label).toBe("Kern");
  expect((await list("out.fr.svg"))[0].label).toBe("Noyau");
  expect(existsSync(path("out.svg"))).toBe(false);
});

it.each([
  ["label,de,fr\nNucleus,Kern,Noyau\nNucleus,Kern,Centre\n", /"Noyau" and "Centre"/],
  ["term,de\nNucleus,Kern\n", /must name the columns/],
  ["label,de\nNucleus,Kern, gross\n", /Row 2 has more cells/],
  ["label,de\nLiver,Leber\n", /No row of the table names/],
])("writes nothing for the faulty table %j", async (table, message) => {
  const { status, stderr, path } = await run(drawing(CLEAN), table);
  expect([status, readdirSync(path("."))]).toEqual([2, ["in.svg", "terms.csv"]]);
  expect(stderr).toMatch(message);
});
