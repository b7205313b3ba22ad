// Words typed over a note are the user's, so they must outlive the group of labels.
import { typographyOf } from "../canvas/text.js";
import type { LiveFigure } from "../read/live-figure.js";
import type { FigureRecord, StoredLabel } from "../record/schema.js";
import { hasRole } from "../record/tags.js";
import type { DrawContext, Piece } from "./piece.js";
import { storeText } from "./remake.js";

/** What the record keeps of the notes that were typed over. Each one's home is where it stands, in page space. */
export function storeNotes(notes: readonly Piece[]): FigureRecord["notes"] {
  return notes.flatMap(({ part, node, folder, style }) => {
    if (node.type !== "TEXT" || folder === null || node.characters === style?.characters) return [];
    const label: StoredLabel = {
      made: true,
      follows: false,
      words: node.characters,
      typography: typographyOf(node),
      planned: null,
      drawn: null,
      unwrapped: null,
      text: storeText(node, null),
      home: { path: [], index: 0, transform: node.absoluteTransform, align: null },
    };
    return [{ part, folder, label }];
  });
}

export function lostWordsOf({ stored }: LiveFigure): DrawContext["lostWords"] {
  const notes = (stored?.texts ?? []).filter(({ key }) => hasRole(key, "note"));
  return new Map(notes.flatMap(({ key, past }) => (past === null ? [] : [[key, past.words]])));
}
