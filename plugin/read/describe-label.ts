import { sizeOf } from "../canvas/geometry.js";
import { inkOn } from "../canvas/paint.js";
import { autoLineHeight, DEFAULT_FONT, textsOf, typographyOf, wordsOf } from "../canvas/text.js";
import type { Item, Size, Typography } from "../../figure/model/figure.js";
import type { Sizing } from "../record/schema.js";
import type { Color } from "../../figure/model/settings.js";
import type { Member } from "./member.js";

/** How the text was sized before we wrapped it. Null if it is not wrapped, or the user has sized it since. */
export function wrappedFrom({ label, past }: Member): Sizing | null {
  return label?.type === "TEXT" && label.textAutoResize === "HEIGHT" ? (past?.unwrapped ?? null) : null;
}

/** The room that a label takes. Words can spill out of a fixed box. */
function roomOf(label: SceneNode): Size {
  const fixed = label.type === "TEXT" && label.textAutoResize === "NONE" && label.absoluteTransform[0][1] === 0;
  const ink = fixed ? (label.absoluteRenderBounds?.height ?? 0) : 0;
  return sizeOf({ width: label.width, height: ink > label.height ? Math.ceil(ink) : label.height });
}

/** A label that is as Apply left it reports the size that it had then, so that it is laid out as it was then. */
function sizeOfLabel(member: Member, words: string, typography: Typography): Size | null {
  const { label, past } = member;
  if (label === null || wordsOf(label) !== words) return null;
  const { width, height } = sizeOf(label);
  const sameBox = past?.drawn?.width === width && past.drawn.height === height;
  if (sameBox && past.words === words && past.typography.size === typography.size) return past.planned;
  return wrappedFrom(member) === null ? roomOf(label) : null;
}

/** A text's typography in a font that new text can be set in. */
function borrow(text: TextNode): Typography {
  return { ...typographyOf(text), ...(text.hasMissingFont ? DEFAULT_FONT : {}) };
}

/** For labels made from names: like the figure's other labels, or else in proportion to the figure. */
export function usualTypography(members: readonly Member[], { width, height }: Size): Typography {
  const text = members.find(({ label }) => label?.type === "TEXT")?.label;
  if (text?.type === "TEXT") return borrow(text);
  const size = Math.max(11, Math.round(Math.max(width, height) / 64));
  return { ...DEFAULT_FONT, size, lineHeight: autoLineHeight(size), color: "#000000" };
}

export function describeLabel(member: Member, words: string, usual: Typography, background: Color): Item["label"] {
  const { label, made, source, past } = member;
  if (label === null) {
    const [model] = source === null ? [] : textsOf(source);
    const wanted = past?.typography ?? (model === undefined ? usual : borrow(model));
    const typography = { ...wanted, color: inkOn(background, wanted.color) };
    return { kind: "made", layer: null, size: null, typography, editable: true };
  }
  const [text] = textsOf(label);
  const typography = text === undefined ? usual : typographyOf(text);
  return {
    kind: made ? "made" : label.type === "TEXT" ? "text" : "object",
    layer: { id: label.id, name: label.name },
    size: sizeOfLabel(member, words, typography),
    typography,
    editable: label.type === "TEXT" && !label.hasMissingFont,
  };
}
