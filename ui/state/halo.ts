// A figure that has yet to be labeled gets a halo if its leaders would be lost in the artwork. That is decided once.
import { needsHalo } from "../../figure/draw/backdrop.js";
import { rewrite } from "./history.js";
import { liveSearch } from "./searching.js";
import { type Checkpoint, type State, storedFigure } from "./state.js";

function withHalo(checkpoint: Checkpoint): Checkpoint {
  const { settings } = checkpoint;
  return { ...checkpoint, settings: { ...settings, style: { ...settings.style, halo: true } } };
}

/** The halo is part of the figure's initial state, not an edit, so Undo does not take it back. */
export function decideHalo(state: State): State {
  const { isHaloDecided, traced, shown, history } = state;
  if (isHaloDecided) return state;
  // Do nothing if the user has switched the halo on, or the figure is already labeled.
  if (history.present.settings.style.halo || storedFigure(state)?.labeled) return { ...state, isHaloDecided: true };
  const search = liveSearch(state);
  const isFinal = search && search.phase !== "running" && !search.job.quick && state.look !== "awaited";
  if (!traced || !shown?.layout.labels.length || !isFinal) return state;
  const isNeeded = traced.backdrop && needsHalo(shown.plan, shown.drawing, traced.backdrop);
  return { ...state, isHaloDecided: true, history: isNeeded ? rewrite(history, withHalo) : history };
}
