import { showUI } from "@create-figma-plugin/utilities";
import { receive } from "./channel.js";
import { Errand, workspaceOn } from "./errand.js";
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
  const isUpdate = command === "update";
  const errand = new Errand(isUpdate ? "Updated" : "Removed the labels of");
  for (const target of holders.length > 1 ? holders.map(({ id }) => id) : [null]) {
    const workspace = await workspaceOn(target);
    const scene = workspace.open?.scene;
    // An instance may show its component's button. A figure that is not yet labeled is seen before it is drawn.
    if (isUpdate && target === null && !scene?.stored) return openPanel(null);
    if (isUpdate && scene && scene.members.length + scene.resting.length > 0) errand.targets.push(target);
    else errand.note(await workspace.remove(), (isUpdate && scene?.notices) || []);
  }
  if (errand.targets.length > 0) return openPanel(errand);
  figma.notify(errand.summary ?? "", { error: errand.hasFailed });
  figma.closePlugin();
}

run(figma.command).catch((error: unknown) => figma.closePlugin(causeOf(error)));
