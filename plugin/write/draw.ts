import type { Point } from "../../src/problem/types.js";
import { carry, compose, cornersOf } from "../../figure/matrix.js";
import type { Space } from "../canvas/space.js";
import type { Drawing } from "../../figure/model/drawing.js";
import type { Term } from "../../figure/model/figure.js";
import type { ToMain } from "../messages.js";
import { anchorLayer, type LiveTerm } from "../read/live-term.js";
import type { Key } from "../../figure/model/settings.js";
import { Refusal } from "../wording.js";
import { writeConnector } from "./connector.js";
import { writeLabel, writeNote, type LabelPiece } from "./lettering.js";
import { writeBalloon, writeBrackets, writeLeader } from "./lines.js";
import type { DrawContext, Piece } from "./piece.js";
import { place } from "./place.js";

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

export async function writeText(context: DrawContext, drawing: Drawing, subjects: Subjects): Promise<Lettered> {
  const labels = new Map<Key, LabelPiece>();
  for (const mark of drawing.labels) {
    const { liveTerm, term, filed } = lookUp(subjects, mark.key);
    labels.set(mark.key, { ...(await writeLabel(context, liveTerm, term, mark)), ...(filed ? {} : { folder: null }) });
  }
  return { labels, notes: new Map(drawing.notes.map((note) => [note.id, writeNote(context, note)])) };
}

export async function writeLines(
  context: DrawContext,
  { drawing, settings }: ToMain["apply"],
  subjects: Subjects,
  text: Lettered,
): Promise<Piece[]> {
  const nameOf = (key: Key): string => lookUp(subjects, key).term.text.replace(/\s+/g, " ").trim();
  const ends = new Map<Key | null, Piece>(text.labels);
  for (const { role, key, id } of drawing.notes) if (role === "number") ends.set(key, lookUp(text.notes, id));
  const pieces: Piece[] = [];
  for (const mark of drawing.balloons ?? []) {
    const balloon = await writeBalloon(context, mark, nameOf(mark.key));
    ends.set(mark.key, balloon);
    pieces.push(balloon);
  }
  const routed = new Set(settings.pins.filter(({ route }) => route !== undefined).map(({ label }) => label));
  for (const mark of drawing.leaders) {
    const { key, branch } = mark;
    if (settings.style.connectors && figma.editorType === "figjam") {
      const anchor = branch === undefined ? anchorLayer(lookUp(subjects, key).liveTerm) : null;
      pieces.push(...(await writeConnector(context, mark, nameOf(key), [anchor, lookUp(ends, key).node])));
    } else {
      pieces.push(...(await writeLeader(context, mark, nameOf(key), branch === undefined && routed.has(key))));
    }
  }
  return [...pieces, ...(await writeBrackets(context, drawing.brackets))];
}

export function placePieces(pieces: readonly Piece[], { toPage }: Space): void {
  for (const { node, at } of pieces) if (at !== null) place(node, compose(toPage, at));
  for (const { attach } of pieces) attach?.();
}

/** The points of the page that a drawing reaches to. */
export function pointsReached(
  { labels, notes, leaders, brackets, balloons = [] }: Drawing,
  { toPage }: Space,
): Point[] {
  return [
    ...[...labels, ...notes, ...balloons].flatMap(({ box }) => cornersOf(box, toPage)),
    ...[...leaders, ...brackets].flatMap(({ points }) => points.map((point) => carry(toPage, point))),
  ];
}
