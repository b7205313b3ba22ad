// What the user has asked for since the last Apply. It holds ids, not nodes, since any layer may go at any time.
import type { Key } from "../../figure/model/settings.js";

export interface PairIds {
  key: Key;
  /** Null makes the place of the label its anchor. */
  anchorId: string | null;
  /** Null asks for a label made from the anchor's name. */
  labelId: string | null;
}

export interface Proposal {
  pairs: PairIds[];
  /** Layers that found no partner. */
  anchors: string[];
  texts: string[];
}

export const NOTHING: Proposal = { pairs: [], anchors: [], texts: [] };

export interface Intent {
  id: string;
  /** The boundary, then those that it replaced. The record may still be with one of them. */
  boundaries: string[];
  /** Goes on top of what the record says. */
  chosen: Proposal;
  /** The same, but only for as long as these layers stay selected. */
  passing: Proposal;
  /** The figure as last written. It stands in for the record when that is undone or removed. */
  written: PairIds[];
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
