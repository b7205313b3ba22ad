// How the panel follows the document.
import { hasEdits } from "../../figure/model/edits.js";
import type { Figure } from "../../figure/model/figure.js";
import type { Key, Settings, Style } from "../../figure/model/settings.js";
import type { Reading } from "../../plugin/messages.js";
import { isAsDrawn } from "./as-drawn.js";
import { presentPlaces } from "./editing.js";
import { followHandPins } from "./hand-pins.js";
import { type History, isEqual, record, rewrite } from "./history.js";
import { liveSettings } from "./inputs.js";
import { termOf } from "./labeling.js";
import { close, open } from "./opening.js";
import { followCanvas } from "./selection.js";
import { type Checkpoint, editedFigure, type State, storedFigure } from "./state.js";

/** Drops stored positions, which are relative to one boundary and invalid for another. */
function withoutPlaces({ settings, edits }: Checkpoint): Checkpoint {
  const pins = settings.pins.map(({ label, side }) => ({ label, side, port: null }));
  return { settings: { ...settings, pins }, edits, previous: undefined };
}

/** The parts of a figure that Apply changes only on request. Any other change in them was made by the user. */
function subjectOf({ boundary, terms }: Figure): unknown {
  const round = (length: number): number => Math.round(10 * length) + 0;
  const rows = terms.map(({ key, text, anchor: { box } }) => [key, text, round(box.x), round(box.y)].join());
  return [boundary, rows.sort()];
}

/**
 * Figma's undo or a collaborator can change the stored settings. The panel adopts them, unless that would lose
 * unapplied edits.
 */
function storedToFollow({ settings }: Checkpoint, before: Figure, figure: Figure): Settings | null {
  if (!before.settings || !figure.settings) return null;
  const [present, was, is] = [settings, before.settings, figure.settings].map((each) => liveSettings(figure, each));
  return isEqual(present, was) && !isEqual(present, is) ? figure.settings : null;
}

/** A term whose layer was deleted on the canvas waits again, whatever else the panel has yet to apply. */
function withOrphans(settings: Settings, before: Figure, figure: Figure): Settings {
  const orphans = (figure.settings?.waiting ?? []).filter(({ key }) => before.terms.some((term) => term.key === key));
  const others = (settings.waiting ?? []).filter(({ key }) => !orphans.some((orphan) => orphan.key === key));
  return orphans.length === 0 ? settings : { ...settings, waiting: [...others, ...orphans] };
}

function followHistory(state: State, before: Figure, figure: Figure): History<Checkpoint> {
  const { history } = state;
  const { present } = history;
  if (figure.boundary.id !== before.boundary.id) return record(history, withoutPlaces(present));
  const stored = storedToFollow(present, before, figure);
  if (stored) return record(history, { ...present, settings: stored, previous: figure.previous });

  const settings = followHandPins(withOrphans(present.settings, before, figure), before, figure);
  const previous = presentPlaces(state);
  if (settings !== present.settings) return record(history, { ...present, settings, previous }, "canvas");
  // The other labels stay as they are shown while an anchor or a text changes on the canvas.
  return isEqual(subjectOf(before), subjectOf(figure)) ? history : { ...history, present: { ...present, previous } };
}

/** Figma's own undo of an Apply would lose the labels that were made in the panel, so the panel takes them up again. */
function isApplyUndone({ beforeApply, history }: State, before: Figure, figure: Figure): boolean {
  if (!beforeApply || !hasEdits(beforeApply.history.present.edits) || hasEdits(history.present.edits)) return false;
  const [old, last, now] = [beforeApply.stored, before, figure].map(subjectOf);
  return isEqual(now, old) && !isEqual(now, last);
}

/**
 * Old leaders that are taken over after the figure has opened bring their style too. It becomes part of the initial
 * state.
 */
function withTakenStyle(state: State, style: Partial<Style> | undefined): State {
  const { reading, history } = state;
  if (!style || reading?.state !== "open" || reading.style || reading.figure.labeled) return state;
  // Keep any style setting that the user has changed since the figure opened.
  const [first, now] = [history.past.at(0) ?? history.present, history.present].map(({ settings }) => settings.style);
  const taken = Object.entries(style).filter(([name]) => first[name as keyof Style] === now[name as keyof Style]);
  const restyle = ({ settings, ...rest }: Checkpoint): Checkpoint => ({
    ...rest,
    settings: { ...settings, style: { ...settings.style, ...Object.fromEntries(taken) } },
  });
  return { ...state, history: rewrite(history, restyle) };
}

function refresh(state: State, before: Figure, figure: Figure): State {
  if (state.beforeApply && isApplyUndone(state, before, figure)) {
    return { ...state, history: state.beforeApply.history, beforeApply: null, note: null };
  }
  const isSame = isEqual(subjectOf(before), subjectOf(figure));
  // If the same layers are now read as different terms, the look is chosen again.
  const isOther = state.look === "proposed" && !figure.terms.some(({ key }) => termOf(state, key));
  return {
    ...state,
    history: followHistory(state, before, figure),
    look: isOther && !isSame ? "awaited" : state.look,
    note: state.note?.tone === "done" && !isSame ? null : state.note,
  };
}

/** The selected labels, less those that Apply has yet to make. */
export function selectedOnCanvas(state: State): Key[] {
  const stored = new Set(storedFigure(state)?.terms.map(({ key }) => key));
  return state.selection.keys.filter((key) => stored.has(key));
}

/** Users select the whole figure just to open it, so that selection highlights no label. */
export function followSelection(state: State, keys: Key[]): State {
  const { selection } = state;
  const isWhole = keys.length === storedFigure(state)?.terms.length && selection.keys.length === 0;
  const isEcho = isEqual(selectedOnCanvas(state).sort(), [...keys].sort());
  return isWhole || isEcho ? state : { ...state, selection: followCanvas(selection, keys) };
}

/** Lets go of selected labels that are no longer there. */
export function pruneSelection(state: State): State {
  const { selection, history } = state;
  if (selection.keys.length === 0) return state;
  const rows = [...(editedFigure(state)?.terms ?? []), ...(history.present.settings.waiting ?? [])];
  const known = new Set(rows.map(({ key }) => key));
  const kept = selection.keys.filter((key) => known.has(key));
  return kept.length === selection.keys.length ? state : { ...state, selection: followCanvas(selection, kept) };
}

/** Whether the last write was reverted on the canvas, as by Figma's undo, so that its message is no longer true. */
function isWriteOutdated({ reading: before, beforeApply }: State, now: Reading): boolean {
  if (before?.state !== "open" || now.state !== "open") return false;
  if (beforeApply === null) return !before.figure.labeled && now.figure.labeled;
  return now.figure.revision !== before.figure.revision && before.undoable === true && now.undoable !== true;
}

export function read(state: State, reading: Reading): State {
  if (reading.state !== "open") return { ...close(state), reading };
  const { figure } = reading;
  const before = storedFigure(state);
  if (before?.id === figure.id && isAsDrawn(state) && !isEqual(subjectOf(before), subjectOf(figure))) {
    // Mending exchanges layers, so the rules that were read off them are read again. The user's own work stays.
    const next = state.history.past.length === 0 ? open(state, reading) : refresh(state, before, figure);
    return { ...next, reading, note: state.note };
  }
  const next =
    before?.id === figure.id
      ? refresh(withTakenStyle(state, reading.style), before, figure)
      : open(close(state), reading);
  return {
    ...next,
    reading,
    note: next.note?.tone === "done" && isWriteOutdated(state, reading) ? null : next.note,
    write: next.write?.phase === "rereading" ? { phase: "wanted", measured: false } : next.write,
  };
}
