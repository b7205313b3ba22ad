// Copies bear the same tags as their originals. This settles which figure a tagged layer belongs to.
import { distance } from "../../figure/geometry.js";
import { carry } from "../../figure/matrix.js";
import { centreOf } from "../canvas/geometry.js";
import { layerById } from "../canvas/look-up.js";
import { isWithin, lineageOf } from "../canvas/tree.js";
import type { Tag } from "./schema.js";
import { spareHolderOf } from "./spare.js";
import { holdersOf, holdsRecord } from "./store.js";
import { isArtwork, readTag, taggedLayers } from "./tags.js";

/** How far a layer is from where it would be, were it this boundary's. */
export function offset(node: SceneNode, at: Tag["at"], boundary: SceneNode): number {
  return distance(centreOf(node), carry(boundary.absoluteTransform, at));
}

/** Which of the boundaries that hold one record a tagged layer belongs to. */
export function claimant(node: SceneNode, figure: string, holders: readonly SceneNode[]): SceneNode | null {
  // A layer in a tagged group belongs to the same figure as that group.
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

/** Whether the original of any copied artwork still exists. If so, the figure was copied, not cut and pasted. */
export async function outlived(owner: string, copies: readonly SceneNode[]): Promise<boolean> {
  const inside = copies.flatMap((copy) => ("children" in copy ? taggedLayers(copy) : []));
  const twin = inside.find((node) => {
    const tag = readTag(node);
    return tag?.figure === owner && tag.self !== node.id && isArtwork(tag.part);
  });
  return twin !== undefined && (await layerById(readTag(twin)?.self ?? null)) !== null;
}

/** Whether a copy of a part lies where it could be that part, cut and pasted, rather than part of a copied figure. */
export function isInPlace(node: SceneNode, { at }: Tag, original: SceneNode, holders: readonly SceneNode[]): boolean {
  const around = holders.find((holder) => isWithin(node, holder));
  if (around !== undefined) return around === original;
  const away = offset(node, at, original);
  const reach = Math.max(original.width, original.height) / 2;
  return away < reach && holders.every((holder) => holder === original || away < offset(node, at, holder));
}

/** What holds the record of the figure that a tagged layer is part of: its boundary, or else its group of labels. */
export async function holderOfPart(node: SceneNode, tag: Tag): Promise<SceneNode | null> {
  const isOriginal = tag.self === node.id;
  const owner = await layerById(tag.figure);
  const original = owner !== null && holdsRecord(owner) ? owner : null;
  if (isOriginal && original !== null) return original;
  const holders = holdersOf(tag.figure);
  if (isOriginal) {
    const heir = (await outlived(tag.figure, holders)) ? null : claimant(node, tag.figure, holders);
    return heir ?? spareHolderOf(tag.figure);
  }
  const pasted = original !== null && isInPlace(node, tag, original, holders) && (await layerById(tag.self)) === null;
  return pasted ? original : claimant(node, tag.figure, holders);
}
