// A labeled figure opens as its author laid it out, and stays so until the user chooses a look.
import type { Look } from "../../figure/model/settings.js";
import { termReadings } from "../../figure/table/term-readings.js";
import { writeCells } from "../../figure/table/write-terms.js";
import { foldName } from "../../figure/text/names.js";
import { oneLine } from "../../figure/text/wrap.js";
import type { Drawn } from "../../plugin/messages.js";
import { count, listed, messageOf } from "../../src/explain/wording.js";
import { chooseLook } from "./looks.js";
import { idOf, type Label } from "./mending.js";
import { takeList } from "./pasting.js";
import { editedFigure, type State, storedFigure } from "./state.js";
import { translate } from "./translation.js";

/** The open figure as its author drew it, if it has labels of theirs and none of ours. */
export function drawnOf(state: State): Drawn | null {
  return state.drawn?.figure === storedFigure(state)?.id && !state.set ? state.drawn : null;
}

/** Work that was kept from last time was done in a look, so the figure opens in that. */
export function isAsDrawn(state: State): boolean {
  return drawnOf(state) !== null && (state.asDrawn.isChosen ?? state.history.past.length === 0);
}

function change(state: State, part: Partial<State["asDrawn"]>): State {
  return { ...state, asDrawn: { ...state.asDrawn, ...part }, note: null };
}

export function showAsDrawn(state: State): State {
  return change(state, { isChosen: true });
}

export function wordsOf({ asDrawn }: State, label: Label): string {
  return oneLine(label.words || (asDrawn.names.get(idOf(label)) ?? ""));
}

/** Says what an outlined text reads, so that a table can find it. */
export function nameOutlines(state: State, label: Label, words: string): State {
  return change(state, { names: new Map(state.asDrawn.names).set(idOf(label), words) });
}

export function rewordDrawn(state: State, label: Label, words: string): State {
  return change(state, { wording: new Map(state.asDrawn.wording).set(idOf(label), words) });
}

export function takeTranslation(state: State, labels: readonly Label[], text: string): State {
  const named = labels.map((label) => ({ key: idOf(label), text: wordsOf(state, label) }));
  const known = new Set(named.map((one) => foldName(one.text)));
  try {
    const [reading] = termReadings(text, (words) => known.has(foldName(words)));
    const rows = reading.read({}).map((row) => ({ ...row, label: oneLine(row.label) }));
    const { wording, unmatched, ambiguous } = translate(rows, named);
    const remark = (some: typeof rows, what: string): string[] =>
      some.length > 0 ? [`${what}: ${listed(some.map(({ label }) => `“${label}”`))}.`] : [];
    const remarks = rows.some((row) => row.translation)
      ? [
          `Translated ${wording.size} of ${count(labels.length, "text")}.`,
          ...remark(unmatched, "Not in the figure"),
          ...remark(ambiguous, "Translated in more than one way"),
        ]
      : ["Paste two columns, headed “label” and “translation”. For a list of new terms, choose a look first."];
    const words = [...wording].map(([id, { text }]) => [id, text] as const);
    return change(state, { wording: new Map([...state.asDrawn.wording, ...words]), remarks });
  } catch (error) {
    return change(state, { remarks: [messageOf(error)] });
  }
}

/** New words go along into the look. */
export function leaveAsDrawn(state: State, labels: readonly Label[], look: Look): State {
  const terms = new Map(editedFigure(state)?.terms.map(({ text }) => [foldName(oneLine(text)), text]));
  const rows = labels.flatMap((label) => {
    const [old, words] = [terms.get(foldName(wordsOf(state, label))), state.asDrawn.wording.get(idOf(label))];
    return old && words ? [[old, words]] : [];
  });
  const next = chooseLook(change(state, { isChosen: false }), look);
  return rows.length > 0 ? takeList(next, writeCells([["label", "translation"], ...rows], "\t")) : next;
}
