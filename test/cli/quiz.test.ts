import { existsSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { anonymous } from "../../cli/artwork/anonymous.js";
import { paintSvg } from "../../cli/artwork/paint.js";
import { command, elementsOf, folderWith } from "./command.js";

const TABLE =
  "label,x,y,group\nRetina,250,150,Retinal layers\nLens,80,100,\nCornea,30,60,\nFovea,260,90,Retinal layers\n";
const ARTWORK = `<svg xmlns="http://www.w3.org/2000/svg" xmlns:i="urn:editor" xmlns:xlink="http://www.w3.org/1999/xlink" viewBox="0 0 300 200">
  <title>Retina</title><!-- Lens --><metadata><i:note>Fovea</i:note></metadata>
  <style>.retina, g > #Fovea { fill: #fa0 } @media (min-width: 1.5px) { .cornea { stroke: red } } #lens { fill: url(#lens-paint) }</style>
  <linearGradient id="lens-paint"><stop stop-color="#0af"/><stop offset="1" stop-color="#fff"/></linearGradient>
  <g i:label="Retina" data-name="Retina > Fovea"><circle class="retina cornea" cx="180" cy="100" r="90"/><circle id="Fovea" r="20"/></g>
  <ellipse id="lens" aria-label='Lens' cx="80" cy="100" rx="15" ry="40"><desc>Lens</desc></ellipse><use xlink:href="#lens" x="-45"/>
</svg>`;
const ANSWER = /retina|lens|cornea|fovea/i;

async function run(...args) {
  const path = folderWith({ "eye.csv": TABLE, "eye.svg": ARTWORK });
  const named = args.map((arg) => (/\.\w{3}$/.test(arg) ? path(arg) : arg));
  return { ...(await command(path("eye.csv"), "-a", path("eye.svg"), ...named)), path };
}

const textsOf = (svg) => elementsOf(svg, "text").map(({ textContent }) => textContent);
const linesIn = (svg, group) =>
  [...elementsOf(svg, "g").find((g) => g.getAttribute("id") === `boundary-${group}`).childNodes].filter(
    ({ nodeType }) => nodeType === 1,
  );

it("draws blanks of one length, and gives no answer away", async () => {
  const { stdout, path } = await run("--show", "blanks", "--headings", "--key", "key.csv");
  expect(stdout).not.toMatch(ANSWER);
  expect(textsOf(stdout).sort()).toEqual(["1", "2", "3", "4"]);
  const lengths = linesIn(stdout, "blanks").map((line) => {
    const [start, , end] = line.getAttribute("points").split(/[ ,]/);
    return Math.round(end - start);
  });
  expect(lengths).toEqual(Array(4).fill(lengths[0]));
  expect(readFileSync(path("key.csv"), "utf8")).toMatch(
    /^\uFEFFnumber,answer\r\n(\d,(Retina|Lens|Cornea|Fovea)\r\n){4}$/,
  );
});

it("draws the key with the quiz's own leaders", async () => {
  const { stdout, path } = await run("--show", "blanks", "--key", "key.svg");
  const key = readFileSync(path("key.svg"), "utf8");
  expect(textsOf(key)).toEqual(expect.arrayContaining(["Retina", "Lens", "Cornea", "Fovea"]));
  expect(linesIn(key, "leaders").map(String).sort()).toEqual(linesIn(stdout, "leaders").map(String).sort());
});

it("paints the same artwork without its names", async () => {
  const [before, after] = await Promise.all(
    [ARTWORK, anonymous(ARTWORK)].map((svg) => paintSvg(svg, (picture) => picture.raw())),
  );
  expect(after.equals(before)).toBe(true);
});

it.each([
  [["--key", "key.csv"], "--key is for --show blanks."],
  [["--show", "blanks", "--key", "key.txt"], "ends in .svg, .pdf, .png, .tif or .csv"],
  [["--show", "blanks", "--key", "eye.csv"], "would overwrite"],
  [["--show", "blanks", "--key", "key.svg", "-o", "key.svg"], "a file each"],
  [["--show", "names", "--numbered"], "Choose one of --show names and --numbered."],
])("refuses %j", async (flags, message) => {
  const { status, stderr, path } = await run(...flags);
  expect([status, stderr, existsSync(path("key.svg"))]).toEqual([2, expect.stringContaining(message), false]);
});

it("gives a patent drawing bare numerals on wavy lines, in black", async () => {
  const { stdout } = await run("--style", "patent");
  expect(textsOf(stdout).sort()).toEqual(["10", "12", "14", "16"]);
  expect(linesIn(stdout, "leaders").map((line) => line.getAttribute("d"))).toEqual(
    Array(4).fill(expect.stringContaining("C")),
  );
  expect(new Set(stdout.slice(stdout.indexOf('id="boundary-leaders"')).match(/#\w{6}/g))).toEqual(new Set(["#000000"]));
});
