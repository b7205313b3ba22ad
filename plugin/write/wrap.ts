// Labels that stand beside their figure stay behind when it is moved. A group round both makes them move as one.
import { childrenOf, descendants, isInFlow, isLocked, isShared, isWithin, present } from "../canvas/tree.js";
import { anchorLayer } from "../read/live-term.js";
import type { LiveFigure } from "../read/live-figure.js";
import { readEntry, writeEntry } from "../record/entries.js";
import { ROOT } from "../record/tags.js";
import { quote, Refusal } from "../wording.js";
import { hasFonts, loadFonts } from "./fonts.js";
import { keepOutOfFlow } from "./place.js";
import { RELAUNCH } from "./save.js";
import { transaction } from "./transaction.js";

const WRAPPER = "wrapper";

/** The group of labels, if it would not move with the boundary. */
export function looseLabels({ boundary, parts }: LiveFigure): SceneNode | null {
  const root = parts.get(ROOT);
  if (root === undefined || isWithin(root, boundary)) return null;
  return root.parent?.type === "GROUP" && isWithin(boundary, root.parent) ? null : root;
}

/** Whether a group round the two would take all of the figure along, and leave everything where it is. */
export function canWrap({ boundary, liveTerms }: LiveFigure, root: SceneNode): boolean {
  const isWhole = present(liveTerms.map(anchorLayer)).every((anchor) => isWithin(anchor, boundary));
  const isFree = !isInFlow(boundary) && !isLocked(boundary) && boundary.type !== "SECTION";
  return isWhole && isFree && root.parent === boundary.parent && root.parent !== null && !isShared(root.parent);
}

export async function wrap(boundary: SceneNode, root: SceneNode): Promise<void> {
  const fonts = await loadFonts([boundary, root], []);
  const parent = boundary.parent as PageNode | FrameNode;
  await transaction(boundary, () => {
    const group = figma.group([boundary, root], parent, childrenOf(parent).indexOf(boundary));
    group.name = `${boundary.name} with labels`;
    // An export of the boundary would lack the labels.
    group.exportSettings = boundary.exportSettings.length > 0 ? boundary.exportSettings : [{ format: "PDF" }];
    keepOutOfFlow(group, parent);
    writeEntry(group, WRAPPER, "1");
    group.setRelaunchData(RELAUNCH);
    // Fastened anew, a connector drops the bends that it had before it changed its parent.
    for (const connector of descendants(root, ["CONNECTOR"]) as ConnectorNode[]) {
      Object.assign(connector, { connectorEnd: connector.connectorEnd });
    }
  }).catch((error: unknown) => {
    if (hasFonts(boundary, fonts) && hasFonts(root, fonts)) throw error;
    throw new Refusal(`A font is missing. Select ${quote([boundary.name, root.name])} and group them yourself.`);
  });
}

/** Takes away a group of our making that has only the boundary left in it. */
export async function unwrap(boundary: SceneNode): Promise<void> {
  const group = boundary.removed ? null : boundary.parent;
  if (group?.type !== "GROUP" || readEntry(group, WRAPPER) === "") return;
  writeEntry(group, WRAPPER, "");
  group.setRelaunchData({});
  const isIdle = group.children.length === 1 && group.layoutPositioning === "AUTO";
  if (isIdle && hasFonts(boundary, await loadFonts([boundary], []))) figma.ungroup(group);
}
