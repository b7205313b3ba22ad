// A drawing's texts as a table.
import type { ReadLabel } from "../../figure/recognise/read-labels.js";
import { writeCells } from "../../figure/table/write-terms.js";
import { oneLine } from "../../figure/text/wrap.js";

const HEADINGS = ["id", "label", "kind", "x", "y", "left", "top", "width", "height", "sure"];

/** One row for each anchor, or for a text that has none. A doubtful line is left alone, so its text is listed without it. */
export function listOf(labels: readonly ReadLabel<unknown>[]): string {
  const rows = labels.flatMap(({ words, kind, anchors, box, size, isSure }, at) => {
    // To a thousandth of the letters' size or better, whatever the drawing's units.
    const digits = Math.min(20, Math.max(2, Math.ceil(3 - Math.log10(size))));
    const written = (value: number): number => Number(value.toFixed(digits));
    const points = isSure && anchors.length > 0 ? anchors.map((anchor) => anchor.map(written)) : [["", ""]];
    const place = [box.x, box.y, box.width, box.height].map(written);
    return points.map((point) => [
      at + 1,
      oneLine(words),
      isSure ? kind : "text",
      ...point,
      ...place,
      isSure ? "yes" : "no",
    ]);
  });
  return writeCells([HEADINGS, ...rows], ",");
}
