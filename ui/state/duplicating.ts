// "Duplicate as" lays the open figure out as its copy will be, applies that to a copy, and goes back to what it had.
import type { Style } from "../../figure/model/settings.js";
import { keyStyle, showing } from "../../figure/model/uses.js";
import type { Outcome, Use } from "../../plugin/messages.js";
import { edit } from "./editing.js";
import { type State, storedFigure } from "./state.js";
import { canApply, receiveOutcome, wantApply } from "./writing.js";

const STYLES: Record<Use, (style: Style) => Style> = {
  quiz: (style) => showing(style, "blanks"),
  key: keyStyle,
  translation: (style) => style,
};

/** The figures of a set share their style, so none can be laid out as a quiz alone. */
export function canDuplicate(state: State): boolean {
  return !state.set && canApply(state) && storedFigure(state)?.labeled === true;
}

export function duplicateAs(state: State, as: Use): State {
  if (!canDuplicate(state)) return state;
  const changed = edit(state, (settings) => ({ ...settings, style: STYLES[as](settings.style) }));
  return { ...wantApply(changed), copy: { as, history: state.history, checkpoint: changed.history.present } };
}

/** What was written to a copy has not changed the open figure. */
export function receiveFigureOutcome(state: State, outcome: Outcome): State {
  if (!state.copy || outcome.state !== "done") return receiveOutcome(state, outcome);
  return { ...state, write: null, beforeApply: null, note: { tone: "done", message: outcome.message } };
}

/** An edit made meanwhile has cancelled the copy, and is kept. */
export function endDuplicating(state: State): State {
  const { copy, write, history } = state;
  if (!copy || write) return state;
  const { settings, edits } = history.present;
  const isUnedited = settings === copy.checkpoint.settings && edits === copy.checkpoint.edits;
  return { ...state, copy: undefined, history: isUnedited ? copy.history : history };
}
