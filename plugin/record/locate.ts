// Finds the layers that a record names.
import { bucket } from "../../figure/bucket.js";
import { findLayers, layerOnOtherPage } from "../canvas/look-up.js";
import { descendants, isInInstance, figmaPageOf } from "../canvas/tree.js";
import { claimant, isInPlace, offset, outlived } from "./claims.js";
import type { StoredPart, Tag } from "./schema.js";
import { holdersOf } from "./store.js";
import { isArtwork, readTag, ROOT, taggedLayers } from "./tags.js";

export type Parts = Map<string, SceneNode>;

export async function findById(owner: string, stored: readonly StoredPart[]): Promise<Parts> {
  const nodes = await findLayers(stored.map(({ id }) => id));
  const parts: Parts = new Map();
  for (const { name, id } of stored) {
    const node = nodes.get(id);
    // Several figures may share an anchor. Any other layer that another figure has tagged belongs to that figure.
    if (node !== undefined && (isArtwork(name) || readTag(node)?.figure === owner)) parts.set(name, node);
  }
  return parts;
}

/** The layers on the page that are tagged for `owner` and pass a test. */
function findByTag(holder: SceneNode, owner: string, isOurs: (node: SceneNode, tag: Tag) => boolean): Parts {
  const claimed = taggedLayers(figma.currentPage).flatMap((node) => {
    const tag = readTag(node);
    const ours = tag?.figure === owner && isOurs(node, tag);
    return ours ? [{ node, part: tag.part, offset: offset(node, tag.at, holder) }] : [];
  });
  // The user may have duplicated a part. Sorting the nearest last makes it the one that the map keeps.
  return new Map(claimed.sort((a, b) => b.offset - a.offset).map(({ part, node }) => [part, node]));
}

async function findInOriginal(holder: SceneNode, stored: readonly StoredPart[]): Promise<Parts> {
  const parts = await findById(holder.id, stored);
  const lost = new Set(stored.filter(({ name, looks }) => !looks && !parts.has(name)).map(({ name }) => name));
  if (lost.size === 0) return parts;
  const holders = holdersOf(holder.id);
  const pasted = findByTag(
    holder,
    holder.id,
    (node, tag) => lost.has(tag.part) && isInPlace(node, tag, holder, holders),
  );
  return new Map([...parts, ...pasted]);
}

async function findInCopy(holder: SceneNode, owner: string): Promise<Parts> {
  const holders = holdersOf(owner);
  const copiesOnly = await outlived(owner, holders);
  const isOurs = (node: SceneNode, { self }: Tag): boolean =>
    !(copiesOnly && self === node.id) && claimant(node, owner, holders) === holder;
  return findByTag(holder, owner, isOurs);
}

/** Adds the layers of instances, which have new ids once the instance is copied, detached or swapped. */
function findByLooks(holder: SceneNode, stored: readonly StoredPart[], parts: Parts): void {
  const lost = stored.flatMap(({ name, looks }) => (looks === undefined || parts.has(name) ? [] : [{ name, looks }]));
  const taken = new Set(parts.values());
  for (const [type, wanted] of bucket(lost, ({ looks }) => looks.type)) {
    const byName = bucket(descendants(holder, [type as SceneNode["type"]]), (node) => node.name);
    const matches = wanted.flatMap(({ name, looks }) =>
      (byName.get(looks.name) ?? []).map((node) => ({ name, node, offset: offset(node, looks.at, holder) })),
    );
    for (const { name, node, offset } of matches.sort((a, b) => a.offset - b.offset)) {
      // Outside an instance, a layer with the same name in a different place is a different layer.
      if (parts.has(name) || taken.has(node) || (offset > 1 && !isInInstance(node))) continue;
      parts.set(name, node);
      taken.add(node);
    }
  }
}

/** The group of labels, with all in it, that stayed on another page when the figure was cut from there. */
async function findLeftBehind(owner: string, stored: readonly StoredPart[]): Promise<Parts> {
  const id = stored.find(({ name }) => name === ROOT)?.id;
  const root = id === undefined ? null : await layerOnOtherPage(id);
  const page = root && figmaPageOf(root);
  if (root?.type !== "GROUP" || page === null || readTag(root)?.figure !== owner) return new Map();
  const partsAmong = (nodes: SceneNode[]): [string, SceneNode][] =>
    nodes.flatMap((node) => {
      const tag = readTag(node);
      return tag?.figure === owner && tag.self === node.id ? [[tag.part, node]] : [];
    });
  const isNeededThere =
    holdersOf(owner, page).length > 0 || partsAmong(taggedLayers(page)).some(([part]) => isArtwork(part));
  return new Map(isNeededThere ? [] : partsAmong([root, ...taggedLayers(root)]));
}

/** The layers that a record names. A copy finds only layers that were copied with it, never the original's. */
export async function locateParts(holder: SceneNode, owner: string, stored: readonly StoredPart[]): Promise<Parts> {
  const parts = await (holder.id === owner ? findInOriginal(holder, stored) : findInCopy(holder, owner));
  findByLooks(holder, stored, parts);
  return parts.has(ROOT) ? parts : new Map([...(await findLeftBehind(owner, stored)), ...parts]);
}
