// The user's text goes with our group when that is deleted, or stays behind when the figure is copied. So the record
// keeps enough to make it again.
import { sizeOf } from "../canvas/geometry.js";
import { inTime } from "../canvas/look-up.js";
import { finishOf, solid } from "../canvas/paint.js";
import type { Typography } from "../../figure/model/figure.js";
import type { Sizing, StoredLabel, StoredText } from "../record/schema.js";
import { charactersOf } from "./emphasis.js";
import { fontFor, isFont, type LoadedFonts } from "./fonts.js";

const STYLES = ["textStyleId", "fillStyleId"] as const;
const FIELDS = [
  "fontSize",
  "lineHeight",
  "letterSpacing",
  "textCase",
  "textDecoration",
  "fills",
  "hyperlink",
  "listOptions",
] as const;

/** Such as the white edge that keeps words legible on a picture. */
function outlineOf({ strokes, strokeWeight, strokeAlign }: TextNode): StoredText["finish"] {
  return strokes.length === 0 || typeof strokeWeight === "symbol" ? {} : { strokes, strokeWeight, strokeAlign };
}

/** `unwrapped` is how it was sized before we wrapped it. */
export function storeText(text: TextNode, unwrapped: Sizing | null): StoredText {
  return {
    name: text.autoRename ? null : text.name,
    sizing: unwrapped ?? { ...sizeOf(text), mode: text.textAutoResize },
    runs: text.getStyledTextSegments([...STYLES, "fontName", ...FIELDS]),
    finish: { ...finishOf(text), ...outlineOf(text) },
  };
}

export function fontsToRemake({ typography, text }: StoredLabel): FontName[] {
  return [typography, ...(text?.runs ?? []).map(({ fontName }) => fontName)];
}

/** Sets our own text, which is as wide as its words. */
export function setType(text: TextNode, words: string, typography: Typography, fonts: LoadedFonts): TextNode {
  text.fontName = fontFor(typography, fonts);
  text.fontSize = typography.size;
  text.lineHeight = { unit: "PIXELS", value: typography.lineHeight };
  text.textAutoResize = "WIDTH_AND_HEIGHT";
  text.characters = words;
  return text;
}

export function makeText(words: string, typography: Typography, fonts: LoadedFonts): TextNode {
  return Object.assign(setType(figma.createText(), words, typography, fonts), { fills: solid(typography.color) });
}

/** Resizing may reset the mode, so the mode comes second. */
export function setSizing(text: TextNode, { width, height, mode }: Sizing): void {
  text.resize(Math.max(width, 0.01), Math.max(height, 0.01));
  text.textAutoResize = mode;
}

/** A style or a variable may not have come along to this file. The words matter more, so a refusal is passed over. */
export function ifAllowed(write: () => unknown): void {
  try {
    write();
  } catch {
    return;
  }
}

/** The font may be static on this computer, and then refuses its axes. So they come second. */
export function setFont(text: TextNode, start: number, end: number, wanted: FontName, fonts: LoadedFonts): void {
  const best = fontFor(wanted, fonts);
  for (const font of isFont(wanted, best) ? [best, wanted] : [best]) {
    const present = text.getRangeFontName(start, end);
    if (typeof present === "symbol" || !isFont(present, font)) ifAllowed(() => text.setRangeFontName(start, end, font));
  }
}

async function styleRun(text: TextNode, start: number, run: StoredText["runs"][0], fonts: LoadedFonts): Promise<void> {
  const { end, textStyleId, fillStyleId } = run;
  if (textStyleId !== "") await inTime(() => text.setRangeTextStyleIdAsync(start, end, textStyleId));
  if (fillStyleId !== "") await inTime(() => text.setRangeFillStyleIdAsync(start, end, fillStyleId));
  setFont(text, start, end, run.fontName, fonts);
  for (const field of FIELDS) {
    const name = `Range${field[0].toUpperCase()}${field.slice(1)}`;
    const call = (verb: string, ...values: unknown[]): unknown =>
      (Reflect.get(text, verb + name) as (...values: unknown[]) => unknown).call(text, start, end, ...values);
    // Setting what a style has already set would detach it.
    if (run[field] === undefined || JSON.stringify(call("get")) === JSON.stringify(run[field])) continue;
    ifAllowed(() => call("set", run[field]));
  }
}

/** A label as the last Apply stored it. An object, or a text stored by version 1, comes back in one style. */
export async function remakeText(
  { words, wording, typography, text: stored }: StoredLabel,
  fonts: LoadedFonts,
): Promise<TextNode> {
  const text = makeText(wording ? charactersOf(wording) : words, typography, fonts);
  if (stored === undefined) return text;
  for (const [at, run] of stored.runs.entries()) await styleRun(text, stored.runs[at - 1]?.end ?? 0, run, fonts);
  if (stored.sizing.mode !== "WIDTH_AND_HEIGHT") setSizing(text, stored.sizing);
  ifAllowed(() => Object.assign(text, stored.finish));
  if (stored.name !== null) text.name = stored.name;
  return text;
}
