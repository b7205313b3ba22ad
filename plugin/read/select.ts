// Decides which figure the selection means.
import { boundsOf, carry, centreOf, covers, holds } from "../canvas/geometry.js";
import { ancestorsOf, isWithin, layersById, lineageOf, present, sharedAncestors } from "../canvas/tree.js";
import { boundaryOfPart } from "../record/locate.js";
import { holdersIn, holdsRecord } from "../record/store.js";
import { isUsers, readTag } from "../record/tags.js";
import { addLayers } from "./add.js";
import { boundariesFor } from "./boundary.js";
import { type Draft, newDraft, NOTHING } from "./draft.js";
import { extentOf } from "./kinds.js";
import { backdropOf, layersOf, linkLayers, propose, unpack } from "./propose.js";
import { scanFrame } from "./scan.js";
import { loadScene, type Scene, userLayers } from "./scene.js";

/** A figure to open, or why there is none. */
export type Choice = Draft | { notices: string[] };

/** The boundary of the stored figure that a layer is in, or is part of. */
async function holderOf(node: SceneNode): Promise<SceneNode | null> {
  for (const at of lineageOf(node)) {
    if (holdsRecord(at)) return at;
    const tag = readTag(at);
    const holder = tag === null ? null : await boundaryOfPart(at, tag);
    if (tag === null || holder === null) continue;
    // A layer of the user's that was taken off its figure, and out of its group, is free to join another.
    if (!isUsers(tag.part) || isWithin(at, holder) || covers(holder, [centreOf(at)])) return holder;
  }
  return null;
}

async function holdersFor(selection: readonly SceneNode[]): Promise<SceneNode[]> {
  const holders = new Set(present(await Promise.all(selection.map(holderOf))));
  const [only] = selection;
  return holders.size === 0 && selection.length === 1 && "children" in only ? holdersIn(only) : [...holders];
}

/** The size of the figure that these layers are on, before its boundary is known. */
function extentAround(layers: readonly SceneNode[]): number {
  const frame = sharedAncestors(layers).find(({ type }) => type !== "GROUP" && type !== "SECTION");
  const { width, height } = boundsOf(layers.map(centreOf));
  return frame === undefined ? Math.max(width, height) : extentOf(frame);
}

async function openStored(holder: SceneNode, selection: readonly SceneNode[]): Promise<Choice> {
  const draft = newDraft(holder, NOTHING);
  const scene = await loadScene(draft);
  return scene === null ? { notices: [] } : addLayers(draft, scene, selection);
}

/** The layers that a selection stands for, and the frame or picture among them that the others are on. */
function interpret(selection: readonly SceneNode[]): { picked: SceneNode[]; frame: SceneNode | null; extent: number } {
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

async function openNew(selection: readonly SceneNode[]): Promise<Choice> {
  const { picked, frame, extent } = interpret(selection);
  const { links, spare } = linkLayers(picked, extent);
  if (links.length === 0) return { notices: [] };
  const layers = links.map((link) => layersOf(link)[0]);
  const labels = new Set(present(links.map(({ label }) => label)));
  const boundaries = boundariesFor({ layers, points: layers.map(centreOf), labels }, frame === null);
  const holder = boundaries.find(holdsRecord);
  if (holder !== undefined) return openStored(holder, links.flatMap(layersOf));

  const boundary = frame !== null && frame.type !== "SECTION" ? frame : boundaries[0];
  if (boundary !== undefined) return newDraft(boundary, propose(links, spare));
  return { notices: ["There is no frame round these layers and no picture beneath them. Put the artwork in a frame."] };
}

/** Whether a layer is in the boundary, or lies on it as the anchors on a picture do. */
function isInside(node: SceneNode, { boundary, space }: Scene): boolean {
  if (isWithin(node, boundary)) return true;
  const frame = ancestorsOf(node).find(({ type }) => type !== "GROUP");
  const small = node.width * node.height < (space.width * space.height) / 2;
  const beside = frame === undefined || isWithin(boundary, frame);
  return small && beside && holds(space, carry(space.fromPage, centreOf(node)));
}

/** Whether the selection leaves an open figure open. Before the first Apply, several new layers mean a new start. */
function staysOpen(scene: Scene, selection: readonly SceneNode[], holders: readonly SceneNode[]): boolean {
  if (holders.length > 0) return holders[0] === scene.stored?.holder;
  const known = new Set([...userLayers(scene), ...scene.parts.values()]);
  const extent = Math.max(scene.space.width, scene.space.height);
  const strangers = selection
    .filter((node) => node !== scene.boundary)
    .flatMap((node) => (known.has(node) ? [] : unpack(node, extent)))
    .filter((node) => !lineageOf(node).some((at) => known.has(at)));
  if (strangers.length === 0) return true;
  const adding = scene.stored !== null || (selection.length === 1 && scene.members.length > 1);
  return adding && strangers.some((node) => isInside(node, scene));
}

/** The figure to show for this selection, given the one that is open. */
export async function choose(open: Draft | null, selected: readonly string[]): Promise<Choice> {
  const selection = await layersById(selected);
  const holders = await holdersFor(selection);
  if (holders.length > 1) return { notices: [`${holders.length} labeled figures are selected. Select one of them.`] };
  const settled = open && { ...open, passing: NOTHING };
  // A figure that can no longer be read must not keep the user from opening another.
  const scene = settled && (await loadScene(settled).catch(() => null));
  if (open !== null && scene !== null && staysOpen(scene, selection, holders)) return addLayers(open, scene, selection);
  if (holders.length > 0) return openStored(holders[0], selection);
  return selection.length > 0 ? openNew(selection) : { notices: [] };
}
