// How the panel follows the document.
import type { Figure, Reading, ToPanel } from "../../plugin/messages.js";
import { DEFAULT_SETTINGS, type Settings } from "../../plugin/settings.js";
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

function refresh(state: State, before: Figure, figure: Figure): State {
  const followed = followStored(state.history, before, figure);
  const isRebounded = figure.boundary.id !== before.boundary.id;
  const kept = state.selection.keys.filter((key) => figure.items.some((item) => item.key === key));
  return {
    ...state,
    history: isRebounded ? record(followed, withoutPorts(followed.present)) : followed,
    selection: followCanvas(state.selection, kept),
  };
}

function close(state: State): State {
  const { editor, hidden, lastStyle, hasWorker, artwork, history, write, note } = state;
  const figure = figureOf(state);
  const shelf = new Map(state.shelf);
  if (figure && history.past.length > 0) shelf.set(figure.boundary.id, { history, stored: figure.settings });
  else if (figure) shelf.delete(figure.boundary.id);
  // An Apply that has yet to go out was meant for the figure that closes.
  const pending = { write: write?.phase === "wanted" ? null : write, note: figure ? null : note };
  return { ...INITIAL_STATE, editor, hidden, lastStyle, hasWorker, artwork, shelf, ...pending };
}

function open(state: State, figure: Figure): State {
  const shelved = state.shelf.get(figure.boundary.id);
  if (shelved && isEqual(shelved.stored, figure.settings)) return { ...state, history: shelved.history };
  const style = { ...state.lastStyle, connectors: state.lastStyle.connectors && state.editor === "figjam" };
  return { ...state, history: startHistory(figure.settings ?? { ...DEFAULT_SETTINGS, style }) };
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
