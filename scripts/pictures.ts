// Regenerates docs/images/ by working the built plugin in the playground. `npm run build` must have run.
import { mkdir } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import type { Frame } from "playwright-core";
import { startPlayground, type Tab } from "../test/browser/harness/index.js";

const FOLDER = fileURLToPath(new URL("../docs/images/", import.meta.url));

interface Picture {
  sample: string;
  /** The plugin's window, or the document once the labels are applied. */
  shows: "panel" | "figure";
  prepare?: (panel: Frame, tab: Tab) => Promise<void>;
}

async function idle(tab: Tab, panel: Frame): Promise<void> {
  await tab.deliver(panel);
  await panel.locator('main[aria-busy="false"]').waitFor();
}

function openTab(panel: Frame, name: string): Promise<void> {
  return panel.locator(".sidebar > :first-child").getByText(name, { exact: true }).click();
}

async function style(panel: Frame, ...choices: string[]): Promise<void> {
  await openTab(panel, "Style");
  for (const choice of choices) await panel.locator("label", { hasText: choice }).click();
}

/** Sclera and retina cannot stand together while the choroid is ordered between them. */
async function causeConflict(panel: Frame, tab: Tab): Promise<void> {
  await panel.getByRole("option", { name: "Sclera", exact: true }).click();
  await panel.getByRole("option", { name: "Retina", exact: true }).click({ modifiers: ["ControlOrMeta"] });
  await panel.getByRole("button", { name: "Group", exact: true }).click();
  await tab.page.keyboard.type("Outer and inner\n");
  await panel.locator(".preview > svg").click({ position: { x: 4, y: 4 } });
  await panel.locator('.trouble[aria-busy="false"]').waitFor();
}

const PICTURES: Record<string, Picture> = {
  hero: { sample: "eye", shows: "figure", prepare: (panel) => style(panel, "Colour by group", "Brackets", "Halo") },
  panel: { sample: "eye", shows: "panel" },
  conflict: { sample: "eye", shows: "panel", prepare: causeConflict },
  styled: { sample: "italy", shows: "figure", prepare: (panel) => style(panel, "Colour by group", "Brackets") },
  numbered: { sample: "italy", shows: "figure", prepare: (panel) => style(panel, "Numbered callouts") },
};

async function take(tab: Tab, { shows, prepare }: Picture, path: string): Promise<void> {
  const panel = await tab.panel();
  await idle(tab, panel);
  await prepare?.(panel, tab);
  await idle(tab, panel);
  if (shows === "panel") {
    await panel.locator(".preview image").first().waitFor();
    await tab.page.mouse.move(0, 0);
    await tab.screenshotPanel(path);
  } else {
    await panel.getByRole("button", { name: "Apply", exact: true }).click();
    await panel.locator('.status[data-tone="done"]').waitFor();
    await tab.screenshotFigure(path);
  }
  const errors = await tab.errors();
  if (errors.length > 0) throw new Error(`The plugin failed while ${path} was taken:\n${errors.join("\n")}`);
}

await mkdir(FOLDER, { recursive: true });
const playground = await startPlayground();
try {
  for (const [name, picture] of Object.entries(PICTURES)) {
    const tab = await playground.open({ sample: picture.sample, scale: 1.5 });
    await take(tab, picture, `${FOLDER}${name}.png`);
    await tab.close();
    console.log(`docs/images/${name}.png`);
  }
} finally {
  await playground.close();
}
