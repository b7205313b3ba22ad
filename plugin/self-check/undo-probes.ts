// Every undo here has a step of our own beneath it, so that it cannot reach the user's, however Figma counts steps.
import { layerById } from "../canvas/look-up.js";
import { readEntry, writeEntry } from "../record/entries.js";
import { comesTrue, undoStep } from "../write/transaction.js";
import { PROBE_KEY, type Probes } from "./probes.js";
import type { Scratch } from "./scratch.js";

/** An undo step, which lasts as long as this layer does. */
function addStep(scratch: Scratch): SceneNode {
  const layer = scratch.add(figma.createRectangle());
  figma.commitUndo();
  return layer;
}

export async function awaitUndo(isUndone: () => boolean | Promise<boolean>): Promise<void> {
  if (!(await comesTrue(isUndone))) throw new Error("Undo did nothing.");
}

/** Whether an undo takes back this change alone, rather than the step before it. */
async function isStep(
  scratch: Scratch,
  change: (layer: SceneNode) => void,
  lasts: (layer: SceneNode) => boolean,
): Promise<boolean> {
  const layer = addStep(scratch);
  change(layer);
  undoStep();
  await awaitUndo(() => layer.removed || !lasts(layer));
  return !layer.removed;
}

export const UNDO_PROBES: Probes = {
  async undoIsImmediate(scratch) {
    const layer = addStep(scratch);
    undoStep();
    const { removed } = layer;
    await awaitUndo(() => layer.removed);
    return removed;
  },
  async undoNeedsCommit(scratch) {
    const beneath = addStep(scratch);
    const layer = scratch.add(figma.createRectangle());
    figma.triggerUndo();
    if (await comesTrue(() => layer.removed || beneath.removed)) return !layer.removed;
    // The user may have had a turn since, so the proof that an undo works at all gets a new step.
    const proof = addStep(scratch);
    undoStep();
    await awaitUndo(() => proof.removed);
    return true;
  },
  async undoRevivesNodes(scratch) {
    const layer = addStep(scratch);
    const { id } = layer;
    layer.remove();
    undoStep();
    await awaitUndo(async () => (await layerById(id)) !== null);
    return !layer.removed;
  },
  pluginDataMakesUndoStep: (scratch) =>
    isStep(
      scratch,
      (layer) => writeEntry(layer, PROBE_KEY, "1"),
      (layer) => readEntry(layer, PROBE_KEY) !== "",
    ),
  selectionIsUndoStep: (scratch) =>
    isStep(
      scratch,
      (layer) => (figma.currentPage.selection = [layer]),
      (layer) => figma.currentPage.selection.some(({ id }) => id === layer.id),
    ).finally(() => scratch.restoreSelection()),
};
