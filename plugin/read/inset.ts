// A frame within a labeled figure, such as an enlarged detail, can be a figure of its own.
import { bucket } from "../../figure/bucket.js";
import { covers } from "../canvas/geometry.js";
import { isWithin, lineageOf } from "../canvas/tree.js";
import { holdsSpare } from "../record/spare.js";
import { holdsRecord } from "../record/store.js";
import type { Intent } from "./intent.js";
import { interpret } from "./interpret.js";
import { intentOf } from "./interpretation.js";
import { anchorLayer, anchorPoint } from "./live-term.js";
import type { LiveFigure } from "./live-figure.js";

/** The layers from a node up to a boundary round it, without that. */
function pathUpTo(boundary: SceneNode, node: SceneNode): SceneNode[] {
  const lineage = lineageOf(node);
  return lineage.slice(0, Math.max(0, lineage.indexOf(boundary)));
}

/** The frames between these layers and the boundary that contain none of the figure's anchors. */
function freeFrames({ boundary, liveTerms, resting }: LiveFigure, layers: readonly SceneNode[]): SceneNode[] {
  const isFree = (frame: SceneNode): boolean =>
    [...liveTerms, ...resting].every((liveTerm) => {
      const anchor = anchorLayer(liveTerm);
      return anchor === null ? !covers(frame, [anchorPoint(liveTerm)]) : anchor === frame || !isWithin(anchor, frame);
    });
  const around = new Set(layers.flatMap((node) => pathUpTo(boundary, node)));
  return [...around].filter((node) => "clipsContent" in node && isFree(node));
}

/** Leaves out the layers of other figures within the boundary, and those that come several to a frame of their own. */
export function withoutInsets(live: LiveFigure, layers: readonly SceneNode[]): SceneNode[] {
  const free = new Set(freeFrames(live, layers));
  const visits = bucket(
    layers.flatMap((node) => pathUpTo(live.boundary, node)),
    (node) => node,
  );
  const isInset = (node: SceneNode): boolean =>
    holdsRecord(node) || holdsSpare(node) || (free.has(node) && visits.get(node)?.length !== 1);
  return layers.filter((node) => !pathUpTo(live.boundary, node).some(isInset));
}

/** The inset that a selection refers to: a frame with none of the figure's anchors and several labels of its own. */
export function insetOf(live: LiveFigure, selection: readonly SceneNode[]): Intent | null {
  const frames = freeFrames(live, selection);
  const found = frames.length > 0 ? interpret(selection) : null;
  if (found?.boundary === undefined || !frames.includes(found.boundary)) return null;
  // Text with no anchor counts only if the user selected it. Otherwise it is the wording of a design.
  const brought = found.pairs.filter(({ anchor, label }) => label && (anchor !== null || selection.includes(label)));
  return brought.length > 1 ? intentOf(found, found.boundary) : null;
}
