// A label that the user duplicated stood nowhere in the original, so Remove labels has no place to put it back in.
import { compose, translation } from "../../figure/matrix.js";
import { boxOf } from "../canvas/geometry.js";
import { wordsOf } from "../canvas/text.js";
import { childrenOf, present } from "../canvas/tree.js";
import type { Recalled } from "../read/recall.js";
import { hasRole, partName, readTag, writeTag } from "../record/tags.js";
import { notice } from "../wording.js";
import { isStuck } from "./fonts.js";
import type { Supplies } from "./home.js";
import { place } from "./place.js";
import { clearRelief } from "./relief.js";

/** The copies that lie among the labels and are not labels themselves. */
function looseCopies({ parts }: Recalled): { copy: SceneNode; isSame: boolean }[] {
  const known = new Set(parts.values());
  return present([parts.get(partName("folder", "Labels"))])
    .flatMap(childrenOf)
    .flatMap((copy) => {
      const part = readTag(copy)?.part ?? "";
      if (known.has(copy) || copy.locked || !hasRole(part, "text", "label")) return [];
      const original = parts.get(part);
      return [{ copy, isSame: original !== undefined && wordsOf(original) === wordsOf(copy) }];
    });
}

/** How far down a layer must go to be clear of the others. */
function dropBelow(node: SceneNode, others: readonly SceneNode[]): number {
  const { x, y, width, height } = boxOf(node);
  const column = others.map((other) => boxOf(other)).filter((box) => box.x < x + width && x < box.x + box.width);
  let top = y;
  for (const box of column.sort((a, b) => a.y - b.y)) {
    if (box.y < top + height && top < box.y + box.height) top = box.y + box.height;
  }
  return top - y;
}

/**
 * Deletes the copies that only repeat their label. Call it while the labels are still in place. What it returns is
 * for when the user's texts are back: it moves the other copies out from under those, and says what was done.
 */
export function settleDuplicates(stored: Recalled, supplies: Supplies): (back: readonly SceneNode[]) => string[] {
  const loose = looseCopies(stored);
  const repeats = loose.filter(({ isSame }) => isSame).map(({ copy }) => copy);
  const told = notice("Also removed the copies of", repeats.map(wordsOf));
  for (const copy of repeats) copy.remove();
  const reworded = loose.filter(({ isSame }) => !isSame).map(({ copy }) => copy);
  for (const copy of reworded) {
    clearRelief(copy);
    writeTag(copy, null);
  }
  // A sample's text has no home either until its first Apply, but has not been drawn.
  const labeled = present(
    stored.texts.map(({ layer, past }) => (past?.made === false && !past.home && past.drawn ? layer : null)),
  );

  return (back) => {
    const moved: SceneNode[] = [];
    const standing = back.filter((node) => !labeled.includes(node));
    for (const copy of [...labeled, ...reworded].filter((node) => !isStuck(node, supplies))) {
      const drop = dropBelow(copy, standing);
      if (drop > 0) place(copy, compose(translation(0, drop), copy.absoluteTransform));
      if (drop > 0) moved.push(copy);
      standing.push(copy);
    }
    return [
      ...told,
      ...notice("Kept the copies that you reworded", reworded.map(wordsOf)),
      ...notice("Moved down, clear of your text", moved.map(wordsOf)),
    ];
  };
}
