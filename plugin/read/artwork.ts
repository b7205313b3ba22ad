// Exports pictures for the preview. Hiding the labels would change the document, so only the layers without labels are
// exported.
import type { Picture } from "../../figure/model/figure.js";
import type { Key } from "../../figure/model/settings.js";
import { compose, translation } from "../../figure/matrix.js";
import { boxOf, tidyBox } from "../canvas/geometry.js";
import type { Space } from "../canvas/space.js";
import { ancestorsOf, bottomFirst, childrenOf, isMask, isWithin, present } from "../canvas/tree.js";
import type { ToPanel } from "../messages.js";
import { fillPictures, pictureAt } from "./fills.js";
import { anchorLayer } from "./live-term.js";
import { labelingLayers, type LiveFigure } from "./live-figure.js";
import { neighboursOf } from "./surroundings/index.js";

/** The longer side of the figure's picture, and of a neighbour's, which is only shown faintly. */
const PIXELS = 1600;
const NEIGHBOUR_PIXELS = 400;

/** Past this many layers side by side, one export with the labels in it is better than one for each. */
export const EXPORT_LIMIT = 300;

export const NEIGHBOURS_SHOWN = 12;

/** Each export holds up the editor, so only this many are under way at a time. */
const AT_ONCE = 4;

type Export = () => Promise<Picture[]>;

/** Figma may refuse a large export, so a small one is tried next. */
async function exportLayer(node: SceneNode, space: Space, whole: boolean, pixels = PIXELS): Promise<Picture[]> {
  const bounds = !whole && "absoluteRenderBounds" in node ? node.absoluteRenderBounds : node.absoluteBoundingBox;
  if (bounds === null || !node.visible) return [];
  const scale = Math.min(4, pixels / Math.max(space.width, space.height, bounds.width, bounds.height));
  const at = (value: number): Promise<Uint8Array> =>
    node.exportAsync({ format: "PNG", constraint: { type: "SCALE", value }, useAbsoluteBounds: whole });
  const bytes = await at(scale).catch(() => at(scale / 4));
  return [pictureAt(bytes, bounds, compose(space.fromPage, translation(bounds.x, bounds.y)))];
}

/** A failed export, such as that of a layer deleted meanwhile, is left out of the preview. */
async function runAll(exports: readonly Export[], isWanted: () => boolean): Promise<Picture[][]> {
  const results = exports.map((): Picture[] => []);
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < exports.length && isWanted()) {
      const at = next++;
      results[at] = await exports[at]().catch(() => []);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  return results;
}

function canPart(siblings: readonly SceneNode[]): boolean {
  return siblings.length <= EXPORT_LIMIT && !siblings.some(isMask);
}

/** Bottom first. */
function planExports(live: LiveFigure, without: readonly SceneNode[]): Export[] {
  const { boundary, liveTerms, space } = live;
  const leftOut = new Set(without);
  const holders = new Set<SceneNode>([...leftOut].flatMap(ancestorsOf));
  const plan = (node: SceneNode): Export[] => {
    if (leftOut.has(node)) return [];
    const children = holders.has(node) ? childrenOf(node).filter((child) => !leftOut.has(child)) : null;
    const clips = "clipsContent" in node && node.clipsContent;
    if (children === null || !canPart(children)) {
      return [() => exportLayer(node, space, node === boundary && clips)];
    }
    const clip = clips ? { clip: tidyBox(boxOf(node, space.fromPage)) } : {};
    const inside = [(): Promise<Picture[]> => fillPictures(node, space.fromPage), ...children.flatMap(plan)];
    return inside.map((run) => async () => (await run()).map((picture) => ({ ...clip, ...picture })));
  };
  const beside = present(liveTerms.map(anchorLayer)).filter((anchor) => !isWithin(anchor, boundary));
  return [boundary, ...bottomFirst(beside.slice(0, EXPORT_LIMIT))].flatMap(plan);
}

/** The figure less these layers, unless they lie among too many others, or under a mask. */
export async function exportWithout(
  live: LiveFigure,
  layers: readonly SceneNode[],
  isWanted: () => boolean,
): Promise<{ pictures: Picture[]; isBare: boolean }> {
  const holders = [...new Set(layers.flatMap(ancestorsOf))].filter((node) => isWithin(node, live.boundary));
  const isBare = holders.every((node) => canPart(childrenOf(node).filter((child) => !layers.includes(child))));
  return { pictures: (await runAll(planExports(live, layers), isWanted)).flat(), isBare };
}

/** Stops early once it is no longer wanted. */
export async function exportArtwork(
  live: LiveFigure,
  isWanted: () => boolean,
): Promise<Omit<ToPanel["artwork"], "figure">> {
  const { liveTerms, space } = live;
  const objects = liveTerms.flatMap(({ key, label }) =>
    label === null || label.type === "TEXT" ? [] : [{ key, label }],
  );
  const neighbours = neighboursOf(live).slice(0, NEIGHBOURS_SHOWN);
  const pictures = await runAll(planExports(live, labelingLayers(live)), isWanted);
  const labels = await runAll(
    objects.map(
      ({ label }) =>
        () =>
          exportLayer(label, space, true),
    ),
    isWanted,
  );
  const beside = await runAll(
    neighbours.map(
      ({ node }) =>
        () =>
          exportLayer(node, space, false, NEIGHBOUR_PIXELS),
    ),
    isWanted,
  );
  return {
    pictures: pictures.flat(),
    labels: labels.flatMap((found, at) => found.map((picture): [Key, Picture] => [objects[at].key, picture])),
    neighbours: beside.flat(),
  };
}
