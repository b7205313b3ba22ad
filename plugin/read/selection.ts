// The layers that a selection stands for.
import { boundsOf } from "../../figure/geometry.js";
import { centreOf, covers } from "../canvas/geometry.js";
import { hasImage } from "../canvas/paint.js";
import { ancestorsOf, sharedAncestors } from "../canvas/tree.js";
import { isAnnotated } from "./annotations.js";
import { longerSideOf, holdsText, isMarker, isNamed } from "./kinds.js";
import { underlayOf, unpack } from "./propose.js";
import { scanFrame } from "./scan.js";

/** The size of the figure that these layers are on, before its boundary is known. */
function extentAround(layers: readonly SceneNode[]): number {
  const frame = sharedAncestors(layers).find(({ type }) => type !== "GROUP" && type !== "SECTION");
  const { width, height } = boundsOf(layers.map(centreOf));
  return frame === undefined ? Math.max(width, height) : longerSideOf(frame);
}

export interface Selected {
  /** The layers that the selection stands for. */
  layers: SceneNode[];
  /** The frame or picture that they are on, if that was selected. */
  frame: SceneNode | null;
  /** Whether they were found in that frame, rather than selected. */
  scanned: boolean;
  extent: number;
}

export function selectedBy(selection: readonly SceneNode[]): Selected {
  const around = extentAround(selection);
  const unpacked = selection.flatMap((node) => unpack(node, around));
  const frame = underlayOf(unpacked, around);
  const plain = { layers: unpacked, frame: null, scanned: false, extent: around };
  if (frame === null) return plain;

  const others = unpacked.filter((node) => node !== frame);
  // If text on top of the frame was selected, only that text is labeled. Selected text beside the frame is paired with
  // the frame's anchors.
  const typedOn = others.length > 0 && covers(frame, others.map(centreOf));
  const scanned = "children" in frame && !typedOn && others.every(({ type }) => type === "TEXT");
  const extent = longerSideOf(frame);
  const layers = (scanned ? scanFrame(frame, others) : others).flatMap((node) => unpack(node, extent));
  const isWhole = others.length === 0 && (holdsText(frame) ? !isPart(frame) : isPicture(frame));
  return layers.length > 0 || isWhole ? { layers, frame, scanned, extent } : plain;
}

/** Whether a layer is a small part of its frame, and has a name or words for a label. */
function isPart(node: SceneNode): boolean {
  const frame = ancestorsOf(node).find((at) => "clipsContent" in at);
  const isSmall = frame !== undefined && 4 * node.width * node.height < frame.width * frame.height;
  return isAnnotated(node) || (isSmall && (isNamed(node) || holdsText(node)));
}

/** Whether a layer that is selected by itself is a picture to put labels on, and not a part to be labeled. */
export function isPicture(node: SceneNode): boolean {
  if (holdsText(node) || isPart(node) || isMarker(node, extentAround([node])) || node.type === "SECTION") return false;
  const isPhoto = hasImage(node);
  return Math.min(node.width, node.height) >= 1 && (isPhoto || "children" in node || ancestorsOf(node).length === 0);
}
