// Making a label a span between two anchors, and a label with leaders again.
import type { Key } from "../../figure/model/settings.js";
import type { Point } from "../../src/problem/types.js";
import { commit, edit, nextCheckpoint } from "./editing.js";
import { anchorsOf, termOf, withAnchorAt } from "./labeling.js";
import { showAs } from "./show-as.js";
import type { State } from "./state.js";

function canSpan(state: State, key: Key): boolean {
  const term = termOf(state, key);
  return term !== undefined && anchorsOf(term).length <= 2;
}

/** A label with two anchors becomes a span at once. For one with a single anchor, the next click gives the other end. */
export function makeSpan(state: State, key: Key): State {
  if (!canSpan(state, key)) return state;
  if (termOf(state, key)?.moreAnchors?.length) return edit(state, (settings) => showAs(settings, [key], "span"));
  return { ...state, placing: { kind: "further-anchor", key, endsSpan: true } };
}

/** The second anchor and the span are one step to undo. */
export function endSpanAt(state: State, key: Key, point: Point): State {
  const term = termOf(state, key);
  if (!term) return state;
  const next = nextCheckpoint(state, ({ settings, edits }) => ({
    settings: showAs(settings, [key], "span"),
    edits: withAnchorAt(edits, term, 1, point),
  }));
  return commit(state, next);
}
