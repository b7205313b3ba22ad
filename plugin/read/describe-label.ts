import type { Size } from "../../figure/geometry.js";
import { sizeOf } from "../canvas/geometry.js";
import { inkOn } from "../canvas/paint.js";
import { autoLineHeight, captionOf, DEFAULT_FONT, textsOf } from "../canvas/text.js";
import type { Term, Typography } from "../../figure/model/figure.js";
import { colorBeforeRelief } from "../record/restyled.js";
import type { Sizing } from "../record/schema.js";
import type { Color } from "../../figure/model/settings.js";
import { describeDetail, nameTypography, passagesOf, wordingOfLabel } from "./label-wording.js";
import { type LiveTerm, oldTexts } from "./live-term.js";
import { hasOtherModel } from "./models.js";
import type { LiveFigure } from "./live-figure.js";

/** How the text was sized before we wrapped it. Null if it is not wrapped, or the user has sized it since. */
export function wrappedFrom({ label, past }: LiveTerm): Sizing | null {
  return label?.type === "TEXT" && label.textAutoResize === "HEIGHT" ? (past?.unwrapped ?? null) : null;
}

/** The room that a label takes. Words can spill out of a fixed box. */
function roomOf(label: SceneNode): Size {
  const fixed = label.type === "TEXT" && label.textAutoResize === "NONE" && label.absoluteTransform[0][1] === 0;
  const ink = fixed ? (label.absoluteRenderBounds?.height ?? 0) : 0;
  return sizeOf({ width: label.width, height: ink > label.height ? Math.ceil(ink) : label.height });
}

/** A label unchanged since Apply reports the size that was planned then, so that it gets the same layout again. */
function sizeOfLabel(liveTerm: LiveTerm, words: string, typography: Typography): Size | null {
  const { label, made, past } = liveTerm;
  if (label === null || wordingOfLabel(label, made, past).text !== words) return null;
  if (label.type !== "TEXT") return sizeOf(label);
  const { width, height } = sizeOf(label);
  const sameBox = past?.drawn?.width === width && past.drawn.height === height;
  if (sameBox && past.words === words && past.typography.size === typography.size) return past.planned;
  return wrappedFrom(liveTerm) === null ? roomOf(label) : null;
}

/** That of the name, without its emphasis, and with the colour that the text has on paper. */
function ownTypography(text: TextNode, past: LiveTerm["past"]): Typography {
  const typography = nameTypography(text, past);
  return { ...typography, color: colorBeforeRelief(text) ?? typography.color };
}

/** A text's typography in a font that new text can be set in. */
function borrow(text: TextNode, past: LiveTerm["past"] = null): Typography {
  return { ...ownTypography(text, past), ...(text.hasMissingFont ? DEFAULT_FONT : {}) };
}

/** For new labels: like their model, or like the figure's other labels, or else in proportion to the figure. */
export function newLabelTypography({ liveTerms, space, models }: LiveFigure, background: Color): Typography {
  const model = models.label && captionOf(models.label.layer);
  if (model) return borrow(model);
  const { label: text, past } = liveTerms.find(({ label }) => label?.type === "TEXT") ?? {};
  if (past?.retyped) return legibleOn(background, past.retyped.own);
  const size = Math.max(11, Math.round(Math.max(space.width, space.height) / 64));
  const plain = { ...DEFAULT_FONT, size, lineHeight: autoLineHeight(size), color: "#000000" };
  return legibleOn(background, text?.type === "TEXT" ? borrow(text, past) : plain);
}

function legibleOn(background: Color, typography: Typography): Typography {
  return { ...typography, color: inkOn(background, typography.color) };
}

/** The figure-wide defaults for describing its labels. */
export interface Defaults extends Pick<LiveFigure, "models"> {
  usual: Typography;
  background: Color;
}

function describeUnmade(liveTerm: LiveTerm, { models, usual, background }: Defaults): Term["label"] {
  const { made, source, past } = liveTerm;
  const unmade = { layer: null, size: null, editable: true };
  if (!made && past !== null) return { ...unmade, kind: "text", size: past.planned, typography: past.typography };
  const [lender] = source === null ? oldTexts(liveTerm) : textsOf(source);
  const before = hasOtherModel(liveTerm, models) ? undefined : past?.typography;
  const typography = models.label ? usual : legibleOn(background, before ?? (lender ? borrow(lender) : usual));
  return { ...unmade, kind: "made", typography };
}

export function describeLabel(liveTerm: LiveTerm, words: string, defaults: Defaults): Term["label"] {
  const label = describeAsItIs(liveTerm, words, defaults);
  const isCopy = liveTerm.label === null && liveTerm.made && defaults.models.label !== null;
  const retyped = isCopy || hasOtherModel(liveTerm, defaults.models) ? undefined : liveTerm.past?.retyped;
  return retyped ? { ...label, retyped: { chosen: retyped.chosen, own: retyped.own } } : label;
}

function describeAsItIs(liveTerm: LiveTerm, words: string, defaults: Defaults): Term["label"] {
  const { label, made, past } = liveTerm;
  if (label === null) return describeUnmade(liveTerm, defaults);
  const text = made ? captionOf(label) : textsOf(label)[0];
  const typography = text === undefined ? defaults.usual : ownTypography(text, past);
  const { name, detail } = past?.wording?.detail ? passagesOf(label, made, past) : {};
  const size = sizeOfLabel(liveTerm, words, typography);
  const isObject = label.type !== "TEXT" && size !== null;
  return {
    kind: isObject ? "object" : made ? "made" : "text",
    layer: { id: label.id, name: label.name },
    size,
    typography,
    editable: !isObject && text?.hasMissingFont === false,
    ...(name && detail && { detail: describeDetail(name, detail, past) }),
  };
}
