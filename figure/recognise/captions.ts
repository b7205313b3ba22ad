// A name of two lines is often two texts, above all in a file that came from another program.
import type { Box } from "../../src/problem/types.js";
import type { Align } from "../geometry.js";
import type { Scored } from "./leaders.js";
import { nearby } from "./nearby.js";
import { LIKELY, NEXT_LINE, ramp, scoreOf, SURE } from "./weights.js";
import type { Writing } from "./writing.js";

const SHARES: [Align, number][] = [
  ["left", 0],
  ["center", 0.5],
  ["right", 1],
];

/** The alignment that two lines come nearest to, and by how much they miss it. */
export function alignmentOf(a: Box, b: Box): { align: Align; miss: number } {
  return SHARES.map(([align, share]) => ({
    align,
    miss: Math.abs(a.x + share * a.width - b.x - share * b.width),
  })).reduce((best, other) => (other.miss < best.miss ? other : best));
}

/** How strongly `lower` seems to go on from `upper`. */
function continuation(upper: Writing, lower: Writing, leaderOf: (text: Writing) => Scored | undefined): number {
  const [a, b, em] = [upper.box, lower.box, upper.size];
  const next = lower.words.trim().charAt(0);
  const isWithin = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 0.8 * Math.min(a.width, b.width);
  const { align, miss } = alignmentOf(a, b);
  const isAligned = miss < 0.8 * em || isWithin;
  if (!isAligned || b.y < a.y + a.height - 0.6 * em || upper.trim.length + lower.trim.length > 0) return -Infinity;
  const start = leaderOf(lower)?.ways[0][0];
  const meetsBoth =
    start !== undefined && (start[1] < b.y + 0.2 * b.height || start[1] > b.y + b.height || align === "center");
  const [above, below] = [upper, lower].map(({ texts, glyphs }) => texts[0]?.color ?? glyphs[0]?.fill ?? undefined);
  return scoreOf(NEXT_LINE, {
    start: 1,
    apart: ramp((b.y - a.y - a.height) / em, upper.glyphs.length > 0 ? 0.5 : 0.3, 1.1),
    runsOn: next === "(" || next !== next.toUpperCase() || upper.words.endsWith("-"),
    fresh: next !== next.toLowerCase() || /\d/.test(next),
    unlike: ramp(lower.size / em, 1.1, 1.4) + 2 * ramp(lower.size / em, 0.6, 0.45),
    recoloured: above !== undefined && below !== undefined && above !== below,
    led: leaderOf(upper) !== undefined || meetsBoth,
  });
}

/** The texts of each label, from the top. The likeliest pairs join first, and never two that each have a sure leader. */
export function joinCaptions<Text extends Writing>(
  texts: readonly Text[],
  leaderOf: (text: Writing) => Scored | undefined,
): Text[][] {
  const near = nearby(texts, ({ box }) => box);
  const pairs = texts
    .flatMap((upper) =>
      near(upper.box, upper.size)
        .filter((lower) => lower.box.y > upper.box.y)
        .map((lower) => ({ upper, lower, score: continuation(upper, lower, leaderOf) })),
    )
    .filter(({ score }) => score >= LIKELY)
    .sort((a, b) => b.score - a.score);
  const captionOf = new Map(texts.map((text) => [text, [text]]));
  const isLed = (lines: readonly Text[]): boolean => lines.some((line) => (leaderOf(line)?.score ?? 0) >= SURE);
  for (const { upper, lower } of pairs) {
    const [above = [], below = []] = [captionOf.get(upper), captionOf.get(lower)];
    if (above[above.length - 1] !== upper || below[0] !== lower || (isLed(above) && isLed(below))) continue;
    above.push(...below);
    for (const line of below) captionOf.set(line, above);
  }
  return [...new Set(captionOf.values())];
}
