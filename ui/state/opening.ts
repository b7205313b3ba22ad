// Opening a figure, and leaving it.
import { NO_EDITS } from "../../figure/model/edits.js";
import type { Figure } from "../../figure/model/figure.js";
import { DEFAULT_SETTINGS, type Settings } from "../../figure/model/settings.js";
import { isQuiz, showing } from "../../figure/model/uses.js";
import { withLook } from "../../figure/plan/looks.js";
import { suggestGroups } from "../../figure/plan/suggest-groups.js";
import type { Reading, ToPanel } from "../../plugin/messages.js";
import { addGroups } from "./groups.js";
import { followHandPins } from "./hand-pins.js";
import { isEqual, record, startHistory } from "./history.js";
import { addOrder, labelSteps } from "./orders.js";
import { carriedOver, schemeOf } from "./previous.js";
import { type Checkpoint, INITIAL_STATE, type State, storedFigure } from "./state.js";

type OpenReading = Extract<Reading, { state: "open" }>;

/** When several figures are updated together, the panel gets a `start` for each. */
export function start({ hasWorker }: State, { command, editor, preferences }: ToPanel["start"]): State {
  const hidden = command === "update";
  // The last style may come from another file, where the same id means another layer.
  const { labelLike, leaderLike, ...lastStyle } = preferences.style ?? DEFAULT_SETTINGS.style;
  return { ...INITIAL_STATE, hasWorker, editor, hidden, lastStyle, write: hidden ? { phase: "rereading" } : null };
}

export function close(state: State): State {
  const { editor, hidden, lastStyle, hasWorker, artwork, drawn, pickedNames, history, write } = state;
  const stored = storedFigure(state);
  const shelf = new Map(state.shelf);
  if (stored && history.past.length > 0) shelf.set(stored.boundary.id, { history, stored });
  else if (stored) shelf.delete(stored.boundary.id);
  // An Apply that has yet to go out was meant for the figure that closes.
  const pending = write?.phase === "wanted" ? null : write;
  return { ...INITIAL_STATE, editor, hidden, lastStyle, hasWorker, artwork, drawn, pickedNames, shelf, write: pending };
}

/** Whether nobody has said how the figure is to be laid out. A sample brings groups and orders, but no look. */
function lacksLook({ hidden }: State, { settings, labeled }: Figure): boolean {
  if (hidden) return false;
  if (settings === null) return true;
  return !labeled && isEqual(schemeOf(settings), schemeOf(DEFAULT_SETTINGS));
}

/** The categories of a design's annotations become groups directly, without being suggested first. */
function withCategories(settings: Settings, { terms }: Figure): Settings {
  const groups = suggestGroups(terms).find(({ source }) => source === "categories")?.groups ?? [];
  if (groups.length === 0) return settings;
  // In print, colours alone would not say what the categories are.
  const groupMarks = settings.style.groupMarks === "none" ? "headings" : settings.style.groupMarks;
  return { ...addGroups(settings, groups), style: { ...settings.style, colorByGroup: true, groupMarks } };
}

/** The author's headings become groups, and their numbering an order. */
function withRules(settings: Settings, rules: OpenReading["rules"]): Settings {
  if (!rules) return settings;
  const ruled = addOrder(addGroups(settings, rules.groups), labelSteps(rules.order));
  return rules.groups.length > 0 ? { ...ruled, style: { ...ruled.style, groupMarks: "headings" } } : ruled;
}

function firstSettings(state: State, { figure, style: taken, rules }: OpenReading): Settings {
  const { lastStyle, editor } = state;
  // Text that the user has set keeps its type until they choose another for this figure.
  const usual = isQuiz(lastStyle) ? showing(lastStyle, "names") : lastStyle;
  const { type, ...untyped } = usual;
  const carried = figure.terms.every(({ label }) => label.kind === "made") ? usual : untyped;
  const style = { ...carried, ...taken, connectors: lastStyle.connectors && editor === "figjam" };
  // The legend's place and columns were chosen for another figure.
  if (style.legend || style.numbered) style.legend = { place: "auto" };
  const settings = figure.settings ?? withCategories(withRules({ ...DEFAULT_SETTINGS, style }, rules), figure);
  return lacksLook(state, figure) ? withLook(figure, settings, "columns") : settings;
}

/** `state` has no figure open. An update draws what is stored, and leaves kept work for when the panel is opened. */
export function open(state: State, reading: OpenReading): State {
  const { figure, kept } = reading;
  const shelved = state.shelf.get(figure.boundary.id);
  if (shelved && isEqual(shelved.stored.settings, figure.settings)) {
    const { present } = shelved.history;
    const settings = followHandPins(present.settings, shelved.stored, figure);
    return { ...state, history: record(shelved.history, { ...present, settings }) };
  }

  const settings = followHandPins(firstSettings(state, reading), undefined, figure);
  const first: Checkpoint = { settings, edits: NO_EDITS, previous: figure.previous };
  const history = startHistory(first);
  const resumed = kept && { edits: kept.edits, settings: followHandPins(kept.settings, undefined, figure) };
  if (!resumed || state.hidden || isEqual(resumed, { edits: NO_EDITS, settings })) {
    return { ...state, history, look: lacksLook(state, figure) ? "awaited" : "settled" };
  }
  const previous = carriedOver(figure.previous, settings, resumed.settings, figure.boundary);
  return { ...state, history: record(history, { ...resumed, previous }), withoutKept: first };
}

/** Goes back to what the document holds. It is a step like any other, so Undo brings the kept work back. */
export function discardKept(state: State): State {
  const [{ withoutKept }, figure] = [state, storedFigure(state)];
  if (!withoutKept || !figure) return state;
  const look = lacksLook(state, figure) ? "awaited" : "settled";
  return { ...state, history: record(state.history, withoutKept), withoutKept: null, look };
}
