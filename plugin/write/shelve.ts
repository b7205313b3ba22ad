// A deleted label leaves the picture. What the user drew of it is only hidden, so that Remove labels can bring it back.
import { wordsOf } from "../canvas/text.js";
import { present } from "../canvas/tree.js";
import type { Released } from "../read/edit-intent.js";
import type { LiveFigure } from "../read/live-figure.js";
import { type LiveTerm, oldTexts } from "../read/live-term.js";
import { shelvedPart } from "../record/tags.js";
import { notice } from "../wording.js";
import type { Part } from "./save.js";

/**
 * Hides the texts and old leaders of deleted labels, once the texts are home. `deleted` are those of the panel, and
 * `inUse` the layers that other labels still have.
 */
export function shelve(
  deleted: readonly LiveTerm[],
  { stored }: LiveFigure,
  { texts }: Released,
  inUse: ReadonlySet<SceneNode>,
): { parts: Part[]; told: string[] } {
  const own = deleted.flatMap((liveTerm) =>
    liveTerm.made ? oldTexts(liveTerm) : present([texts.get(liveTerm.key) ?? liveTerm.label]),
  );
  const remade = present((stored?.deleted ?? []).map((key) => texts.get(key)));
  const all = new Set([...(stored?.shelved ?? []), ...remade, ...own, ...deleted.flatMap(({ old }) => old)]);
  const layers = [...all].filter((node) => !inUse.has(node));
  for (const node of layers) if (node.visible) node.visible = false;
  return {
    parts: layers.map((node, number) => ({ part: shelvedPart(number), node })),
    told: notice("Hidden until you remove the labels", own.map(wordsOf)),
  };
}
