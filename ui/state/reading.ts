// How the panel follows the document.
import type { Figure } from "../../figure/model/figure.js";
import type { Reading, ToPanel } from "../../plugin/messages.js";
import { DEFAULT_SETTINGS, type Key, type Settings } from "../../figure/model/settings.js";
import { liveSettings } from "./editing.js";
import { type History, isEqual, record, startHistory } from "./history.js";
import { followCanvas } from "./selection.js";
import { figureOf, INITIAL_STATE, type State } from "./state.js";

export function start(state: State, { command, editor, preferences }: ToPanel["start"]): State {
  const hidden = command === "update";
  const write = hidden ? ({ phase: "rereading" } as const) : null;
  return { ...state, editor, hidden, write, lastStyle: preferences.style ?? state.lastStyle };
}

/** A port is a place along one boundary, and means nothing along another. */
function withoutPorts(settings: Settings): Settings {
  return { ...settings, pins: settings.pins.map((pin) => ({ ...pin, port: null })) };
}

/** Stored settings change under the panel by Figma's undo or a collaborator. They win unless there are edits to lose. */
function followStored(history: History<Settings>, before: Figure, figure: Figure): History<Settings> {
  if (!before.settings || !figure.settings) return history;
  const live = (settings: Settings): Settings => liveSettings(figure, settings);
  const present = live(history.present);
  const isFollowing = isEqual(present, live(before.settings)) && !isEqual(present, live(figure.settings));
  return isFollowing ? record(history, figure.settings) : history;
}

/** What Apply never changes, so that a change in it is the user's. */
function subjectOf({ boundary, items }: Figure): unknown {
  return [boundary, items.map(({ key, text, anchor }) => [key, text, anchor.box])];
}

function refresh(state: State, before: Figure, figure: Figure): State {
  const followed = followStored(state.history, before, figure);
  const isRebounded = figure.boundary.id !== before.boundary.id;
  const kept = state.selection.keys.filter((key) => figure.items.some((item) => item.key === key));
  return {
    ...state,
    history: isRebounded ? record(followed, withoutPorts(followed.present)) : followed,
    selection: followCanvas(state.selection, kept),
    note: state.note?.tone === "done" && !isEqual(subjectOf(before), subjectOf(figure)) ? null : state.note,
  };
}

function close(state: State): State {
  const { editor, hidden, lastStyle, hasWorker, artwork, history, write } = state;
  const figure = figureOf(state);
  const shelf = new Map(state.shelf);
  if (figure && history.past.length > 0) shelf.set(figure.boundary.id, { history, stored: figure.settings });
  else if (figure) shelf.delete(figure.boundary.id);
  // An Apply that has yet to go out was meant for the figure that closes.
  const pending = write?.phase === "wanted" ? null : write;
  return { ...INITIAL_STATE, editor, hidden, lastStyle, hasWorker, artwork, shelf, write: pending };
}

function open(state: State, figure: Figure): State {
  const shelved = state.shelf.get(figure.boundary.id);
  if (shelved && isEqual(shelved.stored, figure.settings)) return { ...state, history: shelved.history };
  const style = { ...state.lastStyle, connectors: state.lastStyle.connectors && state.editor === "figjam" };
  return { ...state, history: startHistory(figure.settings ?? { ...DEFAULT_SETTINGS, style }), backdrop: "awaited" };
}

/** The whole figure is selected in order to open it, which singles out no label and should light up none. */
export function followSelection(state: State, keys: Key[]): State {
  const isWhole = keys.length === figureOf(state)?.items.length && state.selection.keys.length === 0;
  return isWhole ? state : { ...state, selection: followCanvas(state.selection, keys) };
}

export function read(state: State, reading: Reading): State {
  if (reading.state !== "open") return { ...close(state), reading };
  const { figure } = reading;
  const before = figureOf(state);
  const next = before?.id === figure.id ? refresh(state, before, figure) : open(close(state), figure);
  return {
    ...next,
    reading,
    write: next.write?.phase === "rereading" ? { phase: "wanted", measured: false } : next.write,
  };
}
