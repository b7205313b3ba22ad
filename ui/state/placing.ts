// Giving anchors by a click in the preview: to each waiting term in turn, to a new label, or to one that has some.
import type { Key } from "../../figure/model/settings.js";
import type { Run } from "../../figure/text/runs.js";
import type { Point } from "../../src/problem/types.js";
import { liveSettings } from "./inputs.js";
import { addAnchor, addLabel, canRename, termOf, namedBy, newKey, rename } from "./labeling.js";
import { selectionOf } from "./selection.js";
import { endSpanAt } from "./spans.js";
import { editedFigure, type Naming, type State } from "./state.js";

const NOT_RENAMED = "The font of this label is missing, so its words cannot be changed.";

export function waitingTerms(state: State): { key: Key; text: string }[] {
  const figure = editedFigure(state);
  return (figure && liveSettings(figure, state.history.present.settings).waiting) ?? [];
}

/** The term that the panel is asking for. Undo puts a term back in its turn, so it is asked for again. */
export function askedTerm(state: State): { key: Key; text: string } | undefined {
  const { placing } = state;
  return placing?.kind === "term" ? waitingTerms(state).find(({ key }) => !placing.skipped.includes(key)) : undefined;
}

/** Asks for the waiting terms, from this one on. */
export function askForTerms(state: State, from?: Key): State {
  const keys = waitingTerms(state).map(({ key }) => key);
  const skipped = from === undefined ? [] : keys.slice(0, keys.indexOf(from));
  return { ...state, placing: { kind: "term", skipped }, naming: null };
}

/** Asks for a term that has come to wait since `before`, as when a figure is opened or an anchor is undone. */
export function resumePlacing(before: State, state: State): State {
  const waited = new Set(waitingTerms(before).map(({ key }) => key));
  const term = waitingTerms(state).find(({ key }) => !waited.has(key));
  return term && !state.hidden && !state.naming ? askForTerms(state, term.key) : state;
}

export function skipTerm(state: State): State {
  const [{ placing }, term] = [state, askedTerm(state)];
  if (placing?.kind !== "term" || !term) return state;
  return { ...state, placing: { ...placing, skipped: [...placing.skipped, term.key] } };
}

export function stopPlacing(state: State): State {
  return state.placing ? { ...state, placing: null } : state;
}

/** Placing ends by itself when there is nothing left to give an anchor to. */
export function stopWhenPlaced(state: State): State {
  const { placing } = state;
  if (placing?.kind === "term") return askedTerm(state) ? state : stopPlacing(state);
  return placing?.kind === "further-anchor" && !termOf(state, placing.key) ? stopPlacing(state) : state;
}

/** What a click on this point of the figure does. Unless something awaits an anchor, it starts a new label. */
export function placeAt(state: State, point: Point): State {
  const [{ placing }, term] = [state, askedTerm(state)];
  if (term) return addLabel({ ...state, selection: selectionOf([]) }, term.key, term, point);
  if (placing?.kind === "further-anchor")
    return (placing.endsSpan ? endSpanAt : addAnchor)(stopPlacing(state), placing.key, point);
  return { ...stopPlacing(state), naming: { in: "preview", point } };
}

/** Opens the name of the one selected label for typing. */
export function startNaming(state: State, where: Naming["in"]): State {
  const [key, other] = state.selection.keys;
  if (key === undefined || other !== undefined) return state;
  if (!canRename(state, key)) return { ...state, note: { tone: "error", message: NOT_RENAMED } };
  return { ...state, placing: null, naming: { in: where, key } };
}

/** Has the next click give the one selected label another anchor. */
export function askForAnchor(state: State): State {
  const { keys } = state.selection;
  return keys.length === 1 && termOf(state, keys[0])
    ? { ...state, placing: { kind: "further-anchor", key: keys[0] } }
    : state;
}

export function askForLabel(state: State): State {
  return { ...state, placing: { kind: "new-label" }, selection: selectionOf([]) };
}

/** The words in the name field, once they differ from those that it opened with. */
export function typedName({ naming, typed }: State): Run[] | null {
  return typed?.naming === naming ? typed.runs : null;
}

/** Takes the name that was typed. Null gives it up. */
export function finishNaming(state: State, name: string | readonly Run[] | null): State {
  const { naming } = state;
  const done = { ...state, naming: null };
  if (!naming || name === null) return done;
  return "key" in naming ? rename(done, naming.key, name) : addLabel(done, newKey(), namedBy(name), naming.point);
}
