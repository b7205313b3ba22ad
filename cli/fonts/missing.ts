import { type Drawing, isShownText } from "../../figure/model/drawing.js";
import { oneLine } from "../../figure/text/wrap.js";
import type { Fonts } from "../font.js";
import { clustersOf } from "./shape.js";

const MOST_NAMED = 8;

function some(items: string[], between: string): string {
  const more = items.length - MOST_NAMED;
  return items.slice(0, MOST_NAMED).join(between) + (more > 0 ? ` and ${more} more` : "");
}

/** Names the characters that no font has, and their labels. */
export function missingCharacters(drawing: Drawing, fonts: Fonts): string[] {
  const [characters, labels] = [new Set<string>(), new Set<string>()];
  for (const text of drawing.filter(isShownText)) {
    for (const run of fonts.runsOf(text).flat()) {
      if (run.face) continue;
      for (const cluster of clustersOf(run.text)) characters.add(cluster);
      labels.add(`"${oneLine(text.lines.join(" "))}"`);
    }
  }
  if (labels.size === 0) return [];
  return [
    `No font here has ${some([...characters], " ")}, in ${some([...labels], ", ")}. ` +
      "They may be drawn as boxes or cut off. Give a font that has them with --font.",
  ];
}
