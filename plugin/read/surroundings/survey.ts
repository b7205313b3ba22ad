// What every search of a figure's surroundings needs: which layers are ours, and how much of each other layer is
// visible.
import { areaOf, boundsOf } from "../../../figure/geometry.js";
import type { Box } from "../../../src/problem/types.js";
import { cornersOf } from "../../../figure/matrix.js";
import { boxOf } from "../../canvas/geometry.js";
import { ancestorsOf, present } from "../../canvas/tree.js";
import { isMarker } from "../kinds.js";
import { anchorLayer } from "../live-term.js";
import { labelingLayers, type LiveFigure } from "../live-figure.js";

export interface Sighting {
  node: SceneNode;
  /** In figure space. */
  box: Box;
}

export interface Survey {
  boundary: SceneNode;
  frame: Box;
  fromPage: Transform;
  /** The figure's labels, leaders and markers, which are no part of the picture. */
  ours: ReadonlySet<SceneNode>;
  /** The anchors that are content, such as a button or an organ. */
  anchors: readonly SceneNode[];
  /** The box of what shows of a layer. Null if it is ours, hidden or clipped away. */
  shown: (node: SceneNode) => Box | null;
}

const EVERYWHERE: Box = { x: -1e7, y: -1e7, width: 2e7, height: 2e7 };

export function common(a: Box, b: Box): Box | null {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [width, height] = [Math.min(a.x + a.width, b.x + b.width) - x, Math.min(a.y + a.height, b.y + b.height) - y];
  return width < 0 || height < 0 ? null : { x, y, width, height };
}

/** Whether nearly all of `inner` lies in `outer`. */
export function liesIn(inner: Box, outer: Box): boolean {
  const shared = common(inner, outer);
  return shared !== null && areaOf(shared) >= 0.9 * areaOf(inner);
}

/** A text's letters may fill only a corner of its box, or spill out of it. */
export function drawnBox(node: SceneNode, fromPage: Transform): Box | null {
  const box = boxOf(node, fromPage);
  if (node.type !== "TEXT") return box;
  const onPage = node.absoluteRenderBounds;
  if (onPage === null || node.characters.trim() === "") return null;
  const ink = boundsOf(cornersOf(onPage, fromPage));
  // Render bounds run along the page's axes, so on a tilted figure they are too large.
  return Math.abs(fromPage[0][0] * fromPage[0][1]) < 1e-6 ? ink : common(ink, box);
}

export function surveyOf(live: LiveFigure): Survey {
  const { boundary, space, liveTerms, resting } = live;
  const { width, height, fromPage } = space;
  const all = [...liveTerms, ...resting];
  const layers = present(all.map(anchorLayer));
  const markers = new Set(layers.filter((node) => isMarker(node, Math.max(width, height))));
  const ours = new Set([...present(resting.map(({ label }) => label)), ...labelingLayers(live), ...markers]);

  const windows = new Map<SceneNode, Box | null>();
  const isOut = (node: SceneNode): boolean => ours.has(node) || !node.visible || ("opacity" in node && !node.opacity);
  /** The part of the page in which a layer can show. */
  const windowOf = (node: SceneNode): Box | null => {
    const [parent] = ancestorsOf(node);
    if (parent === undefined) return EVERYWHERE;
    if (!windows.has(parent)) {
      const outer = isOut(parent) ? null : windowOf(parent);
      const clips = "clipsContent" in parent && parent.clipsContent;
      windows.set(parent, outer && clips ? common(outer, boxOf(parent, fromPage)) : outer);
    }
    return windows.get(parent) ?? null;
  };
  const shown = (node: SceneNode): Box | null => {
    const window = isOut(node) ? null : windowOf(node);
    const box = window && drawnBox(node, fromPage);
    return window && box && common(window, box);
  };
  const anchors = layers.filter((node) => !markers.has(node));
  return { boundary, frame: { x: 0, y: 0, width, height }, fromPage, ours, anchors, shown };
}
