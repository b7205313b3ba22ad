// Usage: npm run listing. Renders the icon and the cover picture of the Community listing.
import { execFileSync } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { SAMPLE } from "../plugin/sample/index.js";
import { ROOT } from "./bundle/output.js";
import { launchChromium } from "./chromium.js";

const NAVY = "#12355b";

function readInter(weight: number): Promise<Buffer> {
  return readFile(join(ROOT, `node_modules/@fontsource/inter/files/inter-latin-${weight}-normal.woff2`));
}

/** The plugin's sample, as the solver labels it. */
async function labeledSample(font: Buffer): Promise<string> {
  const problem = {
    sites: SAMPLE.anchors.map(({ id, text, x, y }) => ({ id, x, y, label: { text } })),
    groups: SAMPLE.groups.map(({ name, members }) => ({ name, sites: members })),
    orders: SAMPLE.orders.map((sequence) => ({ sequence })),
    fontSize: SAMPLE.fontSize,
  };
  const folder = await mkdtemp(join(tmpdir(), "listing-"));
  const [artwork, face] = [join(folder, "artwork.svg"), join(folder, "font.woff2")];
  try {
    await Promise.all([writeFile(artwork, SAMPLE.artwork), writeFile(face, font)]);
    const flags = ["--artwork", artwork, "--font", face, "--color", NAVY, "--background", "none", "--look", "outline"];
    const command = ["--import", "tsx", "cli/main.ts", "-", ...flags];
    return execFileSync(process.execPath, command, { cwd: ROOT, input: JSON.stringify(problem), encoding: "utf8" });
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function coverPage(icon: string): Promise<string> {
  const [regular, bold] = await Promise.all([readInter(400), readInter(700)]);
  const face = (font: Buffer, weight: number): string =>
    `@font-face { font-family: Inter; font-weight: ${weight}; src: url(data:font/woff2;base64,${font.toString("base64")}) }`;
  return `<style>
      ${face(regular, 400)} ${face(bold, 700)}
      body { display: grid; grid-template: 1080px / 640px 1280px; font-family: Inter }
      header { display: grid; align-content: center; gap: 36px; padding: 0 60px 40px 80px; background: ${NAVY}; color: white }
      header svg { margin-left: -18px }
      h1 { margin: 0; font-size: 100px; line-height: 1; letter-spacing: -3px }
      p { margin: 0; font-size: 40px; line-height: 1.3; color: #c9dcf0 }
      main { padding: 60px 40px } main > svg { width: 100%; height: 100% }
    </style>
    <header>${icon}<h1>Boundary Labels</h1><p>Tidy labels round any figure, with no tangle of leaders.</p></header>
    <main>${await labeledSample(regular)}</main>`;
}

const icon = await readFile(join(ROOT, "listing/icon.svg"), "utf8");
const pictures = [
  { file: "icon.png", width: 128, height: 128, html: icon },
  { file: "cover.png", width: 1920, height: 1080, html: await coverPage(icon) },
];
const browser = await launchChromium();
try {
  for (const { file, width, height, html } of pictures) {
    const page = await browser.newPage({ viewport: { width, height } });
    await page.setContent(`<!doctype html><body style="margin: 0">${html}`);
    await page.evaluate(() => document.fonts.ready);
    await page.screenshot({ path: join(ROOT, "listing", file) });
  }
} finally {
  await browser.close();
}
