// Labels and notes: everything that Apply does to text.
import type { Box } from "../../src/problem/types.js";
import { compose, rotation, translation } from "../../figure/matrix.js";
import { sizeOf } from "../canvas/geometry.js";
import { solid } from "../canvas/paint.js";
import { QUARTER } from "../canvas/space.js";
import { type LabelMark, ROLES, type TextMark } from "../../figure/model/drawing.js";
import type { Term } from "../../figure/model/figure.js";
import { wrappedFrom } from "../read/describe-label.js";
import type { LiveTerm } from "../read/live-term.js";
import { hasOtherModel } from "../read/models.js";
import { takenOver } from "../record/restyled.js";
import type { Retyped, Sizing } from "../record/schema.js";
import { partName, writeTag } from "../record/tags.js";
import { hasFonts, isEditable } from "./fonts.js";
import { type DrawContext, type Piece, restyle, reuse } from "./piece.js";
import { clearRelief } from "./relief.js";
import { makeText, remakeText, setSizing, setType } from "./remake.js";
import { retype } from "./retype.js";
import { setWords } from "./words.js";

const ALIGNMENTS = { left: "LEFT", center: "CENTER", right: "RIGHT" } as const;
const SHARES = { left: 0, center: 0.5, right: 1 };

type Placing = Pick<TextMark, "box" | "align" | "rotated">;

/** A mark's box as its text reads. */
export function readingBox({ box, rotated }: Placing): Box {
  return rotated ? { ...box, width: box.height, height: box.width } : box;
}

/** Where a layer stands in a mark's box, which may be a little larger. */
function placeIn(mark: Placing, node: SceneNode): Transform {
  const { x, y, width, height } = readingBox(mark);
  const corner = mark.rotated ? compose(translation(x, y + width), rotation(-QUARTER)) : translation(x, y);
  return compose(corner, translation((width - node.width) * SHARES[mark.align], (height - node.height) / 2));
}

export function setAlignment(
  text: TextNode,
  horizontal: TextNode["textAlignHorizontal"],
  vertical: TextNode["textAlignVertical"],
): void {
  if (text.textAlignHorizontal !== horizontal) text.textAlignHorizontal = horizontal;
  if (text.textAlignVertical !== vertical) text.textAlignVertical = vertical;
}

/** Wraps and aligns a text, and returns how it was sized before any wrapping. */
function shape(text: TextNode, mark: LabelMark, unwrapped: Sizing | null): Sizing | null {
  const { align, wrapped } = mark;
  const own = unwrapped ?? { ...sizeOf(text), mode: text.textAutoResize };
  if (wrapped) setSizing(text, { ...sizeOf(readingBox(mark)), mode: "HEIGHT" });
  else if (unwrapped !== null) setSizing(text, unwrapped);
  // The leader ends at the middle of the box, so that is where the words of a fixed box must be.
  const fixed = text.textAutoResize === "NONE" || text.textAutoResize === "TRUNCATE";
  setAlignment(text, ALIGNMENTS[align], fixed ? "CENTER" : text.textAlignVertical);
  return wrapped ? own : null;
}

/** A copy keeps the model's styles and variables. A text that is copied is as wide as its words. */
function copyOf(model: SceneNode): SceneNode {
  const copy = model.type === "COMPONENT" ? model.createInstance() : model.clone();
  if (copy.parent !== figma.currentPage) figma.currentPage.appendChild(copy);
  Object.assign(copy, { visible: true, locked: false });
  clearRelief(copy);
  writeTag(copy, null);
  return copy.type === "TEXT" ? Object.assign(copy, { autoRename: true, textAutoResize: "WIDTH_AND_HEIGHT" }) : copy;
}

async function makeLabel({ fonts, models }: DrawContext, liveTerm: LiveTerm, term: Term): Promise<SceneNode> {
  const { made, past } = liveTerm;
  const model = made ? models.label?.layer : undefined;
  if (model !== undefined && hasFonts(model, fonts)) return copyOf(model);
  const isUsers = past !== null && (!made || (past.text !== undefined && !hasOtherModel(liveTerm, models)));
  return isUsers ? remakeText(past, fonts) : makeText(term.text, term.label.typography, fonts);
}

export interface LabelPiece extends Piece {
  unwrapped: Sizing | null;
  turned?: boolean;
  unlisted?: boolean;
  /** Its words, if its font lacks a style that they need. */
  unstyled?: string;
  retyped?: Retyped;
}

export async function writeLabel(
  context: DrawContext,
  liveTerm: LiveTerm,
  term: Term,
  mark: LabelMark,
): Promise<LabelPiece> {
  const { fonts } = context;
  const { key, made } = liveTerm;
  const node = liveTerm.label ?? (await makeLabel(context, liveTerm, term));
  clearRelief(node);
  const isCopy = liveTerm.label === null && made && context.models.label !== null;
  const before = isCopy ? undefined : liveTerm.past?.retyped;
  const retyped = await retype(
    node,
    before,
    term.label,
    fonts,
    liveTerm.past,
    isCopy || !made || liveTerm.label !== null,
  );
  const isStyled = setWords(node, liveTerm, term, mark, fonts);
  const unwrapped = isEditable(node, fonts) ? shape(node, mark, wrappedFrom(liveTerm)) : wrappedFrom(liveTerm);
  if (mark.hidden || liveTerm.past?.unlisted) node.visible = !mark.hidden;
  return {
    part: partName(made ? "label" : "text", key),
    node,
    folder: ROLES[mark.inTable ? "legend" : mark.role].folder,
    unlisted: mark.hidden,
    at: placeIn(mark, node),
    unwrapped,
    turned: mark.rotated,
    ...(!isStyled && { unstyled: term.text }),
    retyped,
  };
}

/** A note is any text but a label. Words that the user has typed over it stay. */
export function writeNote(context: DrawContext, mark: TextMark): Piece {
  const { id, role, lines, align, typography } = mark;
  const text = lines.join("\n");
  const part = partName("note", id);
  const node = reuse(context, part, "TEXT", () => figma.createText());
  const taken = takenOver(node);
  // What was typed over a number is now the term's own, and comes back in the drawing.
  if (role === "number" || node.characters === text) delete taken.characters;
  clearRelief(node);
  if (!("characters" in taken)) setAlignment(setType(node, text, typography, context.fonts), ALIGNMENTS[align], "TOP");
  const style = restyle(node, { fills: solid(typography.color), characters: text }, taken);
  const typed = context.lostWords.get(part);
  if (typed !== undefined) node.characters = typed;
  return { part, node, folder: ROLES[role].folder, at: placeIn(mark, node), style };
}
