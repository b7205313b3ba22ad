// "Duplicate as": an Apply that goes to a copy of the figure, in one undo step with the copying.
import { boundsOf } from "../figure/geometry.js";
import type { Outcome, ToMain } from "./messages.js";
import { notify } from "./notify.js";
import { Refusal } from "./wording.js";
import { Workspace } from "./workspace.js";
import { copyBeside } from "./write/copy-beside.js";
import { pointsReached } from "./write/draw.js";
import { explainFailure, guarded } from "./write/transaction.js";

const NEXT = {
  quiz: "Made a quiz beside the original.",
  key: "Made the answer key beside the quiz.",
  translation: "Made a copy beside the original. Paste its translations in the Figure tab.",
};

async function applyTo(boundary: SceneNode, request: ToMain["apply"]): Promise<Outcome> {
  const workspace = new Workspace();
  await workspace.follow([boundary]);
  workspace.assume(request.settings);
  const open = await workspace.read();
  if (open?.live.boundary !== boundary) {
    return { state: "failed", message: explainFailure(new Refusal("Apply the labels first, and then duplicate.")) };
  }
  return workspace.apply({ ...request, revision: open.figure.revision });
}

/** The copy is selected, so the panel goes on with it. */
export async function duplicate(
  original: Workspace,
  request: ToMain["apply"],
  as: keyof typeof NEXT,
): Promise<Outcome> {
  const open = await original.read();
  if (open?.figure.revision !== request.revision) return { state: "stale" };
  const { live } = open;
  const reach = boundsOf(pointsReached(request.drawing, live.space));
  try {
    if (!request.measured) figma.commitUndo();
    const { boundary, layers } = await guarded(figma.currentPage, () => copyBeside(live, reach, as));
    const outcome = await applyTo(boundary, request);
    if (outcome.state !== "done") {
      for (const layer of layers) if (!layer.removed) layer.remove();
      return outcome;
    }
    figma.currentPage.selection = [boundary];
    figma.commitUndo();
    figma.viewport.scrollAndZoomIntoView([live.boundary, boundary]);
    // The panel's own note ends as it opens the copy.
    notify(NEXT[as]);
    return outcome;
  } catch (error) {
    return { state: "failed", message: explainFailure(error) };
  }
}
