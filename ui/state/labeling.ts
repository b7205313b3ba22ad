// Adding, renaming and deleting labels and their anchors.
import { centre } from "../../figure/geometry.js";
import type { Edits } from "../../figure/model/edits.js";
import type { Item } from "../../figure/model/figure.js";
import type { Key, Settings } from "../../figure/model/settings.js";
import type { Point } from "../../src/problem/types.js";
import { withEntry } from "./edit-list.js";
import { commit, nextCheckpoint } from "./editing.js";
import { selectionOf } from "./selection.js";
import { editedFigure, type State, storedFigure } from "./state.js";

/** A key stays with its label for good, so it must differ from any that a collaborator makes. */
export function newKey(): Key {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");
}

export function itemOf(state: State, key: Key | undefined): Item | undefined {
  return editedFigure(state)?.items.find((item) => item.key === key);
}

/** The first anchor, and then the further ones. */
export function anchorsOf({ anchor, moreAnchors = [] }: Item): Point[] {
  return [centre(anchor.box), ...moreAnchors];
}

function change(state: State, edit: (edits: Edits) => Partial<Edits>): State {
  return commit(
    state,
    nextCheckpoint(state, ({ edits }) => ({ edits: { ...edits, ...edit(edits) } })),
  );
}

/** On a bare picture nothing has been approved, so each new label has the look and the layout chosen again. */
export function addLabel(state: State, key: Key, text: string, point: Point): State {
  if (text.trim() === "") return state;
  const added = { key, text: text.trim(), point };
  const next = nextCheckpoint(state, ({ edits }) => ({ edits: { ...edits, added: withEntry(edits.added, added) } }));
  const isBare = storedFigure(state)?.items.length === 0 && next.settings.pins.length === 0;
  if (!isBare) return commit(state, next);
  return { ...commit(state, { ...next, previous: undefined }), look: state.look === "settled" ? "settled" : "awaited" };
}

/** Text whose font is missing cannot be written to. */
function isRenamable({ label }: Item): boolean {
  return label.editable || label.kind === "object";
}

export function canRename(state: State, key: Key): boolean {
  const item = itemOf(state, key);
  return !item || isRenamable(item);
}

/** Gives labels and waiting terms new words. A blank name is no name, so the old one stays. */
export function reword(
  { settings, edits }: { settings: Settings; edits: Edits },
  items: Item[],
  wording: ReadonlyMap<Key, string>,
): { settings: Settings; edits: Edits } {
  const textOf = ({ key, text }: { key: Key; text: string }): string => wording.get(key)?.trim() || text;
  const waiting = settings.waiting?.map((term) => ({ ...term, text: textOf(term) }));
  const renamed = items
    .filter((item) => isRenamable(item) && textOf(item) !== item.text)
    .reduce((entries, item) => withEntry(entries, { key: item.key, text: textOf(item) }), edits.renamed);
  return { settings: { ...settings, ...(waiting && { waiting }) }, edits: { ...edits, renamed } };
}

export function rename(state: State, key: Key, text: string): State {
  const items = editedFigure(state)?.items ?? [];
  return commit(
    state,
    nextCheckpoint(state, (now) => reword(now, items, new Map([[key, text]]))),
  );
}

/** Deletes labels and waiting terms. */
export function deleteLabels(state: State, keys: Key[]): State {
  const placed = keys.filter((key) => itemOf(state, key));
  const next = nextCheckpoint(state, ({ settings, edits }) => ({
    settings: {
      ...settings,
      ...(settings.waiting && { waiting: settings.waiting.filter(({ key }) => !keys.includes(key)) }),
    },
    edits: { ...edits, deleted: [...edits.deleted, ...placed] },
  }));
  return { ...commit(state, next), selection: selectionOf([]), hovered: [] };
}

/** `index` counts among `anchorsOf` the item. */
export function withAnchorAt(edits: Edits, { key, moreAnchors = [] }: Item, index: number, point: Point): Edits {
  if (index === 0) return { ...edits, moved: withEntry(edits.moved, { key, point }) };
  const points = [...moreAnchors.slice(0, index - 1), point, ...moreAnchors.slice(index)];
  return { ...edits, moreAnchors: withEntry(edits.moreAnchors, { key, points }) };
}

export function addAnchor(state: State, key: Key, point: Point): State {
  const item = itemOf(state, key);
  return item ? change(state, (edits) => withAnchorAt(edits, item, anchorsOf(item).length, point)) : state;
}

/** The next anchor takes the place of a first one that is deleted. The label goes with its last. */
function deleteAnchor(state: State, key: Key, index: number): State {
  const item = itemOf(state, key);
  const [first, ...points] = item ? anchorsOf(item).filter((_, at) => at !== index) : [];
  if (!first) return deleteLabels(state, [key]);
  const next = change(state, (edits) => ({
    moved: index === 0 ? withEntry(edits.moved, { key, point: first }) : edits.moved,
    moreAnchors: withEntry(edits.moreAnchors, { key, points }),
  }));
  return { ...next, selection: selectionOf([key]) };
}

/** Deletes the anchor that is singled out, or else the selected labels. */
export function deleteSelection(state: State): State {
  const { keys, anchor } = state.selection;
  return anchor === undefined ? deleteLabels(state, keys) : deleteAnchor(state, keys[0], anchor);
}
