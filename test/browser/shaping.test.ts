import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fontsWith, readFace } from "../../cli/font.js";
import { launchChromium } from "../../scripts/chromium.js";
import { commandOn } from "../cli/command.js";

const SAMPLES = [
  ["devanagari", "devanagari", "कोशिका झिल्ली"],
  ["tamil", "tamil", "உயிரணுக் கொள்கை"],
  ["thai", "thai", "น้ำเลี้ยงเซลล์"],
  ["arabic", "arabic", "غلاف الخلية"],
  ["jp", "japanese", "網膜の中心動脈"],
].map(([name, subset, text]) => ({
  text,
  path: `node_modules/@fontsource/noto-sans-${name}/files/noto-sans-${name}-${subset}-400-normal.woff2`,
}));

test("text is as wide as Chromium sets it, in the whole font and in the glyphs that the SVG carries", async () => {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    for (const { text, path } of SAMPLES) {
      const file = readFileSync(path);
      const face = await readFace(file);
      const { measure } = await fontsWith({ ...face, faces: [face] });
      const ours = measure(text, { ...face, size: 100, lineHeight: 120, color: "#000000" });
      const { stdout } = await commandOn(`label,x,y\n${text},5,5`, "--font", path, "--font-size", "100");
      await page.setContent(`<style>@font-face{font-family:whole;src:url(data:font/woff2;base64,${file.toString("base64")})}
        *{text-rendering:geometricPrecision}</style><span style="font:100px whole;white-space:pre">${text}</span>${stdout}`);
      const widths = await page.evaluate(async () => {
        await Promise.all([...document.fonts].map((font) => font.load()));
        return [
          document.querySelector("span").getBoundingClientRect().width,
          document.querySelector("text").getComputedTextLength(),
        ];
      });
      for (const width of widths) expect(Math.abs(width / ours - 1), text).toBeLessThan(0.005);
    }
  } finally {
    await browser.close();
  }
});
