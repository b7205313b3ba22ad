// The panel can only estimate the size of text that is yet to be made or wrapped. Figma sets it here on scratch
// layers, so that a wrong estimate is found before any layer of the user's is touched, and needs no undo.
import type { Size } from "../../figure/geometry.js";
import { sizeOf } from "../canvas/geometry.js";
import { type Drawing, isLabel } from "../../figure/model/drawing.js";
import { lookUp, notesOf, type Subjects } from "./draw.js";
import { hasFonts } from "./fonts.js";
import { writeLabel, writeNote, readingBox } from "./lettering.js";
import type { DrawContext, Piece } from "./piece.js";
import { says } from "./words.js";

/** Figma rounds the size of text up, and so may differ by this much from an estimate that is right. */
const ROUNDING = 1.01;

function scrap({ node }: Piece): Size {
  const size = sizeOf(node);
  node.remove();
  return size;
}

/** If Figma sets any text larger than its box, the sizes of all the text that the panel had to estimate. */
export async function overflow(context: DrawContext, drawing: Drawing, subjects: Subjects): Promise<[string, Size][]> {
  const scratch = { ...context, parts: new Map(), lostWords: new Map() };
  const estimated = notesOf(drawing).map((note) => ({
    id: note.id,
    box: readingBox(note),
    size: scrap(writeNote(scratch, note)),
  }));
  for (const mark of drawing.filter(isLabel).filter(({ hidden }) => !hidden)) {
    const { liveTerm, term } = lookUp(subjects, mark.owner);
    const { label } = liveTerm;
    const isKnown = label !== null && term.label.size !== null && says(label, liveTerm, term);
    if (isKnown && !mark.wrapped && !mark.detail) continue;
    const size =
      label === null || hasFonts(label, context.fonts)
        ? scrap(await writeLabel(scratch, { ...liveTerm, label: label?.clone() ?? null }, term, mark))
        : sizeOf(label);
    estimated.push({ id: mark.id, box: readingBox(mark), size });
  }
  const spills = estimated.some(
    ({ box, size }) => Math.max(size.width - box.width, size.height - box.height) > ROUNDING,
  );
  return spills ? estimated.map(({ id, size }) => [id, size]) : [];
}
