// A name of two lines is often two text layers, above all in a file that came from another program.
import type { SceneText } from "../scene/scene.js";

/** Whether `lower` continues a name that starts with a capital in `first` and whose last line so far is `upper`. */
function continues(first: SceneText, upper: SceneText, lower: SceneText): boolean {
  const [a, b, em] = [upper.box, lower.box, upper.size];
  const gap = b.y - a.y - a.height;
  if (b.y <= a.y || gap > 0.7 * em || Math.abs(lower.size - em) > 0.25 * em) return false;
  const isAligned = [0, 0.5, 1].some((share) => Math.abs(a.x + share * a.width - b.x - share * b.width) < 0.6 * em);
  const [opening, next] = [first.words.trim().charAt(0), lower.words.trim().charAt(0)];
  if (next === "(") return isAligned || (a.x > b.x && a.x + a.width < b.x + b.width);
  return isAligned && opening !== opening.toLowerCase() && next !== next.toUpperCase();
}

/** The texts of each label, from the top. Those that read as one name are joined, unless each has a line of its own. */
export function joinCaptions(texts: readonly SceneText[], hasLine: (text: number) => boolean): number[][] {
  const captions: number[][] = [];
  for (const at of [...texts.keys()].sort((a, b) => texts[a].box.y - texts[b].box.y)) {
    const above = captions.find(
      (lines) =>
        continues(texts[lines[0]], texts[lines[lines.length - 1]], texts[at]) && !(hasLine(at) && lines.some(hasLine)),
    );
    if (above) above.push(at);
    else captions.push([at]);
  }
  return captions;
}
