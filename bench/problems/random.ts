import fc from "fast-check";
import type { Site } from "../../src/problem/types.js";

/** A number from `low` up to `high`. */
export type Random = (low: number, high: number) => number;

const STEPS = 2 ** 30;

export function seeded(seed: number): Random {
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat(STEPS - 1))), { seed, numRuns: 1 });
  return (low, high) => low + ((high - low) * (stream.next().value as number)) / STEPS;
}

/** Every letter of the benchmark's text is this many font sizes wide. */
export const LETTER_WIDTH = 0.55;
export const FONT_SIZE = 12;

/** One line of up to three made-up words. */
export function randomLabel(random: Random, mostWords = 3): Site["label"] {
  const words = Array.from({ length: Math.floor(random(1, mostWords + 1)) }, () => "n".repeat(random(3, 9)));
  const text = words.join(" ");
  return { text, width: Math.ceil(text.length * LETTER_WIDTH * FONT_SIZE), height: 16 };
}
