// Decides which figure the selection means.
import { carry } from "../../figure/matrix.js";
import { centreOf, covers, isInsideSize } from "../canvas/geometry.js";
import { ancestorsOf, isInInstance, isWithin, lineageOf, present } from "../canvas/tree.js";
import { holderOfPart } from "../record/claims.js";
import { holdsSpare } from "../record/spare.js";
import { holdersIn, holdsRecord } from "../record/store.js";
import { isArtwork, isUsers, readTag, taggedLayers } from "../record/tags.js";
import { addLayers } from "./add.js";
import { boundariesFor } from "./boundary.js";
import { type Intent, newIntent, NOTHING } from "./intent.js";
import { chooseBoundary } from "./edit-intent.js";
import { insetOf } from "./inset.js";
import { interpret } from "./interpret.js";
import { intentOf, type Interpretation } from "./interpretation.js";
import { labeledOriginal, type Original } from "./original.js";
import { anchorLayer, anchorPoint } from "./live-term.js";
import { layersOf, unpack } from "./propose.js";
import { loadLiveFigure, type LiveFigure, userLayers } from "./live-figure.js";

/** A figure to open, or why there is none. */
export type Opening = Intent | { notices: string[] } | { original: Original } | { several: number };

/** The layer that holds the record of the figure that this layer is in, or is part of. */
async function holderOf(node: SceneNode): Promise<SceneNode | null> {
  for (const at of lineageOf(node)) {
    if (holdsRecord(at)) return at;
    const tag = readTag(at);
    const holder = tag === null ? null : await holderOfPart(at, tag);
    if (tag === null || holder === null) continue;
    // A user's layer that was moved off its figure and out of its group may join another figure.
    if (!isUsers(tag.part) || isWithin(at, holder) || covers(holder, [centreOf(at)])) return holder;
    if (holdsSpare(holder) && isArtwork(tag.part)) return holder;
  }
  return null;
}

/** The group of labels of a figure that has lost its boundary, if one of these layers is part of it. */
async function adriftAmong(layers: readonly SceneNode[]): Promise<SceneNode | undefined> {
  // Only one layer of each figure is tried, since finding a spare record searches the whole page.
  const speakers = new Map(layers.map((node) => [readTag(node)?.figure, node]));
  speakers.delete(undefined);
  return present(await Promise.all([...speakers.values()].map(holderOf))).find(holdsSpare);
}

export async function holdersFor(selection: readonly SceneNode[]): Promise<SceneNode[]> {
  const holders = new Set(present(await Promise.all(selection.map(holderOf))));
  const [only] = selection;
  if (holders.size > 0 || selection.length !== 1 || !("children" in only)) return [...holders];
  const inside = holdersIn(only);
  return inside.length > 0 ? inside : present([await adriftAmong(taggedLayers(only))]);
}

/** The layer to use as the boundary when the original one is gone. */
function heirOf({ boundary: root, resting }: LiveFigure): SceneNode | undefined {
  if (resting.length === 0) return undefined;
  const anchors = present(resting.map(anchorLayer));
  const labels = new Set(present(resting.map(({ label }) => label)));
  const spots = { layers: anchors.length > 0 ? anchors : [root], points: resting.map(anchorPoint), labels };
  return boundariesFor(spots, true).find((node) => !holdsRecord(node));
}

async function openStored(holder: SceneNode, selection: readonly SceneNode[]): Promise<Opening> {
  const intent = newIntent(holder, NOTHING);
  const live = await loadLiveFigure(intent);
  if (live === null) return { notices: [] };
  if (!holdsSpare(holder)) return insetOf(live, selection) ?? addLayers(intent, live, selection);
  const boundary = heirOf(live);
  return boundary === undefined ? intent : chooseBoundary(intent, boundary.id);
}

function whyNoBoundary(layers: readonly SceneNode[]): string {
  return layers.length > 1 && layers.every((node) => "clipsContent" in node)
    ? `${layers.length} frames are selected. Select one of them.`
    : "There is no frame round these layers and no picture beneath them. Put the artwork in a frame.";
}

async function openNew(found: Interpretation): Promise<Opening> {
  const { pairs, boundary, boundaries } = found;
  const layers = pairs.flatMap(layersOf);
  const holder = boundaries.find(holdsRecord) ?? (await adriftAmong(layers));
  if (holder !== undefined) return openStored(holder, layers);
  const original = layers.length > 0 && layers.every(isInInstance) ? await labeledOriginal(layers[0]) : null;
  if (original?.showsLabels) return { original };
  if (boundary !== undefined) return intentOf(found, boundary);
  return { notices: [whyNoBoundary(layers)] };
}

/** Whether a layer is in the boundary, or lies on it as the anchors on a picture do. */
function isInside(node: SceneNode, { boundary, space }: LiveFigure): boolean {
  if (isWithin(node, boundary)) return true;
  const frame = ancestorsOf(node).find(({ type }) => type !== "GROUP");
  const small = node.width * node.height < (space.width * space.height) / 2;
  const beside = frame === undefined || isWithin(boundary, frame);
  return small && beside && isInsideSize(space, carry(space.fromPage, centreOf(node)));
}

/**
 * Whether the open figure stays open for this selection. Before the first Apply, selecting several new layers starts a
 * new figure.
 */
function staysOpen(live: LiveFigure, selection: readonly SceneNode[], holders: readonly SceneNode[]): boolean {
  const [holder] = holders;
  if (holdsSpare(live.boundary)) return selection.length === 0;
  const inInset = live.stored === null && ancestorsOf(live.boundary).some((node) => node === holder);
  if (holder !== undefined && !(inInset && selection.every((node) => isWithin(node, live.boundary)))) {
    return holder === live.stored?.holder && insetOf(live, selection) === null;
  }
  const known = new Set([...userLayers(live), ...live.parts.values()]);
  const extent = Math.max(live.space.width, live.space.height);
  const strangers = selection
    .filter((node) => node !== live.boundary)
    .flatMap((node) => (known.has(node) ? [] : unpack(node, extent)))
    .filter((node) => !lineageOf(node).some((at) => known.has(at)));
  if (strangers.length === 0) return true;
  const adding = live.stored !== null || (selection.length === 1 && live.liveTerms.length > 1);
  return adding && strangers.some((node) => isInside(node, live));
}

/** The figure to show for this selection, given the one that is open. */
export async function figureFor(open: Intent | null, selection: readonly SceneNode[]): Promise<Opening> {
  const holders = await holdersFor(selection);
  if (holders.length > 1) return { several: holders.length };
  const original = holders.length === 0 && selection.length > 0 ? await labeledOriginal(selection[0]) : null;
  if (original?.showsLabels) return { original };
  const settled = open && { ...open, passing: NOTHING };
  // A figure that can no longer be read must not keep the user from opening another.
  const live = settled && (await loadLiveFigure(settled).catch(() => null));
  if (open !== null && live !== null && staysOpen(live, selection, holders)) return addLayers(open, live, selection);
  if (holders.length > 0) return openStored(holders[0], selection);
  const found = selection.length > 0 ? interpret(selection) : null;
  return found === null ? { notices: [] } : openNew(found);
}
