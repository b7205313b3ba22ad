import { showUI } from "@create-figma-plugin/utilities";
import { type Errand, summary, workspaceOn } from "./batch.js";
import { receive } from "./channel.js";
import { DEFAULT_WINDOW, loadPreferences } from "./preferences.js";
import { holdersFor } from "./read/select.js";
import { Session } from "./session.js";
import { causeOf } from "./wording.js";

async function openPanel(errand: Errand | null): Promise<void> {
  const preferences = await loadPreferences();
  const editor = figma.editorType === "figjam" ? "figjam" : "figma";
  receive(new Session({ command: errand === null ? "open" : "update", editor, preferences }, errand).handlers);
  showUI({ ...(preferences.window ?? DEFAULT_WINDOW), title: "Boundary Labels", visible: errand === null });
}

/** The solver runs in the panel, so an update opens it unseen. With nothing to lay out, it is not needed at all. */
async function run(command: string): Promise<void> {
  if (command !== "update" && command !== "remove") return openPanel(null);
  const holders = await holdersFor(figma.currentPage.selection);
  const errand: Errand = { figures: [], outcomes: [], notices: [] };
  for (const holder of holders.length > 1 ? holders.map(({ id }) => id) : [null]) {
    const workspace = await workspaceOn(holder);
    const scene = workspace.open?.scene;
    // An instance may show its component's button. A figure that is not yet labeled is seen before it is drawn.
    if (command === "update" && holder === null && !scene?.stored) return openPanel(null);
    if (command === "update" && scene && scene.members.length + scene.resting.length > 0) {
      errand.figures.push(holder);
    } else {
      errand.outcomes.push(await workspace.remove());
      if (command === "update") errand.notices.push(...(scene?.notices ?? []));
    }
  }
  if (errand.figures.length > 0) return openPanel(errand);
  const error = errand.outcomes.some(({ state }) => state !== "done");
  figma.notify(summary(command === "update" ? "Updated" : "Removed the labels of", errand.outcomes, errand.notices), {
    error,
  });
  figma.closePlugin();
}

run(figma.command).catch((error: unknown) => figma.closePlugin(causeOf(error)));
