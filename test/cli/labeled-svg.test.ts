import { gzipSync } from "node:zlib";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { command, folderWith } from "./command.js";

const ART = '<circle cx="0" cy="100" r="70" fill="#c96"/>';
const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="800" viewBox="-200 0 400 200" font-size="12">${ART}
  <text x="-190" y="14">The earth</text>
  <path d="M96 56L30 70" stroke="#000"/><text x="100" y="60">Crust</text>
  <path d="M96 136L-10 110" stroke="#000"/>
  <switch><text systemLanguage="de" x="100" y="140">Kern, außen</text><text x="100" y="140">Core</text></switch>
</svg>`;

const on = (content, ...flags) => command(folderWith({ "earth.svg": content })("earth.svg"), ...flags);

async function listed(content, ...flags) {
  const { data } = Papa.parse((await on(content, "--list", ...flags)).stdout, { header: true, skipEmptyLines: true });
  return data.map(({ label, kind, x, y }) => `${label}|${kind}|${x && Math.round(x)}|${y && Math.round(y)}`).sort();
}

const ROWS = ["Core|point|-10|110", "Crust|point|30|70", "The earth|text||"];

test("--list gives every text with its anchor, in the drawing's own units", async () => {
  expect(await listed(SVG)).toEqual(ROWS);
  expect(await listed(gzipSync(SVG))).toEqual(ROWS);
  const wide = Buffer.from(`\uFEFF<?xml version="1.0" encoding="UTF-16"?>${SVG}`, "utf16le");
  expect(await listed(wide, "--lang", "de")).toContain("Kern, außen|point|-10|110");
});

test("a text's box has the widths of its font", async () => {
  const texts = ["Arial", "Verdana", "Courier New"].map(
    (font, at) => `<text y="${at}00" font-family="${font}">Will</text>`,
  );
  const { stdout } = await on(`<svg viewBox="0 0 400 400" font-size="10">${texts.join("")}</svg>`, "--list");
  const widths = Papa.parse(stdout.trim(), { header: true }).data.map(({ width }) => Math.round(width));
  expect(widths).toEqual([16, 18, 24]);
});

test("--look replaces labels and leaders, and keeps the rest, the anchors and the scale", async () => {
  const { stdout, stderr } = await on(SVG, "--look", "columns");
  expect(stdout).toContain(ART);
  expect(stdout).not.toMatch(/M96|Kern/);
  expect(stderr).toContain("in one language");
  expect(await listed(stdout)).toEqual(ROWS);
  const [, width, units] = /width="(\d+)" height="\d+" viewBox="\S+ \S+ (\d+)/.exec(stdout);
  expect(width / units).toBe(2);
});

test.each(
  [
    [SVG.slice(0, 200), ["--list"], /earth\.svg: The SVG is not well formed/],
    ["", ["--list"], /earth\.svg: .* an empty file/],
    [Buffer.alloc(33 * 2 ** 20), ["--list"], /earth\.svg: The file is larger than 32 MB/],
    [SVG, ["--list", "--lang", "fr"], /no text for --lang fr\. It has de\./],
    [SVG, ["--numbered"], /For --numbered, add --look auto/],
    [SVG, ["--list", "--look", "auto"], /Choose one of --list and --look/],
    [`<svg viewBox="0 0 9 9">${ART}</svg>`, ["--look", "auto"], /No label of this drawing/],
  ].map(([content, flags, message]) => ({ content, flags, message })),
)("refused: $message", async ({ content, flags, message }) => {
  expect(await on(content, ...flags)).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
