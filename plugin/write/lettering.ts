// Labels and notes: everything that Apply does to text.
import type { Box, Point } from "../../src/problem/types.js";
import { sizeOf } from "../canvas/geometry.js";
import { solid } from "../canvas/paint.js";
import type { Align, LabelMark, NoteMark } from "../../figure/model/drawing.js";
import type { Item, Typography } from "../../figure/model/figure.js";
import { wrappedFrom } from "../read/describe-label.js";
import type { Member } from "../read/member.js";
import type { Sizing } from "../record/schema.js";
import { partName } from "../record/tags.js";
import { fontFor, type Fonts, isEditable } from "./fonts.js";
import { restyle, type DrawContext, type Piece, reuse } from "./piece.js";

const ALIGNMENTS = { left: "LEFT", center: "CENTER", right: "RIGHT" } as const;
const SHARES = { left: 0, center: 0.5, right: 1 };
const NOTE_FOLDERS = { heading: "Headings", number: "Numbers", legend: "Legend" } as const;

/** Where a layer stands in a box that may be a little larger. */
function cornerIn(box: Box, align: Align, { width, height }: SceneNode): Point {
  return [box.x + (box.width - width) * SHARES[align], box.y + (box.height - height) / 2];
}

/** Sets our own text, which is as wide as its words. */
export function setType(text: TextNode, words: string, typography: Typography, fonts: Fonts): TextNode {
  text.fontName = fontFor(typography, fonts);
  text.fontSize = typography.size;
  text.lineHeight = { unit: "PIXELS", value: typography.lineHeight };
  text.textAutoResize = "WIDTH_AND_HEIGHT";
  text.characters = words;
  return text;
}

/** Resizing may reset the mode, so the mode comes second. */
export function setSizing(text: TextNode, { width, height, mode }: Sizing): void {
  text.resize(Math.max(width, 0.01), Math.max(height, 0.01));
  text.textAutoResize = mode;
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
function shape(text: TextNode, { box, align, wrapped }: LabelMark, unwrapped: Sizing | null): Sizing | null {
  const own = unwrapped ?? { ...sizeOf(text), mode: text.textAutoResize };
  if (wrapped) setSizing(text, { ...sizeOf(box), mode: "HEIGHT" });
  else if (unwrapped !== null) setSizing(text, unwrapped);
  // The leader ends at the middle of the box, so that is where the words of a fixed box must be.
  const fixed = text.textAutoResize === "NONE" || text.textAutoResize === "TRUNCATE";
  setAlignment(text, ALIGNMENTS[align], fixed ? "CENTER" : text.textAlignVertical);
  return wrapped ? own : null;
}

export interface LabelPiece extends Piece {
  unwrapped: Sizing | null;
}

export function drawLabel({ fonts }: DrawContext, member: Member, item: Item, mark: LabelMark): LabelPiece {
  const { typography } = item.label;
  const node =
    member.label ??
    Object.assign(setType(figma.createText(), item.text, typography, fonts), { fills: solid(typography.color) });
  let unwrapped = wrappedFrom(member);
  if (isEditable(node, fonts)) {
    if (node.characters !== item.text) node.characters = item.text;
    unwrapped = shape(node, mark, unwrapped);
  }
  const part = partName(member.made ? "label" : "text", member.key);
  return { part, node, folder: "Labels", at: cornerIn(mark.box, mark.align, node), unwrapped };
}

export function drawNote(context: DrawContext, { id, role, text, box, align, typography }: NoteMark): Piece {
  const part = partName("note", id);
  const node = reuse(context, part, "TEXT", () => figma.createText());
  setAlignment(setType(node, text, typography, context.fonts), ALIGNMENTS[align], "TOP");
  const style = restyle(node, { fills: solid(typography.color) });
  return { part, node, folder: NOTE_FOLDERS[role], at: cornerIn(box, align, node), style };
}
