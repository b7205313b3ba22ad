import { count } from "../../src/explain/wording.js";
import type { Key } from "../../figure/model/settings.js";
import { isLocked } from "../canvas/tree.js";
import { labeledOriginal, whereToChange } from "../read/original.js";
import type { LiveFigure } from "../read/live-figure.js";
import { drawnLayers, oldLayers } from "../read/stored.js";
import { mendedLayers } from "../record/mended.js";
import { quote, Refusal } from "../wording.js";
import type { Written } from "./apply.js";
import { settleDuplicates } from "./duplicates.js";
import { fetchLabels } from "./folders.js";
import type { Supplies } from "./home.js";
import { restoreMended } from "./mend.js";
import { release } from "./release.js";
import { discardParts, forgetFigure } from "./save.js";
import { transaction } from "./transaction.js";
import { unwrap } from "./wrap.js";

/** Deletes what the plugin made and puts the user's text back, in one undo step. */
export async function removeLabels(live: LiveFigure, deleted: readonly Key[], supplies: Supplies): Promise<Written> {
  if (live.stored === null && mendedLayers(live.boundary).length > 0) {
    await transaction(live.boundary, () => restoreMended(live));
    return { outcome: { state: "done", message: "The figure is back as it was drawn." } };
  }
  if (live.stored === null) {
    const original = await labeledOriginal(live.boundary);
    throw new Refusal(original ? whereToChange(original) : "This figure has no labels to remove.");
  }
  const { stored } = live;
  const { holder, parts, texts, record } = stored;
  const locked = drawnLayers(parts).filter(isLocked);
  if (locked.length > 0) {
    const names = locked.filter((node) => node.locked).map(({ name }) => name);
    throw new Refusal(`Unlock ${names.length > 0 ? quote(names) : "the layer that holds the labels"} first.`);
  }
  const { told, copies, ...released } = await transaction(holder, async () => {
    fetchLabels(parts);
    const clearCopies = settleDuplicates(stored, supplies);
    const result = await release(texts, deleted, live, supplies);
    discardParts(parts, new Set([...result.texts.values(), ...result.replaced]));
    const copies = clearCopies([
      ...result.texts.values(),
      ...oldLayers(parts).filter((node) => node.type === "TEXT" && node.visible),
    ]);
    forgetFigure(holder);
    // A figure whose frame is gone has its own group for a boundary, which went with its last layer.
    if (!live.boundary.removed) restoreMended(live);
    await unwrap(holder);
    return { ...result, copies };
  });
  const back = told.length === 0 && released.texts.size > 0 ? ["Your text is back where it was."] : told;
  return {
    outcome: {
      state: "done",
      message: [`Removed ${count(record.items.length, "label")}.`, ...back, ...copies].join(" "),
    },
    released,
  };
}
