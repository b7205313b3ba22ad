import type { Figure } from "../../figure/model/figure.js";
import type { Settings } from "../../figure/model/settings.js";
import { type History, record } from "./history.js";
import { restrictTo } from "./rules.js";
import { figureOf, type State } from "./state.js";

/** The history keeps the rules of a deleted label until the next edit, so that undoing the deletion restores them. */
export function liveSettings(figure: Figure, settings: Settings): Settings {
  return restrictTo(settings, new Set(figure.items.map(({ key }) => key)));
}

/** An Apply that is still waiting was asked for other settings, so it is called off. */
export function withHistory(state: State, history: History<Settings>): State {
  if (history === state.history) return state;
  return { ...state, history, note: null, write: state.write?.phase === "wanted" ? null : state.write };
}

export function edit(state: State, change: (settings: Settings) => Settings, topic?: string): State {
  const figure = figureOf(state);
  if (!figure) return state;
  return withHistory(state, record(state.history, change(liveSettings(figure, state.history.present)), topic));
}
