import { nameOf } from "./canvas/text.js";
import { send } from "./channel.js";
import type { PickPurpose } from "./messages.js";
import { isLabelModel, isLeaderModel } from "./read/models.js";

const NEEDS: Record<PickPurpose, [test: (node: SceneNode) => boolean, hint: string]> = {
  "keep-clear": [() => true, "Select one layer."],
  "label-like": [isLabelModel, "Select a text layer, or a component or instance with text in it."],
  "leader-like": [isLeaderModel, "Select a layer that has a stroke."],
};

/** Answers the panel's `pick` with the selection, and returns whether the selection suits the purpose. */
export function answerPick(purpose: PickPurpose, selection: readonly SceneNode[]): boolean {
  const [test, hint] = NEEDS[purpose];
  const [node] = selection;
  const serves = selection.length === 1 && test(node);
  if (serves) send("picked", { purpose, layer: { id: node.id, name: nameOf(node) } });
  else if (selection.length > 0) figma.notify(hint);
  return serves;
}
