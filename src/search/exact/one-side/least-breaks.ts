import type { Work } from "../../common/work.js";
import type { Block, Blocks, Split } from "./blocks.js";

/**
 * Raises a block's `leastBreaks` until a tree of splits reaches it, or it passes `allowed`. Positions are left out, but
 * for the room that each split could ever have, so this bounds every window at once. Infinity: there is no layout.
 */
function leastBreaks(blocks: Blocks, block: Block | null, allowed: number, work: Work): number {
  if (!block) return 0;
  while (!block.isTight && block.leastBreaks <= allowed && block.leastBreaks < Infinity) {
    const level = block.leastBreaks;
    const splits = blocks.splitsOf(block);
    work.spend(5 + 2 * splits.length);
    let least = Infinity;
    for (let i = 0; i < splits.length && least > level; i++) {
      least = Math.min(least, leastBreaksOfSplit(blocks, block, splits[i], level, work));
    }
    if (least > level) block.leastBreaks = least;
    else block.isTight = true;
  }
  return block.leastBreaks;
}

/** What is known so far of the breaks of a split and all beneath it. */
export function knownBreaks(split: Split): number {
  return split.breaks + (split.upper?.leastBreaks ?? 0) + (split.lower?.leastBreaks ?? 0);
}

/** A bound on the breaks of a split and all beneath it, which is tight unless it passes `allowed`. */
export function leastBreaksOfSplit(blocks: Blocks, block: Block, split: Split, allowed: number, work: Work): number {
  const known = knownBreaks(split);
  if (known > allowed || known === Infinity) return known;
  const upper = blocks.upper(block, split);
  const lower = blocks.lower(block, split);
  // The smaller part is the cheaper one to refute.
  const small = 2 * split.count < split.rest.length ? upper : lower;
  const large = small === upper ? lower : upper;
  const forLarge = large?.leastBreaks ?? 0;
  const sofar = split.breaks + leastBreaks(blocks, small, allowed - split.breaks - forLarge, work);
  return sofar + forLarge > allowed ? sofar + forLarge : sofar + leastBreaks(blocks, large, allowed - sofar, work);
}
