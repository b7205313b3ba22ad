// How an Apply goes: wanted, sent, answered by an outcome, and perhaps taken back.
import { hasEdits } from "../../figure/model/edits.js";
import type { Figure } from "../../figure/model/figure.js";
import { scaledFigure, scaledSettings } from "../../figure/plan/scale.js";
import type { Outcome, ToMain } from "../../plugin/messages.js";
import type { PreviousLabel } from "../../src/problem/types.js";
import { editsSince, netEdits } from "./edit-list.js";
import { isEqual, startHistory } from "./history.js";
import { isCurrent, isTraced, resultOf, textBasis } from "./inputs.js";
import { isChoosingLook } from "./looks.js";
import { placesOf } from "./previous.js";
import { hasLabels } from "./searching.js";
import { shortfallOf } from "./shortfall.js";
import { editedFigure, type Inputs, type State, storedFigure } from "./state.js";

const CHANGED = "The figure changed just then, so nothing was written. Check the preview and apply again.";
const UNMEASURABLE = "Figma keeps resizing some of the text, so nothing was written.";

/** A search that is still to end counts: the Apply then waits for it. */
export function canApply(state: State): boolean {
  const { search, shown, write, dragged } = state;
  if (state.set) return !write && !dragged;
  const isBare = editedFigure(state)?.terms.length === 0 && !storedFigure(state)?.labeled;
  return !write && !dragged && !isBare && (!search || search.phase === "running" || shown !== null);
}

export function wantApply(state: State): State {
  if (!canApply(state)) return state;
  return { ...state, write: { phase: "wanted", measured: false }, note: null, placing: null };
}

/** Sends a wanted Apply once the layout is final and made from the figure and settings as they are now. */
export function advanceApply(state: State): { state: State; message?: ToMain["apply"] } {
  const { write, search, shown, dragged } = state;
  if (write?.phase !== "wanted" || !search || search.phase === "running") return { state };
  const { inputs } = search;
  const { settings } = resultOf(inputs);
  const isEarly = isChoosingLook(state) || (settings.look !== undefined && !isTraced(state));
  if (dragged || isEarly || !isCurrent(state, inputs)) return { state };
  if (search.phase === "failed" || !search.solved || !hasLabels(search.solved.layout) || !shown) {
    return { state: { ...state, write: null } };
  }
  const [{ stored, checkpoint }, { measured }] = [inputs, write];
  const placed = placesOf(shown.layout);
  return {
    state: { ...state, write: { phase: "sent", measured, inputs, placed } },
    message: {
      revision: stored.revision,
      settings,
      edits: netEdits(stored, checkpoint.edits),
      drawing: shown.drawing,
      placed,
      shortfall: shortfallOf(shown, settings),
      measured,
    },
  };
}

/** Uses this figure as the stored one until the reading that follows a write arrives. */
function assume(state: State, figure: Figure): State {
  const { reading } = state;
  return reading?.state === "open" ? { ...state, reading: { ...reading, figure } } : state;
}

/**
 * After Apply the edits are in the document. Earlier undo steps refer to the figure without them, so they are dropped
 * too.
 */
function applied(state: State, inputs: Inputs, placed: PreviousLabel[]): State {
  const { stored, checkpoint } = inputs;
  const { figure, settings } = resultOf(inputs);
  const next = { ...state, lastStyle: settings.style };
  if (storedFigure(state)?.id !== stored.id) return next;
  const now = state.history.present;
  const previous = now === checkpoint ? placed : now.previous;
  const present = { settings: now.settings, edits: editsSince(now.edits, checkpoint.edits), previous };
  const wasEdited = [...state.history.past, checkpoint].some(({ edits }) => hasEdits(edits));
  return {
    ...assume(next, { ...figure, settings, handPins: undefined, handLegend: undefined }),
    history: wasEdited ? startHistory(present) : { ...state.history, present, topic: null },
    beforeApply: { history: state.history, stored },
    withoutKept: null,
    look: "settled",
  };
}

/** Earlier steps have their pins at the old size, so only the document's Undo leads back to them. */
function rescaled(state: State, by: number): State {
  const [figure, { present }] = [storedFigure(state), state.history];
  const settings = scaledSettings(present.settings, by);
  const history = startHistory(isEqual(settings, present.settings) ? present : { ...present, settings });
  return { ...(figure ? assume(state, { ...scaledFigure(figure, by), settings }) : state), history };
}

/** Whether the last thing that the user did was Apply, so that Undo means the document. */
export function canUndoApply({ reading, beforeApply, history: { present }, write }: State): boolean {
  const isLast = beforeApply?.history.present.settings === present.settings && !hasEdits(present.edits);
  return isLast && !write && reading?.state === "open" && reading.undoable === true;
}

function done(state: State): State {
  const { write, beforeApply } = state;
  if (write?.phase === "sent") {
    const next = applied(state, write.inputs, write.placed);
    return write.scale === undefined ? next : rescaled(next, write.scale);
  }
  if (write?.phase === "mend") return { ...state, asDrawn: { ...state.asDrawn, wording: new Map(), remarks: [] } };
  if (write?.phase !== "undo" || !beforeApply) return { ...state, beforeApply: null };
  return { ...assume(state, beforeApply.stored), history: beforeApply.history, beforeApply: null };
}

function refuse(state: State, message: string): State {
  return { ...state, write: null, note: { tone: "error", message } };
}

export function receiveOutcome(state: State, outcome: Outcome): State {
  const sent = state.write?.phase === "sent" ? state.write : null;
  switch (outcome.state) {
    case "done":
      return { ...done(state), write: null, note: { tone: "done", message: outcome.message } };
    case "failed":
      return refuse(state, outcome.message);
    case "stale": {
      if (!state.hidden) return refuse(state, CHANGED);
      // An update applies to the current document, so it restarts from the newer reading, which may have arrived
      // already.
      const hasNewer = storedFigure(state)?.revision !== sent?.inputs.stored.revision;
      return { ...state, write: hasNewer ? { phase: "wanted", measured: false } : { phase: "rereading" } };
    }
    case "remeasured": {
      if (!sent || sent.measured) return refuse(state, UNMEASURABLE);
      if (sent.inputs.checkpoint !== state.history.present) return refuse(state, CHANGED);
      const basis = textBasis(sent.inputs);
      const known = state.measured?.basis === basis ? state.measured.sizes : [];
      const measured = { basis, sizes: new Map([...known, ...outcome.sizes]) };
      return { ...state, measured, write: { phase: "wanted", measured: true } };
    }
  }
}

/** How a hidden update ends: it closes when the labels are written, and shows the panel when they cannot be. */
export function updateEnding(state: State): "close" | "show" | null {
  if (!state.hidden || !state.reading) return null;
  if (state.note?.tone === "done") return "close";
  return storedFigure(state) && state.write ? null : "show";
}
