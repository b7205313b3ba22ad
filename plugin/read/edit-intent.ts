// The changes that the panel can ask for. None writes to the document.
import type { Key } from "../../figure/model/settings.js";
import { carry, invert } from "../../figure/matrix.js";
import { present } from "../canvas/tree.js";
import { type Doubt, type Intent, merge, NOTHING, type PairIds } from "./intent.js";
import { anchorLayer, anchorPoint, type LiveTerm, oldTexts } from "./live-term.js";
import { freshKey, type LiveFigure } from "./live-figure.js";

function idsOf(liveTerm: LiveTerm): PairIds {
  const text = liveTerm.made ? (liveTerm.source ?? oldTexts(liveTerm)[0]) : liveTerm.label;
  const ids = { key: liveTerm.key, anchorId: anchorLayer(liveTerm)?.id ?? null, labelId: text?.id ?? null };
  if (liveTerm.old.length === 0) return ids;
  const fromPage = invert(liveTerm.old[0].absoluteTransform);
  const anchors = [anchorPoint(liveTerm), ...liveTerm.more].map((point) => carry(fromPage, point));
  return { ...ids, old: { layerIds: liveTerm.old.map(({ id }) => id), anchors, route: [] } };
}

/** Keeps the pairs that depended on the selection, and adds to them. */
function withChoice(intent: Intent, pairs: PairIds[], anchors: string[], texts: string[]): Intent {
  const chosen = merge(merge(intent.chosen, intent.passing), { pairs, anchors, texts });
  return { ...intent, chosen, passing: NOTHING };
}

/** Gives an anchor a text. If that was another anchor's, the two swap, which mends a mix-up in one step. */
export function pairAgain(intent: Intent, live: LiveFigure, anchorId: string, text: string | null): Intent {
  const pairs = live.liveTerms.map(idsOf);
  const taker = pairs.find((pair) => pair.anchorId === anchorId);
  const giver = pairs.find((pair) => text !== null && pair.labelId === text && pair !== taker);
  const freed = taker?.labelId ?? null;
  const swapped =
    giver !== undefined && giver.anchorId !== null && freed !== null ? [{ ...giver, labelId: freed }] : [];
  // A text that was its own anchor keeps its key, and so its groups and orders.
  const key = taker?.key ?? (giver?.anchorId === null ? giver.key : freshKey(anchorId, live));
  const paired = { key, anchorId, labelId: text };
  return withChoice(intent, [paired, ...swapped], present([giver?.anchorId]), present([freed]));
}

export function anchorText(intent: Intent, live: LiveFigure, text: string): Intent {
  return withChoice(intent, [{ key: freshKey(text, live), anchorId: null, labelId: text }], [], []);
}

export function chooseBoundary(intent: Intent, layer: string): Intent {
  return { ...intent, boundaries: [layer, ...intent.boundaries.filter((id) => id !== layer)] };
}

/** Accepts doubtful lines as their texts' leaders, along with any other leaders drawn in the same layers. */
export function settleDoubts(intent: Intent, settled: readonly Doubt[]): Intent {
  const layers = new Set(settled.flatMap(({ old }) => old?.layerIds ?? []));
  const isSettled = ({ old }: Doubt): boolean => old?.layerIds.some((id) => layers.has(id)) === true;
  const { doubts = [], origin, style = settled[0].style } = intent;
  // A figure with leaders is not a design, so stop labeling its parts by their layer names.
  const labeled = origin?.text === "design" ? { ...intent, chosen: NOTHING } : intent;
  return {
    ...withChoice(labeled, doubts.filter(isSettled), [], []),
    doubts: doubts.filter((doubt) => !isSettled(doubt)),
    origin: origin && { ...origin, text: "labels" },
    style,
  };
}

/** The layers that a write handed back to the user. */
export interface Released {
  /** The layer that now holds the words of each label that was the user's. */
  texts: Map<Key, SceneNode>;
  /** Those of them that the user may not have expected to stay. */
  leftovers: SceneNode[];
  /** Old texts that stay hidden permanently, because one of `texts` replaces them. */
  replaced: SceneNode[];
}

/**
 * Returns a function that gives the intent after Apply or Remove. Call this before the write, while the live figure is
 * still valid.
 */
export function afterWriting(intent: Intent, { liveTerms }: LiveFigure): (released: Released) => Intent {
  const { anchors, texts } = intent.chosen;
  const written = liveTerms.map(idsOf);
  const after = ({ old, ...pair }: PairIds, { texts, replaced }: Released): PairIds => ({
    ...pair,
    labelId: texts.get(pair.key)?.id ?? pair.labelId,
    ...(old && { old: { ...old, layerIds: old.layerIds.filter((id) => !replaced.some((node) => node.id === id)) } }),
  });
  return (released) => ({
    ...intent,
    chosen: { ...NOTHING, anchors, texts },
    passing: NOTHING,
    written: written.map((pair) => after(pair, released)),
    bare: true,
    leftovers: released.leftovers.map(({ id }) => id),
  });
}
