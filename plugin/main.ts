import { showUI } from "@create-figma-plugin/utilities";
import { receive } from "./channel.js";
import { DEFAULT_WINDOW, loadPreferences } from "./preferences.js";
import { startSession } from "./session.js";
import { causeOf } from "./wording.js";
import { Workspace } from "./workspace.js";

/** "Remove labels" has nothing to lay out, and so needs no panel. */
async function remove(): Promise<void> {
  const workspace = new Workspace();
  await workspace.followSelection();
  const outcome = await workspace.remove();
  if ("message" in outcome) figma.notify(outcome.message, { error: outcome.state === "failed" });
  figma.closePlugin();
}

async function openPanel(command: "open" | "update"): Promise<void> {
  const preferences = await loadPreferences();
  receive(startSession({ command, editor: figma.editorType === "figjam" ? "figjam" : "figma", preferences }));
  showUI({ ...(preferences.window ?? DEFAULT_WINDOW), title: "Boundary Labels", visible: command === "open" });
}

const running = figma.command === "remove" ? remove() : openPanel(figma.command === "update" ? "update" : "open");
running.catch((error: unknown) => figma.closePlugin(causeOf(error)));
