import { showUI } from "@create-figma-plugin/utilities";
import { receive } from "./channel.js";
import { DEFAULT_WINDOW, loadPreferences } from "./preferences.js";
import { Session } from "./session.js";
import { causeOf } from "./wording.js";
import { Workspace } from "./workspace.js";

async function remove(workspace: Workspace, told: readonly string[]): Promise<void> {
  const outcome = await workspace.remove();
  if ("message" in outcome) figma.notify([outcome.message, ...told].join(" "), { error: outcome.state === "failed" });
  figma.closePlugin();
}

async function openPanel(command: "open" | "update"): Promise<void> {
  const preferences = await loadPreferences();
  receive(new Session({ command, editor: figma.editorType === "figjam" ? "figjam" : "figma", preferences }).handlers);
  showUI({ ...(preferences.window ?? DEFAULT_WINDOW), title: "Boundary Labels", visible: command === "open" });
}

/** The solver runs in the panel, so an update opens it unseen. With nothing to lay out, it is not needed at all. */
async function run(command: string): Promise<void> {
  if (command !== "update" && command !== "remove") return openPanel("open");
  const workspace = new Workspace();
  await workspace.followSelection();
  if (command === "remove") return remove(workspace, []);
  const scene = workspace.open?.scene;
  // An instance may show its component's button. A figure that is not yet labeled is seen before it is drawn.
  if (scene === undefined || scene.stored === null) return openPanel("open");
  return scene.members.length + scene.resting.length === 0 ? remove(workspace, scene.notices) : openPanel("update");
}

run(figma.command).catch((error: unknown) => figma.closePlugin(causeOf(error)));
