// Usage: npm run pictures [-- NAME...]. Retakes docs/images/ by working the built plugin in the playground.
import { mkdir, readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { PHONE } from "../playground/samples/phone.js";
import { SAMPLE } from "../plugin/sample/index.js";
import { startPlayground, type TabOptions } from "../test/browser/harness/index.js";
import { Panel } from "./pictures/panel.js";
import { takeParts } from "./pictures/parts.js";
import { takePlate } from "./pictures/plate.js";
import { termsScene } from "./pictures/terms.js";

const FOLDER = fileURLToPath(new URL("../docs/images/", import.meta.url));
const SCALE = 1.5;

interface Shot {
  source: TabOptions;
  /** The plugin's window, or the document before or after Apply. */
  shows: "panel" | "before" | "after";
  /** Without one, the figure keeps the look that it opens in. */
  look?: string;
  prepare?: (panel: Panel) => Promise<void>;
}

/** Sclera and retina cannot stand together while the choroid is ordered between them. */
async function causeConflict({ frame, tab }: Panel): Promise<void> {
  await frame.getByRole("option", { name: "Sclera", exact: true }).click();
  await frame.getByRole("option", { name: "Retina", exact: true }).click({ modifiers: ["ControlOrMeta"] });
  await frame.getByRole("button", { name: "Group", exact: true }).click();
  await tab.page.keyboard.type("Outer and inner\n");
  await tab.page.keyboard.press("Escape");
  await frame.locator('.trouble[aria-busy="false"]').waitFor();
}

async function placeSome(panel: Panel): Promise<void> {
  const ids = ["cornea", "iris", "lens", "retina", "nerve", "fovea", "sclera", "choroid", "pupil", "vitreous"];
  const terms = ids.flatMap((id) => SAMPLE.anchors.filter((anchor) => anchor.id === id));
  await panel.paste(terms.map(({ text }) => text).join("\n"));
  for (const { x, y } of terms.slice(0, 5)) await panel.clickAt(x / SAMPLE.width, y / SAMPLE.height);
}

/** By the name of the control. */
const NOTES: Record<string, string> = {
  Back: "Returns to the list.",
  Photo: "Tap to take a new one.",
  "Health badge": "Turns amber when watering is a day late.",
  "Soil moisture": "Read from the sensor every hour.",
  "Reminder switch": "On for every new plant.",
  "Main action": "Logs a watering and resets the reminder.",
};

async function addNotes(panel: Panel): Promise<void> {
  await panel.paste([["label", "note"], ...Object.entries(NOTES)].map((row) => row.join("\t")).join("\n"));
}

const SCREEN = PHONE.scene.slice(1, 2);

const byGroup = (panel: Panel): Promise<void> => panel.style("Colour by group", "Brackets");

const SHOTS: Record<string, Shot> = {
  panel: { source: { sample: "eye" }, shows: "panel" },
  placing: { source: { sample: "bare" }, shows: "panel", prepare: placeSome },
  conflict: { source: { sample: "eye" }, shows: "panel", look: "Columns", prepare: causeConflict },
  "takeover-before": { source: { sample: "labeled" }, shows: "before" },
  "takeover-after": { source: { sample: "labeled" }, shows: "after", look: "Outline" },
  screen: { source: { scene: SCREEN, select: Object.keys(NOTES) }, shows: "after", look: "Columns", prepare: addNotes },
  terms: { source: termsScene(), shows: "after", look: "Outline" },
};

/** In rows. */
const LOOKS: Shot[][] = [
  [
    { source: { sample: "eye" }, shows: "after", look: "Columns", prepare: byGroup },
    { source: { sample: "eye" }, shows: "after", look: "Outline" },
  ],
  [
    { source: { scene: SCREEN, select: PHONE.select }, shows: "after", look: "All round" },
    { source: { sample: "board" }, shows: "after", look: "Pinout" },
    { source: { sample: "eye" }, shows: "after", look: "Numbered" },
  ],
];

const playground = await startPlayground();

async function take({ source, shows, look, prepare }: Shot, path: string): Promise<void> {
  const tab = await playground.open({ ...source, scale: SCALE });
  const panel = await Panel.of(tab);
  if (look !== undefined) await panel.press(look);
  await prepare?.(panel);
  await panel.idle();
  if (shows === "after") await panel.apply();
  await (shows === "panel" ? panel.screenshot(path) : tab.screenshotFigure(path));
  const errors = await tab.errors();
  if (errors.length > 0) throw new Error(`The plugin failed while ${path} was taken:\n${errors.join("\n")}`);
  await tab.close();
}

/** The pictures of a row are equally high, and fill its width. */
async function takeLooks(path: string): Promise<void> {
  let html = "";
  for (const row of LOOKS) {
    html += '<div style="display: flex; gap: 16px">';
    for (const shot of row) {
      await take(shot, path);
      const png = await readFile(path);
      html += `<figure style="flex: ${png.readUInt32BE(16) / png.readUInt32BE(20)} 0 0; margin: 0">
        <img style="width: 100%" src="data:image/png;base64,${png.toString("base64")}">
        <figcaption>${shot.look}</figcaption></figure>`;
    }
    html += "</div>";
  }
  // The playground's own page has the font.
  const { page } = await playground.open({ scene: [], launch: false, scale: SCALE, ownPage: true });
  const look =
    "width: 1280px; padding: 0 16px 20px; background: white; color: #1e1e1e; font: 600 20px Inter; text-align: center";
  await page.evaluate((sheet) => void (document.body.innerHTML = sheet), `<section style="${look}">${html}</section>`);
  await page.setViewportSize({ width: 1400, height: 1400 });
  await page.locator("section").screenshot({ path });
}

const ALL = [...Object.keys(SHOTS), "looks", "plate", "parts"];
const asked = process.argv.slice(2);
try {
  await mkdir(FOLDER, { recursive: true });
  for (const name of asked.length > 0 ? asked : ALL) {
    if (!ALL.includes(name)) throw new Error(`There is no picture "${name}". Choose from ${ALL.join(", ")}.`);
    const path = `${FOLDER}${name}.png`;
    if (name === "plate") takePlate(path);
    else if (name === "parts") takeParts(path);
    else await (name === "looks" ? takeLooks(path) : take(SHOTS[name], path));
    console.log(`docs/images/${name}.png`);
  }
} finally {
  await playground.close();
}
