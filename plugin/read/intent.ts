// What the user has asked for since the last Apply. It holds ids, not nodes, since any layer may go at any time.
import type { Key, Settings, Style } from "../../figure/model/settings.js";
import type { Point } from "../../src/problem/types.js";
import type { DrawnRules } from "../messages.js";

/** The user's own leaders to one text. */
export interface OldLeaders {
  /** The lines, dots and arrowheads, then the texts if there are several. The points are in the coordinates of the first. */
  layerIds: string[];
  anchors: Point[];
  route: Point[];
}

export interface PairIds {
  key: Key;
  /** Null makes the place of the label its anchor. */
  anchorId: string | null;
  /** Null asks for a label made from the anchor's name. */
  labelId: string | null;
  /** Their far ends are the anchors. */
  old?: OldLeaders;
}

/** A text with a line that may be its leader, and that line's style. */
export type Doubt = PairIds & { style: Partial<Style> };

export interface Proposal {
  pairs: PairIds[];
  /** Layers that found no partner. */
  anchors: string[];
  texts: string[];
}

export const NOTHING: Proposal = { pairs: [], anchors: [], texts: [] };

/** What the text in a selection is taken for: labels, which move, or the wording of a design, which stays. */
export type TextRole = "labels" | "design";

export interface Intent {
  id: string;
  /** The boundary, then those that it replaced. The record may still be with one of them. */
  boundaries: string[];
  /** Pairs that add to or override those in the record. */
  chosen: Proposal;
  /** The same, but only for as long as these layers stay selected. */
  passing: Proposal;
  /** The pairs as last written. They are used in place of the record if that is undone or removed. */
  written: PairIds[];
  /** Whether the figure is open even with no labels. */
  bare?: boolean;
  /** How the selection that opened it was read, if it has text that could be read the other way. */
  origin?: { selection: string[]; text: TextRole };
  /** Lines that may be old leaders, for the user to settle. */
  doubts?: Doubt[];
  /** The style of the old leaders. */
  style?: Partial<Style>;
  rules?: DrawnRules;
  /** Whether the user has corrected how the selection was read. */
  corrected?: boolean;
  /** The panel's present settings. */
  settings?: Settings;
  /** The user's text layers that the last write released, and that they may want deleted. */
  leftovers?: string[];
}

export function newIntent({ id }: SceneNode, chosen: Proposal): Intent {
  return { id, boundaries: [id], chosen, passing: NOTHING, written: [] };
}

export function merge(first: Proposal, second: Proposal): Proposal {
  return {
    pairs: [...first.pairs, ...second.pairs],
    anchors: [...first.anchors, ...second.anchors],
    texts: [...first.texts, ...second.texts],
  };
}
