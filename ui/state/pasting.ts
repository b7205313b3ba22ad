// A pasted text: how it was read, and reading it in another way.
import { hasMarkup } from "../../figure/table/markup.js";
import { type Role, withRole } from "../../figure/table/roles.js";
import { termReadings } from "../../figure/table/term-readings.js";
import { foldName } from "../../figure/text/names.js";
import type { Run } from "../../figure/text/runs.js";
import { messageOf } from "../../src/explain/wording.js";
import { commit } from "./editing.js";
import { isEqual } from "./history.js";
import { newKey } from "./labeling.js";
import { waitingTerms } from "./placing.js";
import { type Checkpoint, editedFigure, type Paste, type State } from "./state.js";
import { takeTerms } from "./terms.js";

export function refuseList(state: State, error: unknown): State {
  return { ...state, report: { lines: [messageOf(error)], isError: true } };
}

function takeReading(state: State, paste: Omit<Paste, "after">): State {
  const { readings, chosen, notice, topic, options, offersMarkup } = paste;
  const reported = (next: State, lines: string[], isError: boolean): State => {
    const inDoubt = (readings.length > 1 || readings[chosen].table !== undefined || offersMarkup) && {
      paste: { ...paste, after: next.history.present },
    };
    return { ...next, report: inDoubt || lines.length > 0 ? { lines, isError, ...inDoubt } : null };
  };
  try {
    const [next, lines] = takeTerms(state, readings[chosen].read(options), topic);
    return reported(next, notice ? [...lines, notice] : lines, false);
  } catch (error) {
    return reported(state, [messageOf(error)], true);
  }
}

interface Source {
  /** What there was to say about its file. */
  notice?: string;
  /** Its cells, as the clipboard has them styled. */
  styled?: Run[][][];
}

/** Takes a list or a table as one edit, whole or not at all. */
export function takeList(state: State, text: string, { notice, styled }: Source = {}): State {
  const labels = [...(editedFigure(state)?.terms ?? []), ...waitingTerms(state)];
  const known = new Set(labels.map((label) => foldName(label.text)));
  try {
    const readings = termReadings(text, (label) => known.has(foldName(label)));
    const cells = readings[0].table?.rows.flat() ?? text.split("\n");
    const how = { readings, chosen: 0, options: { styled }, offersMarkup: cells.some(hasMarkup) };
    return takeReading(state, { ...how, notice, topic: newKey(), before: state.history.present });
  } catch (error) {
    return refuseList(state, error);
  }
}

/** `checkpoint` with all that a list can change as it is in `other`. */
function withTermsOf(checkpoint: Checkpoint, { settings: { groups, orders, waiting }, edits }: Checkpoint): Checkpoint {
  const { waiting: replaced, ...settings } = checkpoint.settings;
  return { ...checkpoint, edits, settings: { ...settings, groups, orders, ...(waiting && { waiting }) } };
}

/** Another reading would undo any work on the terms since the paste, so there must be none. */
export function canReadAgain({ report, history: { present } }: State): boolean {
  return (
    report?.paste !== undefined && isEqual(withTermsOf(present, report.paste.after), withTermsOf(present, present))
  );
}

/** Puts another reading of the last paste in the place of the chosen one, in the same step of the history. */
function readOtherwise(state: State, change: (paste: Paste) => Partial<Paste>): State {
  const paste = state.report?.paste;
  if (!paste || !canReadAgain(state)) return state;
  const unpasted = commit(state, withTermsOf(state.history.present, paste.before), paste.topic);
  return takeReading(unpasted, { ...paste, ...change(paste) });
}

export function readAgain(state: State, chosen: number): State {
  return readOtherwise(state, ({ options }) => ({ chosen, options: { ...options, roles: undefined } }));
}

export function rolesOf({ readings, chosen, options }: Paste): Role[] {
  return options.roles ?? readings[chosen].table?.roles ?? [];
}

export function giveRole(state: State, place: number, role: Role): State {
  return readOtherwise(state, (paste) => ({
    options: { ...paste.options, roles: withRole(rolesOf(paste), place, role) },
  }));
}

export function setMarkup(state: State, markup: boolean): State {
  return readOtherwise(state, ({ options }) => ({ options: { ...options, markup } }));
}
