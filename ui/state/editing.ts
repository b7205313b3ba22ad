import { applyEdits } from "../../figure/model/edits.js";
import type { Settings } from "../../figure/model/settings.js";
import type { Unapplied } from "../../plugin/messages.js";
import type { PreviousLabel } from "../../src/problem/types.js";
import { type History, isEqual, record } from "./history.js";
import { liveSettings } from "./inputs.js";
import { carriedOver, placesOf, schemeOf } from "./previous.js";
import { liveSearch } from "./searching.js";
import { type Checkpoint, type State, storedFigure } from "./state.js";

/** Cancels any Apply that is still waiting, because it was requested for the previous settings. */
export function withHistory(state: State, history: History<Checkpoint>): State {
  if (history === state.history) return state;
  const [before, after] = [state.history.present.settings, history.present.settings];
  const hasSay = !isEqual([schemeOf(before), before.pins], [schemeOf(after), after.pins]);
  return {
    ...state,
    history,
    look: hasSay ? "settled" : state.look,
    note: null,
    write: state.write?.phase === "wanted" ? null : state.write,
  };
}

/** Where the labels stand: as in the finished layout, or while there is none, as in the one that it is solved from. */
export function presentPlaces(state: State): PreviousLabel[] | undefined {
  const { present } = state.history;
  const search = liveSearch(state);
  const layout = search?.inputs.checkpoint === present && search.phase !== "running" && search.solved?.layout;
  return layout && layout.labels.length > 0 && state.look !== "awaited" ? placesOf(layout) : present.previous;
}

/** The checkpoint after a change, which is the present one if the change comes to nothing. */
export function nextCheckpoint(state: State, change: (now: Unapplied) => Partial<Unapplied>): Checkpoint {
  const stored = storedFigure(state);
  const { present } = state.history;
  if (!stored) return present;
  const now = { settings: liveSettings(applyEdits(stored, present.edits), present.settings), edits: present.edits };
  const next = { ...now, ...change(now) };
  if (isEqual(now, next)) return present;
  return { ...next, previous: carriedOver(presentPlaces(state), now.settings, next.settings, stored.boundary) };
}

export function commit(state: State, checkpoint: Checkpoint, topic?: string): State {
  return withHistory(state, record(state.history, checkpoint, topic));
}

export function edit(state: State, change: (settings: Settings) => Settings, topic?: string): State {
  return commit(
    state,
    nextCheckpoint(state, ({ settings }) => ({ settings: change(settings) })),
    topic,
  );
}

/** Forgets where the labels stand. */
export function layOutAfresh(state: State): State {
  return commit(state, { ...state.history.present, previous: undefined });
}
