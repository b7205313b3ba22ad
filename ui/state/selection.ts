import type { Key } from "../../figure/model/settings.js";

export interface Selection {
  /** In the order in which they were picked. */
  keys: Key[];
  /** Where a shift-click's range starts. */
  origin: Key | null;
  /** The anchor of the one selected label that is singled out, counting from 0. */
  anchor?: number;
}

export type SelectMode = "only" | "toggle" | "range";

export function selectionOf(keys: Key[]): Selection {
  return { keys, origin: keys[0] ?? null };
}

export function selectMode(event: { shiftKey: boolean; metaKey: boolean; ctrlKey: boolean }): SelectMode {
  if (event.shiftKey) return "range";
  return event.metaKey || event.ctrlKey ? "toggle" : "only";
}

/** The selection after a click on `key`, one of `rows`. */
export function afterClick(selection: Selection, key: Key, mode: SelectMode, rows: Key[]): Selection {
  if (mode === "toggle") {
    const others = selection.keys.filter((other) => other !== key);
    return { keys: others.length < selection.keys.length ? others : [...others, key], origin: key };
  }
  const from = selection.origin === null ? -1 : rows.indexOf(selection.origin);
  if (mode === "only" || from < 0) return selectionOf([key]);
  const to = rows.indexOf(key);
  return selectionOf(from <= to ? rows.slice(from, to + 1) : rows.slice(to, from + 1).reverse());
}

/** The canvas knows no order of selection, so the keys that stay selected keep theirs. */
export function followCanvas(selection: Selection, keys: Key[]): Selection {
  const kept = selection.keys.filter((key) => keys.includes(key));
  if (kept.length === keys.length && kept.length === selection.keys.length) return selection;
  return selectionOf([...new Set([...kept, ...keys])]);
}
