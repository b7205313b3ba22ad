// The reasons for which a layer is left alone. Figma lets a plugin change locked layers, so that is our own rule.
import { carry } from "../../figure/matrix.js";
import { isInsideSize } from "../canvas/geometry.js";
import type { Space } from "../canvas/space.js";
import { nameOf } from "../canvas/text.js";
import { isHidden, isLocked, isWithin, present } from "../canvas/tree.js";
import type { Parts } from "../record/locate.js";
import { numberPart, partName } from "../record/tags.js";
import { notice } from "../wording.js";
import { anchorLayer, anchorPoint, type LiveTerm, wordsOfLiveTerm } from "./live-term.js";

const REASONS = {
  hidden: "Hidden, so left alone",
  locked: "Locked, so left alone",
  outside: "Outside the boundary, so left alone",
  adrift: "Their frame is gone. Put the artwork in a frame and select that, or remove these labels",
};

type Hold = keyof typeof REASONS;

/** An anchor may overhang the boundary by this share of its size, as a dot on the outline of a drawing does. */
const OVERHANG = 0.1;

function holdOnLayers(mustShow: readonly SceneNode[], mustBeUnlocked: readonly SceneNode[]): Hold | null {
  if (mustShow.some(isHidden)) return "hidden";
  return mustBeUnlocked.some(isLocked) ? "locked" : null;
}

export function holdsOnUnpaired(
  anchors: readonly SceneNode[],
  texts: readonly SceneNode[],
): Map<SceneNode, Hold | null> {
  return new Map([
    ...anchors.map((node) => [node, holdOnLayers([node], [])] as const),
    ...texts.map((node) => [node, holdOnLayers([node], [node])] as const),
  ]);
}

/** An anchor is only read, so a lock on it does not hold its label back. */
export function holdOn(liveTerm: LiveTerm, parts: Parts): Hold | null {
  const { key, label, old, past } = liveTerm;
  const anchor = anchorLayer(liveTerm);
  const leader = parts.get(partName("leader", key));
  return holdOnLayers(
    // We hide a label that the legend leaves out, so there the number tells what the user has hidden.
    present([anchor, past?.unlisted ? parts.get(numberPart(key)) : label, liveTerm.on?.[0]]),
    present([...(past === null ? old : []), label, leader]),
  );
}

export function isOnFigure(liveTerm: LiveTerm, boundary: SceneNode, { width, height, fromPage }: Space): boolean {
  const anchor = anchorLayer(liveTerm);
  const cropped =
    "clipsContent" in boundary && boundary.clipsContent && (anchor === null || isWithin(anchor, boundary));
  const reach = cropped ? 0 : OVERHANG * Math.max(width, height);
  const [x, y] = carry(fromPage, anchorPoint(liveTerm));
  return isInsideSize({ width: width + 2 * reach, height: height + 2 * reach }, [x + reach, y + reach]);
}

export function holdNotices(
  liveTerms: ReadonlyMap<LiveTerm, Hold | null>,
  layers: ReadonlyMap<SceneNode, Hold | null>,
): string[] {
  return Object.entries(REASONS).flatMap(([kind, reason]) =>
    notice(reason, [
      ...[...liveTerms].filter(([, hold]) => hold === kind).map(([liveTerm]) => wordsOfLiveTerm(liveTerm)),
      ...[...layers].filter(([, hold]) => hold === kind).map(([node]) => nameOf(node)),
    ]),
  );
}
