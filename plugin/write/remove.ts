import { isLocked } from "../canvas/tree.js";
import type { Outcome } from "../messages.js";
import { drawnLayers, type Recalled } from "../read/recall.js";
import { count, quote, Refusal } from "../wording.js";
import { loadFonts } from "./fonts.js";
import { findContainers, sendHome } from "./home.js";
import { discardParts, forgetFigure } from "./save.js";
import { transaction } from "./transaction.js";

/** Deletes what the plugin made and puts the user's text back, in one undo step. */
export async function removeLabels({ holder, parts, pasts, record }: Recalled): Promise<Outcome> {
  const locked = drawnLayers(parts).filter(isLocked);
  if (locked.length > 0) {
    const names = locked.filter((node) => node.locked).map(({ name }) => name);
    throw new Refusal(`Unlock ${names.length > 0 ? quote(names) : "the layer that holds the labels"} first.`);
  }
  const [fonts, containers] = await Promise.all([loadFonts([...pasts.keys()], []), findContainers(pasts.values())]);
  await transaction(holder, () => {
    sendHome([...pasts], containers, fonts);
    discardParts(parts, new Set());
    forgetFigure(holder);
  });
  const back = pasts.size > 0 ? " Your text is back where it was." : "";
  return { state: "done", message: `Removed ${count(record.items.length, "label")}.${back}` };
}
