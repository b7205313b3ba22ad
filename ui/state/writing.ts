// How an Apply goes: wanted, sent, and answered by an outcome.
import type { Outcome, ToMain } from "../../plugin/messages.js";
import { liveSettings } from "./editing.js";
import { hasLabels, isCurrent, textBasis } from "./searching.js";
import { figureOf, type State } from "./state.js";

const CHANGED = "The figure changed just then, so nothing was written. Check the preview and apply again.";
const UNMEASURABLE = "Figma keeps resizing some of the text, so nothing was written.";

/** A search that is still running counts: the Apply then waits for it. */
export function canApply({ search, shown, write, dragged }: State): boolean {
  return !write && !dragged && (search?.phase === "running" || shown !== null);
}

export function wantApply(state: State): State {
  return canApply(state) ? { ...state, write: { phase: "wanted", measured: false }, note: null } : state;
}

/** Sends a wanted Apply once the layout is final and made from the figure and settings as they are now. */
export function advanceApply(state: State): { state: State; message?: ToMain["apply"] } {
  const { write, search, shown } = state;
  if (write?.phase !== "wanted" || !search || search.phase === "running") return { state };
  const { inputs } = search;
  if (inputs.dragged || !isCurrent(state, inputs)) return { state };
  if (search.phase === "failed" || !search.layout || !hasLabels(search.layout) || !shown) {
    return { state: { ...state, write: null } };
  }
  const { figure, settings } = inputs;
  const { measured } = write;
  return {
    state: { ...state, write: { phase: "sent", measured, inputs } },
    message: { revision: figure.revision, settings: liveSettings(figure, settings), drawing: shown.drawing, measured },
  };
}

function refuse(state: State, message: string): State {
  return { ...state, write: null, note: { tone: "error", message } };
}

export function receiveOutcome(state: State, outcome: Outcome): State {
  const sent = state.write?.phase === "sent" ? state.write : null;
  switch (outcome.state) {
    case "done": {
      const lastStyle = sent?.inputs.settings.style ?? state.lastStyle;
      return { ...state, write: null, lastStyle, note: { tone: "done", message: outcome.message } };
    }
    case "failed":
      return refuse(state, outcome.message);
    case "stale": {
      if (!state.hidden) return refuse(state, CHANGED);
      // An update is of whatever the document holds, so it starts again from the newer reading, which may be here already.
      const hasNewer = figureOf(state)?.revision !== sent?.inputs.figure.revision;
      return { ...state, write: hasNewer ? { phase: "wanted", measured: false } : { phase: "rereading" } };
    }
    case "remeasured": {
      if (!sent || sent.measured) return refuse(state, UNMEASURABLE);
      if (sent.inputs.settings !== state.history.present) return refuse(state, CHANGED);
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
  return figureOf(state) && state.write ? null : "show";
}
