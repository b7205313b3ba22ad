import type { Point } from "../../src/problem/types.js";
import { carry, compose, cornersOf, translation } from "../canvas/geometry.js";
import type { Space } from "../canvas/space.js";
import type { Drawing } from "../../figure/model/drawing.js";
import type { Item } from "../../figure/model/figure.js";
import { anchorLayer, type Member } from "../read/member.js";
import type { Key } from "../../figure/model/settings.js";
import { Refusal } from "../wording.js";
import { drawConnector } from "./connector.js";
import { drawLabel, drawNote, type LabelPiece } from "./lettering.js";
import { drawBrackets, drawLeader } from "./lines.js";
import type { DrawContext, Piece } from "./piece.js";
import { place } from "./place.js";

/** A member with what the panel was told of it. */
export interface Subject {
  member: Member;
  item: Item;
  /** Whether the label joins the others in their group, or stays in the layer that it is in. */
  filed: boolean;
  /** Whether a made label repeats its source or anchor, as that stood before any writing. */
  follows: boolean;
}

interface Lettered {
  labels: Map<Key, LabelPiece>;
  /** By note id. */
  notes: Map<string, Piece>;
}

export function lookUp<Value>(values: ReadonlyMap<Key, Value>, key: Key): Value {
  const value = values.get(key);
  if (value === undefined) throw new Refusal("The layout is not of this figure.");
  return value;
}

export function drawText(context: DrawContext, drawing: Drawing, subjects: ReadonlyMap<Key, Subject>): Lettered {
  const labels = drawing.labels.map((mark): [Key, LabelPiece] => {
    const { member, item, filed } = lookUp(subjects, mark.key);
    return [mark.key, { ...drawLabel(context, member, item, mark), ...(filed ? {} : { folder: null }) }];
  });
  return { labels: new Map(labels), notes: new Map(drawing.notes.map((note) => [note.id, drawNote(context, note)])) };
}

export async function drawLines(
  context: DrawContext,
  drawing: Drawing,
  subjects: ReadonlyMap<Key, Subject>,
  attachTo: Lettered | null,
): Promise<Piece[]> {
  const numbers = new Map(drawing.notes.filter(({ role }) => role === "number").map(({ key, id }) => [key, id]));
  const pieces: Piece[] = [];
  for (const mark of drawing.leaders) {
    const { member, item } = lookUp(subjects, mark.key);
    const name = item.text.replace(/\s+/g, " ").trim();
    if (attachTo === null) {
      pieces.push(...(await drawLeader(context, mark, name)));
    } else {
      const end = attachTo.notes.get(numbers.get(mark.key) ?? "") ?? lookUp(attachTo.labels, mark.key);
      pieces.push(...drawConnector(context, mark, name, [anchorLayer(member), end.node]));
    }
  }
  return [...pieces, ...(await drawBrackets(context, drawing.brackets))];
}

export function placePieces(pieces: readonly Piece[], { toPage }: Space): void {
  for (const { node, at } of pieces) if (at !== null) place(node, compose(toPage, translation(...at)));
}

/** The points of the page that a drawing reaches to. */
export function reachOf({ labels, notes, leaders, brackets }: Drawing, { toPage }: Space): Point[] {
  return [
    ...[...labels, ...notes].flatMap(({ box }) => cornersOf(box, toPage)),
    ...[...leaders, ...brackets].flatMap(({ points }) => points.map((point) => carry(toPage, point))),
  ];
}
