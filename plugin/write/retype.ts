// Gives a label the font, size and colour of the settings, and gives it its own back.
import type { Term } from "../../figure/model/figure.js";
import type { ChosenType, Typography } from "../../figure/model/settings.js";
import { TYPE_FIELDS } from "../../figure/model/type.js";
import { fontWeight, isItalic } from "../../figure/text/measure.js";
import { tidy } from "../canvas/geometry.js";
import { inTime } from "../canvas/look-up.js";
import { colorOf, solid } from "../canvas/paint.js";
import { fontsOf } from "../canvas/text.js";
import { nameTypography } from "../read/label-wording.js";
import type { LiveTerm } from "../read/live-term.js";
import type { Retyped, StoredLabel, StoredText } from "../record/schema.js";
import { quote, Refusal } from "../wording.js";
import { fontFor, isEditable, type LoadedFonts } from "./fonts.js";
import { ifAllowed, setFont, storeText } from "./remake.js";

type Original = NonNullable<Retyped["face"]>;
type Run = StoredText["runs"][0];

/** Font and size are given back together, since a text style holds both. */
const ASPECTS = { face: ["family", "size"], ink: ["color"] } as const;

/** Each run keeps its weight and slant, its size in proportion, and a colour that sets it apart from the rest. */
function setType(text: TextNode, { family, size, color }: ChosenType, now: Typography, fonts: LoadedFonts): void {
  const runs = text.getStyledTextSegments(["fontName", "fontSize", "lineHeight", "fills"]);
  for (const { start, end, fontName, fills } of runs) {
    if (family !== undefined && family !== now.family && fontName.family === now.family) {
      text.setRangeFontName(start, end, fontFor({ family, style: fontName.style }, fonts));
    }
    if (color !== undefined && color !== now.color && (colorOf(fills) ?? now.color) === now.color) {
      text.setRangeFills(start, end, solid(color));
    }
  }
  if (size === undefined || size === now.size) return;
  const scaled = (length: number): number => Math.max(1, tidy((length * size) / now.size));
  for (const { start, end, fontSize, lineHeight } of runs) {
    text.setRangeFontSize(start, end, scaled(fontSize));
    if (lineHeight.unit === "PIXELS")
      text.setRangeLineHeight(start, end, { ...lineHeight, value: scaled(lineHeight.value) });
  }
}

function emphasisOf({ style }: FontName): string {
  return `${fontWeight(style) >= 600} ${isItalic(style)}`;
}

async function restoreFace(text: TextNode, start: number, run: Run, fonts: LoadedFonts): Promise<void> {
  const { end, fontName, fontSize, lineHeight, textStyleId } = run;
  const pieces = text.getStyledTextSegments(["fontName"]).filter((piece) => piece.start < end && piece.end > start);
  if (textStyleId !== "") await inTime(() => text.setRangeTextStyleIdAsync(start, end, textStyleId));
  for (const piece of pieces) {
    // Words that were made bold or italic in the meantime stay so.
    const font =
      emphasisOf(piece.fontName) === emphasisOf(fontName)
        ? fontName
        : { family: fontName.family, style: piece.fontName.style };
    setFont(text, Math.max(start, piece.start), Math.min(end, piece.end), font, fonts);
  }
  // Setting what the style has already set would detach it.
  if (text.getRangeFontSize(start, end) !== fontSize) text.setRangeFontSize(start, end, fontSize);
  if (JSON.stringify(text.getRangeLineHeight(start, end)) !== JSON.stringify(lineHeight))
    text.setRangeLineHeight(start, end, lineHeight);
}

async function restoreInk(text: TextNode, start: number, { end, fills, fillStyleId }: Run): Promise<void> {
  ifAllowed(() => text.setRangeFills(start, end, fills));
  if (fillStyleId !== "") await inTime(() => text.setRangeFillStyleIdAsync(start, end, fillStyleId));
}

/**
 * Takes a text from what `before` chose to what `next` does. Returns what the record needs to take that back.
 * `typography` is what the text is to have. `hasOwnType` is false for one that was made in that type.
 */
export async function retype(
  text: SceneNode,
  before: Retyped | undefined,
  { typography, retyped: next }: Pick<Term["label"], "typography" | "retyped">,
  fonts: LoadedFonts,
  past: StoredLabel | null,
  hasOwnType = true,
): Promise<Retyped | undefined> {
  if (text.type !== "TEXT") return next;
  const kept: Pick<Retyped, "face" | "ink"> = {};
  for (const aspect of ["face", "ink"] as const) {
    const fields: readonly (keyof ChosenType)[] = ASPECTS[aspect];
    const chooses = (choice?: Pick<Retyped, "chosen">): boolean =>
      fields.some((field) => choice?.chosen[field] !== undefined);
    const original: Original | undefined = chooses(before)
      ? before?.[aspect]
      : hasOwnType && chooses(next)
        ? { words: text.characters, runs: storeText(text, null).runs }
        : undefined;
    if (original && chooses(next)) kept[aspect] = original;
    const changed = fields.filter((field) => before?.chosen[field] !== next?.chosen[field]);
    if (changed.length === 0 || (aspect === "face" && !isEditable(text, fonts))) continue;
    // The stored ranges fit only the words that they were taken from.
    if (original?.words === text.characters && changed.some((field) => next?.chosen[field] === undefined)) {
      for (const [at, run] of original.runs.entries()) {
        await (aspect === "face" ? restoreFace : restoreInk)(text, original.runs[at - 1]?.end ?? 0, run, fonts);
      }
    }
    setType(
      text,
      Object.fromEntries(fields.map((field) => [field, typography[field]])),
      nameTypography(text, past),
      fonts,
    );
  }
  return next && { ...next, ...kept };
}

/** Gives the user's text its own type back, but for what they have changed by hand since the last Apply. */
export async function restoreType(text: SceneNode, past: StoredLabel, fonts: LoadedFonts): Promise<void> {
  const { retyped } = past;
  if (text.type !== "TEXT" || retyped === undefined) return;
  const now = nameTypography(text, past);
  const ours = TYPE_FIELDS.filter((field) => retyped.chosen[field] === now[field]);
  const only = (type: ChosenType): ChosenType => Object.fromEntries(ours.map((field) => [field, type[field]]));
  await retype(text, { ...retyped, chosen: only(now) }, { typography: { ...now, ...only(retyped.own) } }, fonts, past);
}

/** The fonts that it takes to set a label in another family, or in its own again. */
export function fontsToRetype({ label, past }: Pick<LiveTerm, "label" | "past">, family?: string): FontName[] {
  const retyped = past?.retyped;
  const stored = [...(retyped?.face?.runs ?? []), ...(past?.text?.runs ?? [])].map(({ fontName }) => fontName);
  const families = [family, retyped?.own.family].flatMap((name) => name ?? []);
  if (families.length === 0) return [];
  const fonts = [...stored, ...(label ? fontsOf(label) : [])];
  return [...stored, ...families.flatMap((name) => fonts.map(({ style }) => ({ family: name, style })))];
}

/** Refuses a font that would have to be set and cannot be, before anything is written. */
export function checkFamily(wanted: readonly Typography[], fonts: LoadedFonts): void {
  const missing = wanted.find((font) => fontFor(font, fonts).family !== font.family);
  if (missing === undefined) return;
  throw new Refusal(
    `The font ${quote([missing.family])} is not available, so nothing was changed. Choose another in Style.`,
  );
}
