import type { Point } from "../../src/problem/types.js";
import { centreOf } from "../canvas/geometry.js";
import { nameOf, wordsOf } from "../canvas/text.js";
import { present } from "../canvas/tree.js";
import type { StoredLabel } from "../record/schema.js";
import { LINE_ROLES, numberedKey, partName } from "../record/tags.js";
import type { Key } from "../../figure/model/settings.js";
import { reworded, type Wording } from "../../figure/model/wording.js";
import { wordingOfLabel } from "./label-wording.js";
import { annotationOf } from "./annotations.js";
import { isMovable } from "./kinds.js";

/** An anchor with its label, as layers of the document. Valid only until the next edit. */
export interface LiveTerm {
  key: Key;
  /** A layer, or a point on the page. */
  anchor: SceneNode | Point;
  /** Further anchors, on the page. */
  more: Point[];
  /** For the first anchor and then each further one: the layer that this point is attached to. */
  on?: (SceneNode | null)[];
  /** The user's own leaders, which ours replace, and the lines of a name that was set in several layers. */
  old: SceneNode[];
  /** Null for a label that Apply has yet to make, or to make again. */
  label: SceneNode | null;
  /** Whether the label is ours rather than the user's. */
  made: boolean;
  /** Text that stays in the artwork, and whose words a made label repeats. */
  source: SceneNode | null;
  /** What the last Apply stored about this label, with its home in page space. */
  past: StoredLabel | null;
  /** Set for a text that is labeled by the name that the user gave its layer, rather than by its words. */
  byName?: true;
  /** Words of the user's that no layer holds yet. */
  words?: string;
  /** The emphasis and the detail of a label that is being replaced. */
  wording?: Wording;
}

/** If no label is given, Apply makes one. */
export function newLiveTerm(key: Key, anchor: LiveTerm["anchor"], label: SceneNode | null = null): LiveTerm {
  return { key, anchor, more: [], old: [], label, made: label === null, source: null, past: null };
}

export function anchorLayer({ anchor }: LiveTerm): SceneNode | null {
  return Array.isArray(anchor) ? null : anchor;
}

export function anchorPoint({ anchor }: LiveTerm): Point {
  return Array.isArray(anchor) ? anchor : centreOf(anchor);
}

export function oldTexts({ old }: Pick<LiveTerm, "old">): TextNode[] {
  return old.filter((node) => node.type === "TEXT");
}

export function layersOfLiveTerm(liveTerm: LiveTerm): SceneNode[] {
  return present([anchorLayer(liveTerm), liveTerm.label, liveTerm.source]);
}

/** The names of the parts that may have been drawn for a term's leaders. */
export function lineParts({ key, more }: LiveTerm): string[] {
  const keys = [key, ...more.map((_, branch) => numberedKey(key, branch))];
  const lines = keys.flatMap((one) => LINE_ROLES.map((role) => partName(role, one)));
  return [...lines, partName("balloon", key), partName("blank", key)];
}

/** The term with its label left in place, and a made one that repeats it. */
export function withOwnLabel(liveTerm: LiveTerm): LiveTerm {
  return liveTerm.made ? liveTerm : { ...liveTerm, label: null, made: true, source: liveTerm.label, past: null };
}

/** The term with a new made label that has the same words as its present label. */
export function withNewLabel(liveTerm: LiveTerm): LiveTerm {
  return {
    ...liveTerm,
    label: null,
    wording: wordingOfLiveTerm(liveTerm),
    ...(follows(liveTerm) ? {} : { words: wordsOfLiveTerm(liveTerm) }),
  };
}

/** The term as it can be drawn: a label that is part of the artwork stays there. */
export function drawable(liveTerm: LiveTerm): LiveTerm {
  return liveTerm.label === null || isMovable(liveTerm.label) ? liveTerm : withOwnLabel(liveTerm);
}

/**
 * If the other layers are labeled by their names, as in a handoff, text layers are too. Otherwise a text's label
 * repeats its words.
 */
export function withLayerNames(liveTerms: LiveTerm[]): LiveTerm[] {
  const nameGiver = (liveTerm: LiveTerm): SceneNode | null =>
    liveTerm.made && liveTerm.source === null ? anchorLayer(liveTerm) : null;
  if (present(liveTerms.map(nameGiver)).every(({ type }) => type === "TEXT")) return liveTerms;
  return liveTerms.map((liveTerm) => {
    const anchor = nameGiver(liveTerm);
    return anchor?.type === "TEXT" && !anchor.autoRename ? { ...liveTerm, byName: true } : liveTerm;
  });
}

/** Whether a made label still repeats its source or anchor. If not, its words are the user's. */
export function follows({ made, label, past, words }: Pick<LiveTerm, "made" | "label" | "past" | "words">): boolean {
  if (!made || words !== undefined) return false;
  return past === null || (past.follows && (label === null || wordingOfLabel(label, true, past).text === past.words));
}

/** The words of the source or the anchor, if the label still repeats them. */
function followedWords(liveTerm: LiveTerm): string | undefined {
  if (!follows(liveTerm)) return undefined;
  const { source, past, byName } = liveTerm;
  if (source !== null) return wordsOf(source);
  if (oldTexts(liveTerm).length > 0) return oldTexts(liveTerm).map(wordsOf).join("\n");
  const anchor = anchorLayer(liveTerm);
  if (anchor === null) return undefined;
  return (!past?.ignoresAnnotation && annotationOf(anchor)) || (byName ? anchor.name : nameOf(anchor));
}

export function wordsOfLiveTerm(liveTerm: LiveTerm): string {
  const { label, made, past, words } = liveTerm;
  return (
    followedWords(liveTerm) ?? words ?? (label === null ? (past?.words ?? "") : wordingOfLabel(label, made, past).text)
  );
}

/** A label that is yet to be made has the styles that it last had, or else those of the text that it repeats. */
export function wordingOfLiveTerm(liveTerm: LiveTerm): Wording {
  const { label, made, source, past, wording, words } = liveTerm;
  const lent = (): Wording => (source === null ? { text: "" } : wordingOfLabel(source, false, null));
  const styled = label === null ? (wording ?? past?.wording ?? lent()) : wordingOfLabel(label, made, past);
  const text = label === null ? wordsOfLiveTerm(liveTerm) : (followedWords(liveTerm) ?? words ?? styled.text);
  return reworded(styled, { text });
}
