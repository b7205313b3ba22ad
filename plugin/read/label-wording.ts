// What a label on the canvas says, with its emphasis and its detail. The canvas is the truth, so hand edits are kept.
import type { Term, Typography } from "../../figure/model/figure.js";
import { nameRuns, type Wording, wordingOf } from "../../figure/model/wording.js";
import { isItalic } from "../../figure/text/measure.js";
import { isSameRuns, plainText, type Run } from "../../figure/text/runs.js";
import { fromUnicode, inUnicode } from "../../figure/text/scripts.js";
import { detailTypography, emphasised, isBold } from "../../figure/text/spans.js";
import {
  captionOf,
  secondTextOf,
  type Segment,
  segmentsIn,
  textsOf,
  typographyOf,
  typographyOfLongest,
  wordsOf,
} from "../canvas/text.js";
import type { StoredLabel } from "../record/schema.js";

type Past = Pick<StoredLabel, "wording" | "detailStyle"> | null;

export interface Passage {
  runs: Run[];
  /** The type that the runs add their emphasis to. */
  typography: Typography;
}

/** A text's characters from `start` to `end`. A style that all of them have is no emphasis, unless it was in `before`. */
export function readPassage(
  text: TextNode,
  before: readonly Run[] = [],
  start = 0,
  end = text.characters.length,
): Passage {
  const { characters } = text;
  const segments = segmentsIn(text, start, end);
  const wordsIn = (segment: Segment): string => characters.slice(segment.start, segment.end);
  const inked = segments.filter((segment) => wordsIn(segment).trim() !== "");
  const styles = (inked.length > 0 ? inked : segments).map(({ fontName }) => fontName.style);
  const isAllBold = styles.every(isBold) && !before.some(({ bold }) => bold);
  const isAllItalic = styles.every(isItalic) && !before.some(({ italic }) => italic);
  const emphasisOf = (style: string): { bold: boolean; italic: boolean } => ({
    bold: !isAllBold && isBold(style),
    italic: !isAllItalic && isItalic(style),
  });
  const plain = inked.filter(({ fontName }) => !Object.values(emphasisOf(fontName.style)).includes(true));
  const usual = typographyOfLongest(plain.length > 0 ? plain : segments);
  const { bold, italic } = emphasisOf(usual.style);
  const style =
    bold || italic
      ? emphasised(usual.style, { ...(bold && { bold: false }), ...(italic && { italic: false }) })
      : usual.style;
  const runs = segments.map((segment) => ({ text: wordsIn(segment), ...emphasisOf(segment.fontName.style) }));
  return {
    runs: isSameRuns(runs, inUnicode(before)) ? [...before] : fromUnicode(runs, before),
    typography: { ...usual, style },
  };
}

/** The one text that holds a label's name. A user's object with several texts has none. */
export function nameTextOf(label: SceneNode, made: boolean): TextNode | undefined {
  const isSingle = made || label.type === "TEXT" || textsOf(label).filter(({ visible }) => visible).length === 1;
  return isSingle ? captionOf(label) : undefined;
}

/** The line break before the detail: that before the stored one if it is still there, or else that after the name's lines. */
function breakIn(characters: string, { text, detail }: Wording): number {
  const stored = `\n${plainText(inUnicode(detail ?? []))}`;
  if (characters.endsWith(stored)) return characters.length - stored.length;
  const lines = characters.split("\n");
  return lines.slice(0, Math.min(text.split("\n").length, lines.length - 1)).join("\n").length;
}

/** Only a label that was given a detail has one. Any other lines are part of the name. */
export function passagesOf(label: SceneNode, made: boolean, past: Past): { name?: Passage; detail?: Passage } {
  const [text, before] = [nameTextOf(label, made), past?.wording];
  if (text === undefined || text.characters === "") return {};
  const name = (end?: number): Passage => readPassage(text, before && nameRuns(before), 0, end);
  if (!before?.detail) return { name: name() };
  const second = made ? secondTextOf(label, plainText(before.detail)) : undefined;
  if (second) return { name: name(), ...(second.characters !== "" && { detail: readPassage(second, before.detail) }) };
  const end = breakIn(text.characters, before);
  if (end === 0 || text.characters.slice(end).trim() === "") return { name: name() };
  return { name: name(end), detail: readPassage(text, before.detail, end + 1) };
}

/** The type of a text's name, without its emphasis. */
export function nameTypography(text: TextNode, past: Past): Typography {
  return passagesOf(text, false, past).name?.typography ?? typographyOf(text);
}

export function wordingOfLabel(label: SceneNode, made: boolean, past: Past): Wording {
  const { name, detail } = passagesOf(label, made, past);
  const text = name ? plainText(name.runs) : wordsOf((made && captionOf(label)) || label);
  return wordingOf({ ...past?.wording, text, runs: name?.runs, detail: detail?.runs });
}

/** How a detail's type departs from the one that Apply would give it. */
export function describeDetail(name: Passage, detail: Passage, past: Past): Term["label"]["detail"] {
  const under = past?.detailStyle ?? {};
  const given: Record<string, unknown> = { ...detailTypography(name.typography, under) };
  return {
    under,
    own: Object.fromEntries(Object.entries(detail.typography).filter(([field, value]) => given[field] !== value)),
  };
}
