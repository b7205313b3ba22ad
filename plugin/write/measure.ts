// The panel can only estimate the size of text that is yet to be made or wrapped. Figma sets it here on scratch
// layers, so that a wrong estimate is found before any layer of the user's is touched, and needs no undo.
import { sizeOf } from "../canvas/geometry.js";
import type { Drawing } from "../../figure/model/drawing.js";
import type { Size } from "../../figure/model/figure.js";
import type { Key } from "../../figure/model/settings.js";
import { lookUp, type Subject } from "./draw.js";
import { isEditable } from "./fonts.js";
import { drawLabel, drawNote } from "./lettering.js";
import type { DrawContext, Piece } from "./piece.js";

/** Figma rounds the size of text up, and so may differ by this much from an estimate that is right. */
const ROUNDING = 1.01;

function scrap({ node }: Piece): Size {
  const size = sizeOf(node);
  node.remove();
  return size;
}

/** If Figma sets any text larger than its box, the sizes of all the text that the panel had to estimate. */
export function overflow(
  context: DrawContext,
  drawing: Drawing,
  subjects: ReadonlyMap<Key, Subject>,
): [string, Size][] {
  const scratch = { ...context, parts: new Map() };
  const labels = drawing.labels.flatMap((mark) => {
    const { member, item } = lookUp(subjects, mark.key);
    if (!mark.wrapped && item.label.size !== null) return [];
    const { label } = member;
    const size =
      label === null || isEditable(label, context.fonts)
        ? scrap(drawLabel(scratch, { ...member, label: label?.clone() ?? null }, item, mark))
        : sizeOf(label);
    return [{ id: mark.key, box: mark.box, size }];
  });
  const notes = drawing.notes.map((note) => ({ id: note.id, box: note.box, size: scrap(drawNote(scratch, note)) }));
  const estimated = [...labels, ...notes];
  const spills = estimated.some(
    ({ box, size }) => Math.max(size.width - box.width, size.height - box.height) > ROUNDING,
  );
  return spills ? estimated.map(({ id, size }) => [id, size]) : [];
}
