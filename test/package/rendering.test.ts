// The built command's drawings, as a browser sets them.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, it } from "vitest";
import { launchChromium } from "../../scripts/chromium.js";
import { folderWith } from "../cli/command.js";

const FONT = "node_modules/@fontsource/arimo/files/arimo-latin";
const LOUD_ARTWORK = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 260 380">
  <style>text { font-size: 90px; fill: red } polyline { stroke: red; fill: red }</style></svg>`;

let browser, page;
beforeAll(async () => {
  browser = await launchChromium();
  page = await browser.newPage();
});
afterAll(() => browser.close());

/** Opens a drawing with Arimo standing in for Arial, which a machine may lack. */
async function render(...args) {
  const svg = execFileSync(process.execPath, ["dist/cli.js", ...args, "--quiet"], { encoding: "utf8" });
  const faces = [400, 700].map((weight) => {
    const font = readFileSync(`${FONT}-${weight}-normal.woff2`, "base64");
    return `@font-face { font-family: Arial; font-weight: ${weight}; src: url(data:font/woff2;base64,${font}) }`;
  });
  await page.setContent(`<!doctype html><style>${faces.join("")}</style>${svg}`);
  await page.evaluate(() => document.fonts.ready);
}

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

it.each(["left", "right", "top", "bottom", "left,right"])(
  "text on the %s is whole and clear of all else",
  async (sides) => {
    await render("examples/bulb.json", "--sides", sides, "--headings");
    const boxesOf = (selector) =>
      page.$$eval(selector, (all) => all.map((one) => one.getBoundingClientRect().toJSON()));
    const [[sheet], texts, leaders] = await Promise.all(["svg", "text", "polyline"].map(boxesOf));

    expect(texts.length).toBeGreaterThanOrEqual(11);
    for (const text of texts) {
      const margins = [
        text.left - sheet.left,
        text.top - sheet.top,
        sheet.right - text.right,
        sheet.bottom - text.bottom,
      ];
      expect(Math.min(...margins)).toBeGreaterThan(0);
      expect([...texts, ...leaders].filter((other) => other !== text && overlap(text, other))).toEqual([]);
    }
  },
);

it("the artwork's style sheet does not reach the labels", async () => {
  await render("examples/bulb.json", "-a", folderWith({ art: LOUD_ARTWORK })("art"), "--color", "navy");
  const styleOf = (selector, ...names) =>
    page.$eval(selector, (one, names) => names.map((name) => getComputedStyle(one)[name]), names);
  expect(await styleOf("text", "fontSize", "fill")).toEqual(["12px", "rgb(0, 0, 128)"]);
  expect(await styleOf("#boundary-leaders polyline", "stroke", "fill")).toEqual(["rgb(0, 0, 128)", "none"]);
});
