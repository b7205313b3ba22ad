// The relaunch buttons work on every labeled figure that is selected, one after another.
import { count } from "../src/explain/wording.js";
import { layerById } from "./canvas/look-up.js";
import type { Outcome } from "./messages.js";
import { Workspace } from "./workspace.js";

/** An update that runs with the panel hidden. */
export interface Errand {
  /** The holders of the figures that are yet to be done, the present one first. Null stands for the selection. */
  figures: (string | null)[];
  outcomes: Outcome[];
  notices: string[];
  /** The first figure that needs the user. It is shown once the others are done. */
  troubled?: string | null;
}

/** An outcome's first sentence only counts labels. The rest says what does not hold, and what was left alone. */
function remarksOf(message: string): string {
  return message.slice(message.indexOf(".") + 1).trim();
}

/** One notification for all the outcomes. Figma cuts it at 100 characters, so failures come first. */
export function summary(verb: string, outcomes: readonly Outcome[], notices: readonly string[]): string {
  const messages = (state: "done" | "failed"): string[] =>
    outcomes.flatMap((outcome) => (outcome.state === state ? [outcome.message] : []));
  const [done, failed] = [messages("done"), messages("failed")];
  if (outcomes.length === 1) return [...done, ...failed, ...notices].join(" ");
  const share = `${done.length < outcomes.length ? `${done.length} of ` : ""}${count(outcomes.length, "figure")}`;
  return [...new Set([`${verb} ${share}.`, ...failed, ...done.map(remarksOf), ...notices])].filter(Boolean).join(" ");
}

/** A workspace on the figure whose record this layer holds. With null, on the selection. */
export async function workspaceOn(holder: string | null): Promise<Workspace> {
  const workspace = new Workspace();
  const node = await layerById(holder);
  await workspace.follow(holder === null ? undefined : node === null ? [] : [node]);
  return workspace;
}
