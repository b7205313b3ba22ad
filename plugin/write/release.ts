// Lets go of text that the user wrote. Their own labels go home, and ours that they typed over become theirs.
import type { Key } from "../../figure/model/settings.js";
import { carry, centreOf, compose, translation } from "../canvas/geometry.js";
import { wordsOf } from "../canvas/text.js";
import { ancestorsOf, childrenOf, isShared, lineageOf } from "../canvas/tree.js";
import type { Released } from "../read/edit-intent.js";
import type { UserText } from "../read/recall.js";
import type { LiveFigure } from "../read/live-figure.js";
import { drawnLayers } from "../read/stored.js";
import type { Home } from "../record/schema.js";
import { writeTag } from "../record/tags.js";
import { notice } from "../wording.js";
import { type Homecoming, sendHome, stepTo, type Supplies } from "./home.js";
import { remakeText } from "./remake.js";

/**
 * A typed label has no home. One that marks a point goes onto that point, where it can be labeled again. Any other
 * stays where it stands, or if it had to be made again, goes over its anchor without joining the artwork.
 */
function newHome(label: SceneNode, { layer, anchor }: UserText, live: LiveFigure, { containers }: Supplies): Home {
  const { boundary, space, parts } = live;
  const ours = new Set(drawnLayers(parts));
  const onPoint = Array.isArray(anchor);
  const around = onPoint ? lineageOf(boundary) : layer === null ? [] : ancestorsOf(layer);
  const isOpen = (node: SceneNode): boolean => !ours.has(node) && (!onPoint || !lineageOf(node).some(isShared));
  const path = around.flatMap((node) => ("children" in node && isOpen(node) ? [node] : [])).reverse();
  for (const node of path) containers.set(node.id, node);

  let transform = label.absoluteTransform;
  if (anchor !== null && (onPoint || layer === null)) {
    const [x, y] = carry(space.fromPage, Array.isArray(anchor) ? anchor : centreOf(anchor));
    transform = compose(space.toPage, translation(x - label.width / 2, y - label.height / 2));
  }
  const index = childrenOf(path[path.length - 1] ?? figma.currentPage).length;
  return { path: path.map((node) => stepTo(node, 0)), index, transform, align: null };
}

/** `deleted` are the labels that the user deleted in the panel. That is their say over words that only we hold. */
export async function release(
  texts: readonly UserText[],
  deleted: readonly Key[],
  live: LiveFigure,
  supplies: Supplies,
): Promise<Released & { told: string[] }> {
  const leaving: (Homecoming & { key: Key; typed: boolean })[] = [];
  for (const text of texts) {
    const { key, layer, past } = text;
    const typed = past?.made !== false;
    if (deleted.includes(key) && (typed || layer === null)) continue;
    const label = layer ?? (past && (await remakeText(past, supplies.fonts)));
    if (label === null) continue;
    const home = past?.home ?? newHome(label, text, live, supplies);
    leaving.push({ key, typed, label, home, unwrapped: past?.home ? past.unwrapped : null, modes: past?.modes });
  }
  const stuck = sendHome(leaving, supplies);
  for (const { label } of leaving) writeTag(label, null);
  const wordsWhere = (test: (one: (typeof leaving)[0]) => boolean): string[] =>
    leaving.filter(test).map(({ label }) => wordsOf(label));
  return {
    texts: new Map(leaving.map(({ key, label }) => [key, label])),
    leftovers: leaving.filter(({ key, typed }) => typed || deleted.includes(key)).map(({ label }) => label),
    told: [
      ...notice(
        "Kept the words that you typed",
        wordsWhere(({ typed }) => typed),
      ),
      ...notice(
        "Back where you typed it",
        wordsWhere(({ key }) => deleted.includes(key)),
      ),
      ...notice("Text in a missing font stays in the labels’ group", stuck.map(wordsOf)),
    ],
  };
}
