// Which layer a click or a marquee means. Unlike in Figma, a click reaches into groups and frames at once.
import { absoluteBox } from "../stand-in/model/geometry.js";
import { descendantsOf, GROUPS, is, isShown, lineageOf, type Layer } from "../stand-in/model/layer.js";
import { contains } from "../../figure/geometry.js";
import { overlaps } from "../stand-in/model/matrix.js";
import type { Store } from "../stand-in/model/store.js";

/** Offsets from the pointer at which to look, so that a hairline can be hit. */
const NEARBY = [0, 1, -1, 2, -2, 3, -3].flatMap((step) => [
  [step, 0],
  [0, step],
]);

function isLocked(layer: Layer): boolean {
  return lineageOf(layer).some(({ locked }) => locked);
}

/** Artwork and the frames that hold things. A drag that starts on one draws a marquee, unless it is selected. */
export function isBackdrop(layer: Layer): boolean {
  return layer.picture !== "" || (layer.children.length > 0 && !is(layer, GROUPS));
}

function isLine(layer: Layer): boolean {
  return is(layer, ["VECTOR", "LINE", "CONNECTOR"]) && layer.fills.length === 0 && layer.picture === "";
}

function extentOf(layer: Layer): number {
  const { width, height } = absoluteBox(layer);
  return Math.max(width, height);
}

/** The top layer at a point. A line yields to a smaller shape beneath it, or a leader would shield its anchor. */
function topLayer(store: Store, x: number, y: number): Layer | undefined {
  const stack = document
    .elementsFromPoint(x, y)
    .flatMap((element) => store.find(element.closest("[data-layer]")?.getAttribute("data-layer") ?? "") ?? [])
    .filter((layer) => layer.type !== "PAGE" && !isLocked(layer));
  const shape = stack.find((layer) => !isLine(layer));
  return shape && !isBackdrop(shape) && extentOf(shape) < extentOf(stack[0]) ? shape : stack.at(0);
}

export function layerAt(store: Store, x: number, y: number): Layer | undefined {
  const hits = NEARBY.flatMap(([dx, dy]) => topLayer(store, x + dx, y + dy) ?? []);
  const hit = hits.find((layer) => !isBackdrop(layer)) ?? hits.at(0);
  return hit?.picture ? (hit.parent ?? hit) : hit;
}

/** The shapes and text that the box touches, and the frames that it encloses. */
export function layersIn(page: Layer, box: Rect): Layer[] {
  return descendantsOf(page).filter((layer) => {
    if (is(layer, GROUPS) || !isShown(layer) || isLocked(layer)) return false;
    return (isBackdrop(layer) ? contains : overlaps)(box, absoluteBox(layer));
  });
}
