// Lets go of text that the user wrote. Their own labels go home, and ours that they typed over become theirs.
import type { Key } from "../../figure/model/settings.js";
import { boundsOf } from "../../figure/geometry.js";
import type { Point } from "../../src/problem/types.js";
import { carry, compose, cornersOf, translation } from "../../figure/matrix.js";
import { centreOf, sizeOf } from "../canvas/geometry.js";
import { wordsOf } from "../canvas/text.js";
import { ancestorsOf, childrenOf, isShared, lineageOf, present } from "../canvas/tree.js";
import type { Released } from "../read/edit-intent.js";
import type { UserText } from "../read/recall.js";
import type { LiveFigure } from "../read/live-figure.js";
import { drawnLayers } from "../read/stored.js";
import type { Home } from "../record/schema.js";
import { writeTag } from "../record/tags.js";
import { notice } from "../wording.js";
import { type Homecoming, sendHome, stepTo, type Supplies } from "./home.js";
import { clearRelief } from "./relief.js";
import { remakeText } from "./remake.js";
import { restoreType } from "./retype.js";

/** The middle of a label that takes the place of these texts, and ends where they did on the side of their leader. */
function middleInPlaceOf(texts: readonly SceneNode[], label: SceneNode, [anchorX]: Point, fromPage: Transform): Point {
  const { x, y, width, height } = boundsOf(
    texts.flatMap((text) => cornersOf(sizeOf(text), compose(fromPage, text.absoluteTransform))),
  );
  const side = anchorX > x + width ? 1 : anchorX < x ? -1 : 0;
  return [x + width / 2 + (side * (width - label.width)) / 2, y + height / 2];
}

/**
 * A typed label has no home. One that replaces old texts takes their place. One that marks a point goes onto that
 * point, where it can be labeled again. Any other stays where it stands, or if it had to be made again, goes over its
 * anchor without joining the artwork.
 */
function newHome(
  label: SceneNode,
  { layer, anchor, replaces = [] }: UserText,
  live: LiveFigure,
  { containers }: Supplies,
): Home {
  const { boundary, space, parts } = live;
  const ours = new Set(drawnLayers(parts));
  const onPoint = Array.isArray(anchor);
  const around = onPoint
    ? lineageOf(replaces.length > 0 ? replaces[0] : boundary)
    : layer === null
      ? []
      : ancestorsOf(layer);
  const isOpen = (node: SceneNode): boolean => !ours.has(node) && (!onPoint || !lineageOf(node).some(isShared));
  const path = around.flatMap((node) => ("children" in node && isOpen(node) ? [node] : [])).reverse();
  for (const node of path) containers.set(node.id, node);

  let transform = label.absoluteTransform;
  if (anchor !== null && (onPoint || layer === null)) {
    const point = carry(space.fromPage, Array.isArray(anchor) ? anchor : centreOf(anchor));
    const [x, y] = replaces.length > 0 ? middleInPlaceOf(replaces, label, point, space.fromPage) : point;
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
  const replaced: SceneNode[] = [];
  for (const text of texts) {
    const { key, layer, past } = text;
    const typed = past?.made !== false;
    if (deleted.includes(key) && typed) continue;
    const label = layer ?? (past && (await remakeText(past, supplies.fonts)));
    if (label === null) continue;
    clearRelief(label);
    if (past?.unlisted) label.visible = true;
    if (past?.made === false) await restoreType(label, past, supplies.fonts);
    replaced.push(...(text.replaces ?? []));
    const home = past?.home ?? newHome(label, text, live, supplies);
    leaving.push({ key, typed, label, home, unwrapped: past?.home ? past.unwrapped : null, modes: past?.modes });
  }
  const staying = (live.stored?.texts ?? []).filter((text) => !texts.includes(text));
  const stuck = sendHome(leaving, present(staying.map(({ past }) => past?.home)), supplies);
  for (const node of [...leaving.map(({ label }) => label), ...replaced]) writeTag(node, null);
  const wordsWhere = (test: (one: (typeof leaving)[0]) => boolean): string[] =>
    leaving.filter(test).map(({ label }) => wordsOf(label));
  return {
    texts: new Map(leaving.map(({ key, label }) => [key, label])),
    leftovers: leaving
      .filter(({ key, typed }) => typed && !texts.some((text) => text.key === key && text.replaces?.length))
      .map(({ label }) => label),
    replaced,
    told: [
      ...notice(
        "Kept the words that you typed",
        wordsWhere(({ typed }) => typed),
      ),
      ...notice("The text that they replace stays hidden", replaced.map(wordsOf)),
      ...notice("Text in a missing font stays in the labels’ group", stuck.map(wordsOf)),
    ],
  };
}
