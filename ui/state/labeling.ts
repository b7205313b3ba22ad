// Adding, renaming and deleting labels and their anchors.
import { centre } from "../../figure/geometry.js";
import type { Edits } from "../../figure/model/edits.js";
import type { Term } from "../../figure/model/figure.js";
import type { Key, Settings } from "../../figure/model/settings.js";
import { isSameWording, reworded, type Wording, wordingOf } from "../../figure/model/wording.js";
import { plainText, type Run, trimRuns } from "../../figure/text/runs.js";
import type { Point } from "../../src/problem/types.js";
import { withEntry } from "./edit-list.js";
import { commit, nextCheckpoint } from "./editing.js";
import { selectionOf } from "./selection.js";
import { editedFigure, type State, storedFigure } from "./state.js";

/** A key stays with its label for good, so it must differ from any that a collaborator makes. */
export function newKey(): Key {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");
}

export function termOf(state: State, key: Key | undefined): Term | undefined {
  return editedFigure(state)?.terms.find((term) => term.key === key);
}

/** The first anchor, and then the further ones. */
export function anchorsOf({ anchor, moreAnchors = [] }: Term): Point[] {
  return [centre(anchor.box), ...moreAnchors];
}

function change(state: State, edit: (edits: Edits) => Partial<Edits>): State {
  return commit(
    state,
    nextCheckpoint(state, ({ edits }) => ({ edits: { ...edits, ...edit(edits) } })),
  );
}

/** A bare picture has no approved layout yet, so the look and the layout are chosen again after each new label. */
export function addLabel(state: State, key: Key, wording: Wording, point: Point): State {
  if (wording.text.trim() === "") return state;
  const added = { key, ...wordingOf(wording), point };
  const next = nextCheckpoint(state, ({ edits }) => ({ edits: { ...edits, added: withEntry(edits.added, added) } }));
  const isBare = storedFigure(state)?.terms.length === 0 && next.settings.pins.length === 0;
  if (!isBare) return commit(state, next);
  return { ...commit(state, { ...next, previous: undefined }), look: state.look === "settled" ? "settled" : "awaited" };
}

/** Text whose font is missing cannot be written to. */
function isRenamable({ label }: Term): boolean {
  return label.editable || label.kind === "object";
}

export function canRename(state: State, key: Key): boolean {
  const term = termOf(state, key);
  return !term || isRenamable(term);
}

/** Changes the words of labels and waiting terms alike. Text whose font is missing stays as it is. */
export function reword(
  { settings, edits }: { settings: Settings; edits: Edits },
  terms: Term[],
  changes: ReadonlyMap<Key, Partial<Wording>>,
): { settings: Settings; edits: Edits } {
  const changeOf = ({ key, text }: { key: Key; text: string }): Wording => ({ text, ...changes.get(key) });
  const waiting = settings.waiting?.map((term) => (changes.has(term.key) ? reworded(term, changeOf(term)) : term));
  // A number is in a layer of its own, so it can change whatever the font.
  const allowed = (term: Term): Wording => {
    const { number } = changeOf(term);
    return isRenamable(term) ? changeOf(term) : { text: term.text, ...(number !== undefined && { number }) };
  };
  const renamed = terms
    .filter((term) => !isSameWording(term, reworded(term, allowed(term))))
    .reduce((entries, term) => {
      const earlier = entries.find(({ key }) => key === term.key);
      return withEntry(entries, { ...earlier, key: term.key, ...allowed(term) });
    }, edits.renamed);
  return { settings: { ...settings, ...(waiting && { waiting }) }, edits: { ...edits, renamed } };
}

export function changeWording(state: State, keys: readonly Key[], change: (now: Wording) => Partial<Wording>): State {
  const terms = editedFigure(state)?.terms ?? [];
  const next = nextCheckpoint(state, (now) => {
    const chosen = [...terms, ...(now.settings.waiting ?? [])].filter(({ key }) => keys.includes(key));
    return reword(now, terms, new Map(chosen.map((term) => [term.key, change(term)])));
  });
  return commit(state, next);
}

/** A plain name keeps the old one's emphasis, and runs bring their own. A blank name is ignored. */
export function rename(state: State, key: Key, name: string | readonly Run[]): State {
  const wording = namedBy(name);
  return wording.text === "" ? state : changeWording(state, [key], () => wording);
}

export function namedBy(name: string | readonly Run[]): Wording {
  if (typeof name === "string") return { text: name.trim() };
  const runs = trimRuns(name);
  return { text: plainText(runs), runs };
}

/** Deletes labels and waiting terms. */
export function deleteLabels(state: State, keys: Key[]): State {
  const placed = keys.filter((key) => termOf(state, key));
  const next = nextCheckpoint(state, ({ settings, edits }) => ({
    settings: {
      ...settings,
      ...(settings.waiting && { waiting: settings.waiting.filter(({ key }) => !keys.includes(key)) }),
    },
    edits: { ...edits, deleted: [...edits.deleted, ...placed] },
  }));
  return { ...commit(state, next), selection: selectionOf([]), hovered: [] };
}

/** `index` counts among `anchorsOf` the term. */
export function withAnchorAt(edits: Edits, { key, moreAnchors = [] }: Term, index: number, point: Point): Edits {
  if (index === 0) return { ...edits, moved: withEntry(edits.moved, { key, point }) };
  const points = [...moreAnchors.slice(0, index - 1), point, ...moreAnchors.slice(index)];
  return { ...edits, moreAnchors: withEntry(edits.moreAnchors, { key, points }) };
}

export function addAnchor(state: State, key: Key, point: Point): State {
  const term = termOf(state, key);
  return term ? change(state, (edits) => withAnchorAt(edits, term, anchorsOf(term).length, point)) : state;
}

/** The label has a leader from each of its anchors again. */
function withoutSpan(settings: Settings, key: Key): Settings {
  const { shown } = settings;
  return shown ? { ...settings, shown: shown.filter(({ label, as }) => label !== key || as !== "span") } : settings;
}

/** If the first anchor is deleted, the next takes its place. Deleting the last anchor deletes the label. */
function deleteAnchor(state: State, key: Key, index: number): State {
  const term = termOf(state, key);
  const [first, ...points] = term ? anchorsOf(term).filter((_, at) => at !== index) : [];
  if (!first) return deleteLabels(state, [key]);
  const next = nextCheckpoint(state, ({ settings, edits }) => ({
    settings: withoutSpan(settings, key),
    edits: {
      ...edits,
      moved: index === 0 ? withEntry(edits.moved, { key, point: first }) : edits.moved,
      moreAnchors: withEntry(edits.moreAnchors, { key, points }),
    },
  }));
  return { ...commit(state, next), selection: selectionOf([key]) };
}

/** Deletes the anchor that is singled out, or else the selected labels. */
export function deleteSelection(state: State): State {
  const { keys, anchor } = state.selection;
  return anchor === undefined ? deleteLabels(state, keys) : deleteAnchor(state, keys[0], anchor);
}
