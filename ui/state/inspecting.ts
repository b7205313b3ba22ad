// What the inspector shows of the selected labels, and how it changes them all in one step.
import type { Color, Key, Settings, Shown } from "../../figure/model/settings.js";
import { nameRuns, type Wording } from "../../figure/model/wording.js";
import { isSpan } from "../../figure/plan/spans.js";
import { normalised, type Run, trimRuns } from "../../figure/text/runs.js";
import { placedLabel } from "./dragging.js";
import { edit } from "./editing.js";
import { isEqual } from "./history.js";
import { anchorsOf, changeWording, termOf } from "./labeling.js";
import { showAs } from "./show-as.js";
import { makeSpan } from "./spans.js";
import { editedFigure, type State } from "./state.js";

/** The value that all have. Undefined if they differ, which the inspector calls "Mixed". */
export function shared<Value>(values: readonly Value[]): Value | undefined {
  return values.every((value) => isEqual(value, values[0])) ? values[0] : undefined;
}

export function setDetail(state: State, keys: readonly Key[], typed: readonly Run[]): State {
  return changeWording(state, keys, () => ({ detail: trimRuns(typed) }));
}

/** The selected labels and waiting terms. */
export function selectedWordings(state: State): Wording[] {
  const { waiting = [] } = state.history.present.settings;
  const all = new Map([...waiting, ...(editedFigure(state)?.terms ?? [])].map((term) => [term.key, term]));
  return state.selection.keys.flatMap((key) => all.get(key) ?? []);
}

/** Makes the selected names bold or italic throughout. If they all are, it takes that away. */
export function toggleEmphasis(state: State, style: "bold" | "italic"): State {
  const isOn = selectedWordings(state)
    .flatMap(nameRuns)
    .every((run) => run[style] || run.text.trim() === "");
  return changeWording(state, state.selection.keys, (term) => ({
    runs: normalised(nameRuns(term).map((run) => ({ ...run, [style]: !isOn }))),
  }));
}

/** Null gives the labels the figure's colour again. */
export function setColor(settings: Settings, keys: readonly Key[], color: Color | null): Settings {
  const others = settings.colors?.filter(({ label }) => !keys.includes(label));
  if (color === null) return others ? { ...settings, colors: others } : settings;
  return { ...settings, colors: [...(others ?? []), ...keys.map((label) => ({ label, color }))] };
}

/** How a label is shown in the preview, which for one on its part may be the solver's choice. */
export function shownAs(state: State, key: Key): Shown["as"] {
  const term = termOf(state, key);
  if (term && isSpan(term, state.history.present.settings)) return "span";
  return placedLabel(state, key)?.on === "part" ? "part" : "leader";
}

/** A name lies on its part at one anchor, and a span has two. A lone label can be asked for its second. */
export function canShowAs(state: State, keys: readonly Key[], as: Shown["as"]): boolean {
  return keys.every((key) => {
    const term = termOf(state, key);
    if (!term) return false;
    const anchors = anchorsOf(term).length;
    if (as === "span") return anchors === 2 || (anchors === 1 && keys.length === 1);
    return as === "leader" || anchors === 1;
  });
}

/** A label that is already shown that way keeps its pin. */
export function chooseShown(state: State, keys: readonly Key[], as: Shown["as"]): State {
  const others = keys.filter((key) => shownAs(state, key) !== as);
  if (others.length === 0 || !canShowAs(state, keys, as)) return state;
  if (as === "span" && keys.length === 1) return makeSpan(state, keys[0]);
  return edit(state, (settings) => showAs(settings, others, as));
}
