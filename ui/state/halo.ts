// A figure that has yet to be labeled gets a halo if its leaders would be lost in the artwork. That is decided once.
import type { Settings } from "../../figure/model/settings.js";
import { needsHalo } from "../../figure/draw/backdrop.js";
import { rewrite } from "./history.js";
import { liveSearch } from "./searching.js";
import { figureOf, type State } from "./state.js";

function withHalo(settings: Settings): Settings {
  return { ...settings, style: { ...settings.style, halo: true } };
}

/** It is how the figure starts and not an edit, so Undo does not take it back. */
export function decideHalo(state: State): State {
  const { backdrop, shown, history } = state;
  if (backdrop === null) return state;
  // The user has got there first.
  if (history.present.style.halo || figureOf(state)?.labeled) return { ...state, backdrop: null };
  const search = liveSearch(state);
  if (backdrop === "awaited" || !shown || !search || search.phase === "running" || search.job.quick) return state;
  const isNeeded = needsHalo(shown.plan, shown.drawing, backdrop);
  return { ...state, backdrop: null, history: isNeeded ? rewrite(history, withHalo) : history };
}
