import type { Point } from "../../src/problem/types.js";
import { carry, compose, cornersOf } from "../../figure/matrix.js";
import type { Space } from "../canvas/space.js";
import { type Drawing, isLabel, isLeader, isPath, isText, type TextMark } from "../../figure/model/drawing.js";
import { hullOf } from "../../figure/model/paths.js";
import type { Term } from "../../figure/model/figure.js";
import type { ToMain } from "../messages.js";
import { anchorLayer, type LiveTerm } from "../read/live-term.js";
import type { Key } from "../../figure/model/settings.js";
import { Refusal } from "../wording.js";
import { writeConnector } from "./connector.js";
import { writeLabel, writeNote, type LabelPiece } from "./lettering.js";
import { writePath } from "./lines.js";
import type { DrawContext, Piece } from "./piece.js";
import { place } from "./place.js";
import { addRelief } from "./relief.js";

/** A term with what the panel was told of it. */
export interface Subject {
  liveTerm: LiveTerm;
  term: Term;
  /** Whether the label joins the others in their group, or stays in the layer that it is in. */
  filed: boolean;
  /** Whether a made label repeats its source or anchor, as that stood before any writing. */
  follows: boolean;
}

export type Subjects = ReadonlyMap<Key, Subject>;

interface Lettered {
  labels: Map<Key, LabelPiece>;
  /** By note id. */
  notes: Map<string, Piece>;
}

export function lookUp<Value>(values: ReadonlyMap<Key | null, Value>, key: Key): Value {
  const value = values.get(key);
  if (value === undefined) throw new Refusal("The layout is not of this figure.");
  return value;
}

/** The texts that are ours, and not a term's own words. */
export function notesOf(drawing: Drawing): TextMark[] {
  return drawing.filter(isText).filter((text) => !isLabel(text));
}

export async function writeText(context: DrawContext, drawing: Drawing, subjects: Subjects): Promise<Lettered> {
  const labels = new Map<Key, LabelPiece>();
  for (const mark of drawing.filter(isLabel)) {
    const { liveTerm, term, filed } = lookUp(subjects, mark.owner);
    labels.set(mark.owner, {
      ...(await writeLabel(context, liveTerm, term, mark)),
      ...(filed ? {} : { folder: null }),
    });
  }
  return { labels, notes: new Map(notesOf(drawing).map((note) => [note.id, writeNote(context, note)])) };
}

/** Makes the texts read on the picture. Returns the words of the user's own that were given an edge for that. */
export function relieveText(drawing: Drawing, subjects: Subjects, { labels, notes }: Lettered): string[] {
  return drawing.filter(isText).flatMap((mark) => {
    const piece = lookUp<Piece>(isLabel(mark) ? labels : notes, mark.id);
    const term = isLabel(mark) ? lookUp(subjects, mark.owner).term : undefined;
    const relief = addRelief(piece.node, mark, (term?.label ?? mark).typography.color);
    if (Object.keys(relief).length > 0) piece.style = { ...piece.style, ...relief };
    return term?.label.kind === "text" && "strokes" in relief ? [term.text] : [];
  });
}

export async function writeLines(
  context: DrawContext,
  { drawing, settings }: ToMain["apply"],
  subjects: Subjects,
  text: Lettered,
): Promise<Piece[]> {
  // A connector holds on to its term's callout: to the shape if there is one, and else to the text.
  const ends = new Map<Key | null, Piece>();
  for (const mark of drawing.filter(isText)) {
    if (mark.isCallout) ends.set(mark.owner, lookUp<Piece>(isLabel(mark) ? text.labels : text.notes, mark.id));
  }
  const pieces: Piece[] = [];
  for (const mark of drawing.filter(isPath).filter((path) => !isLeader(path))) {
    const written = await writePath(context, mark);
    if (mark.isCallout) ends.set(mark.owner, written[0]);
    pieces.push(...written);
  }
  const routed = new Set(settings.pins.filter(({ route }) => route !== undefined).map(({ label }) => label));
  for (const mark of drawing.filter(isLeader)) {
    const { owner, branch } = mark;
    // A connector can take the shape of neither a bracket nor our curves.
    if (settings.style.connectors && figma.editorType === "figjam" && !mark.isSpan && !mark.curves) {
      const anchor = branch === undefined ? anchorLayer(lookUp(subjects, owner).liveTerm) : null;
      pieces.push(...(await writeConnector(context, mark, [anchor, lookUp(ends, owner).node])));
    } else {
      pieces.push(...(await writePath(context, mark, branch === undefined && routed.has(owner))));
    }
  }
  return pieces;
}

export function placePieces(pieces: readonly Piece[], { toPage }: Space): void {
  for (const { node, at } of pieces) if (at !== null) place(node, compose(toPage, at));
  for (const { attach } of pieces) attach?.();
}

/** The points of the page that a drawing reaches to. */
export function pointsReached(drawing: Drawing, { toPage }: Space): Point[] {
  return drawing.flatMap((mark) =>
    mark.kind === "text" ? cornersOf(mark.box, toPage) : hullOf(mark).map((point) => carry(toPage, point)),
  );
}
