import { showUI } from "@create-figma-plugin/utilities";
import type { Size } from "../figure/geometry.js";
import { receive } from "./channel.js";
import { beginErrand, type Errand } from "./errand.js";
import { notify } from "./notify.js";
import { DEFAULT_WINDOW, loadPreferences } from "./preferences.js";
import { runSelfCheck } from "./self-check/index.js";
import { PluginSession } from "./session.js";
import { causeOf } from "./wording.js";

const editor = figma.editorType === "figjam" ? "figjam" : "figma";

function showPanel(size: Size | null, visible: boolean): void {
  showUI({ ...(size ?? DEFAULT_WINDOW), title: "Boundary Labels", visible });
}

async function openPanel(errand: Errand | null): Promise<void> {
  const preferences = await loadPreferences();
  receive(new PluginSession({ editor, preferences }, errand).handlers);
  showPanel(preferences.window, errand === null);
}

/**
 * The solver runs in the panel, so an update opens the panel hidden. If there is nothing to lay out, it is not opened.
 */
async function run(command: string): Promise<void> {
  if (command === "self-check") return runSelfCheck(editor, () => showPanel(null, false));
  const errand = command === "update" || command === "remove" ? await beginErrand(command) : null;
  if (errand === null || errand.targets.length > 0) return openPanel(errand);
  notify(errand.summary, errand.hasFailed);
  figma.closePlugin();
}

run(figma.command).catch((error: unknown) => figma.closePlugin(causeOf(error)));
