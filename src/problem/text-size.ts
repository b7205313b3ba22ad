import type { Site } from "./types.js";

/** A line of text is about this many times its font size. */
const LINE_HEIGHT = 1.25;

/** The size of the text, judged from the lower labels, which are those of one line. */
export function textSizeOf(sites: readonly Site[]): number {
  const heights = sites.map(({ label }) => label.height).sort((a, b) => a - b);
  return Math.max(1, (heights[heights.length >> 3] ?? 0) / LINE_HEIGHT);
}
