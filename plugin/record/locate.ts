import { bucket } from "../bucket.js";
import { carry, centreOf, distance } from "../canvas/geometry.js";
import { descendants, isInInstance, isWithin, layerById, lineageOf } from "../canvas/tree.js";
import type { StoredPart, Tag } from "./schema.js";
import { spareHolderOf } from "./spare.js";
import { holdersOf, holdsRecord } from "./store.js";
import { isArtwork, readTag, taggedLayers } from "./tags.js";

export type Parts = Map<string, SceneNode>;

/** How far a layer is from where it would be, were it this boundary's. */
function offset(node: SceneNode, at: Tag["at"], boundary: SceneNode): number {
  return distance(centreOf(node), carry(boundary.absoluteTransform, at));
}

/** Which of the boundaries that hold one record a tagged layer belongs to. */
function claimant(node: SceneNode, figure: string, holders: readonly SceneNode[]): SceneNode | null {
  // What is in a tagged group goes wherever that does.
  const lineage = lineageOf(node);
  const [unit] = lineage.filter((at) => readTag(at)?.figure === figure).reverse();
  const tag = readTag(unit);
  if (tag === null) return null;
  const original = holders.find(({ id }) => id === figure);
  if (original !== undefined && tag.self === unit.id) return original;

  const around = holders.find((holder) => isWithin(unit, holder));
  if (around !== undefined) return around;
  const ranked = holders
    .filter((holder) => holder !== original)
    .map((holder) => ({
      holder,
      shared: lineage.filter((at) => isWithin(holder, at)).length,
      offset: offset(unit, tag.at, holder),
    }));
  return ranked.sort((a, b) => b.shared - a.shared || a.offset - b.offset)[0]?.holder ?? null;
}

/** What holds the record of the figure that a tagged layer is part of: its boundary, or else its group of labels. */
export async function holderOfPart(node: SceneNode, tag: Tag): Promise<SceneNode | null> {
  const original = tag.self === node.id ? await layerById(tag.figure) : null;
  if (original !== null && holdsRecord(original)) return original;
  const holder = claimant(node, tag.figure, holdersOf(tag.figure));
  return holder ?? (tag.self === node.id ? spareHolderOf(tag.figure) : null);
}

export async function findById(owner: string, stored: readonly StoredPart[]): Promise<Parts> {
  const nodes = await Promise.all(stored.map(({ id }) => layerById(id)));
  const parts: Parts = new Map();
  stored.forEach(({ name }, index) => {
    const node = nodes[index];
    // Several figures may share an anchor, but anything else that another has taken over is no longer ours.
    if (node !== null && (isArtwork(name) || readTag(node)?.figure === owner)) parts.set(name, node);
  });
  return parts;
}

function findByTag(holder: SceneNode, owner: string): Parts {
  const holders = holdersOf(owner);
  const claimed = taggedLayers(figma.currentPage).flatMap((node) => {
    const tag = readTag(node);
    const ours = tag?.figure === owner && claimant(node, owner, holders) === holder;
    return ours ? [{ node, part: tag.part, offset: offset(node, tag.at, holder) }] : [];
  });
  // The user may have duplicated a part. The nearest comes last, and so takes the name.
  return new Map(claimed.sort((a, b) => b.offset - a.offset).map(({ part, node }) => [part, node]));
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
      // Outside an instance, a namesake elsewhere is some other layer.
      if (parts.has(name) || taken.has(node) || (offset > 1 && !isInInstance(node))) continue;
      parts.set(name, node);
      taken.add(node);
    }
  }
}

/** The layers that a record names. A copy finds only layers that were copied with it, never the original's. */
export async function locateParts(holder: SceneNode, owner: string, stored: readonly StoredPart[]): Promise<Parts> {
  const parts = holder.id === owner ? await findById(owner, stored) : findByTag(holder, owner);
  findByLooks(holder, stored, parts);
  return parts;
}
