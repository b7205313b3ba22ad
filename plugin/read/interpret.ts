// What a selection would be as a new figure.
import { boundsOf, centreOf, covers } from "../canvas/geometry.js";
import { present, sharedAncestors } from "../canvas/tree.js";
import { boundariesFor } from "./boundary.js";
import { extentOf } from "./kinds.js";
import type { Candidates } from "./pair.js";
import { backdropOf, layersOf, type Pair, pairLayers, unpack } from "./propose.js";
import { scanFrame } from "./scan.js";

export interface Interpretation {
  pairs: Pair[];
  spare: Candidates;
  /** The frame or picture that was selected, or else the likeliest of `boundaries`. */
  boundary: SceneNode | undefined;
  boundaries: SceneNode[];
}

/** The size of the figure that these layers are on, before its boundary is known. */
function extentAround(layers: readonly SceneNode[]): number {
  const frame = sharedAncestors(layers).find(({ type }) => type !== "GROUP" && type !== "SECTION");
  const { width, height } = boundsOf(layers.map(centreOf));
  return frame === undefined ? Math.max(width, height) : extentOf(frame);
}

/** The layers that a selection stands for, and the frame or picture among them that the others are on. */
function pick(selection: readonly SceneNode[]): { picked: SceneNode[]; frame: SceneNode | null; extent: number } {
  const around = extentAround(selection);
  const unpacked = selection.flatMap((node) => unpack(node, around));
  const frame = backdropOf(unpacked, around);
  const plain = { picked: unpacked, frame: null, extent: around };
  if (frame === null) return plain;

  const others = unpacked.filter((node) => node !== frame);
  // Text that was selected on top of the frame is all that the user wants labeled. Text beside it is for its anchors.
  const typedOn = others.length > 0 && covers(frame, others.map(centreOf));
  const searchable = "children" in frame && !typedOn && others.every(({ type }) => type === "TEXT");
  const extent = extentOf(frame);
  const picked = (searchable ? scanFrame(frame, others) : others).flatMap((node) => unpack(node, extent));
  return picked.length > 0 ? { picked, frame, extent } : plain;
}

/** Null if there is nothing to label. */
export function interpret(selection: readonly SceneNode[]): Interpretation | null {
  const { picked, frame, extent } = pick(selection);
  const { pairs, spare } = pairLayers(picked, extent);
  if (pairs.length === 0) return null;
  const layers = pairs.map((pair) => layersOf(pair)[0]);
  const labels = new Set(present(pairs.map(({ label }) => label)));
  const boundaries = boundariesFor({ layers, points: layers.map(centreOf), labels }, frame === null);
  return { pairs, spare, boundaries, boundary: frame !== null && frame.type !== "SECTION" ? frame : boundaries[0] };
}
