import type { Block, Blocks, Split } from "./blocks.js";
import type { Work } from "./work.js";

/**
 * Raises a block's `leastFee` until a tree of splits reaches it, or it passes `allowed`. Positions are left out, but
 * for the room that each split could ever have, so this bounds every window at once. Infinity: there is no layout.
 */
function leastFee(blocks: Blocks, block: Block | null, allowed: number, work: Work): number {
  if (!block) return 0;
  while (!block.feeIsTight && block.leastFee <= allowed && block.leastFee < Infinity) {
    const level = block.leastFee;
    const splits = blocks.splitsOf(block);
    work.spend(5 + 2 * splits.length);
    let least = Infinity;
    for (let i = 0; i < splits.length && least > level; i++) {
      least = Math.min(least, leastFeeOfSplit(blocks, block, splits[i], level, work));
    }
    if (least > level) block.leastFee = least;
    else block.feeIsTight = true;
  }
  return block.leastFee;
}

/** What is known so far of the fees of a split and all beneath it. */
export function knownFee(split: Split): number {
  return split.fee + (split.upper?.leastFee ?? 0) + (split.lower?.leastFee ?? 0);
}

/** A bound on the fees of a split and all beneath it, which is tight unless it passes `allowed`. */
export function leastFeeOfSplit(blocks: Blocks, block: Block, split: Split, allowed: number, work: Work): number {
  const known = knownFee(split);
  if (known > allowed || known === Infinity) return known;
  const upper = blocks.upper(block, split);
  const lower = blocks.lower(block, split);
  // The smaller part is the cheaper one to refute.
  const small = 2 * split.count < split.rest.length ? upper : lower;
  const large = small === upper ? lower : upper;
  const forLarge = large?.leastFee ?? 0;
  const sofar = split.fee + leastFee(blocks, small, allowed - split.fee - forLarge, work);
  return sofar + forLarge > allowed ? sofar + forLarge : sofar + leastFee(blocks, large, allowed - sofar, work);
}
