// The styled ranges of a label: bold, italic, and the type of its detail. A range that is right already is not touched,
// so it keeps its text style and variables.
import type { LabelMark } from "../../figure/model/drawing.js";
import type { Typography } from "../../figure/model/figure.js";
import { nameRuns, type Wording } from "../../figure/model/wording.js";
import { isItalic } from "../../figure/text/measure.js";
import { plainText, type Run } from "../../figure/text/runs.js";
import { inUnicode } from "../../figure/text/scripts.js";
import { detailTypography, isBold, linesOf, styleWith } from "../../figure/text/spans.js";
import { colorOf, solid } from "../canvas/paint.js";
import { fontsOf, segmentsIn, typographyOfLongest } from "../canvas/text.js";
import { fontFor, loadedFont, type LoadedFonts } from "./fonts.js";

/** A name with its detail beneath it, as one text layer holds them. */
export function charactersOf(wording: Wording): string {
  return [nameRuns(wording), ...(wording.detail ? [wording.detail] : [])]
    .map((runs) => plainText(inUnicode(runs)))
    .join("\n");
}

/** The fonts that a label's ranges may be set in. `layer` is the label or its model, which may have fonts of its own. */
export function fontsToEmphasise(mark: LabelMark, layer: SceneNode | null | undefined): FontName[] {
  const own = [...linesOf(mark).map(({ typography }) => typography), ...(layer && mark.runs ? fontsOf(layer) : [])];
  const runs = [{}, ...(mark.runs ?? []).flat()];
  return own.flatMap(({ family, style }) => runs.map((run) => ({ family, style: styleWith(style, run) })));
}

/** Gives the runs, which begin at `start`, their emphasis on top of `style`. False if a font has no such style. */
export function emphasise(
  text: TextNode,
  start: number,
  runs: readonly Run[],
  style: string,
  fonts: LoadedFonts,
): boolean {
  let [at, isWhole] = [start, true];
  for (const run of runs) {
    const wanted = styleWith(style, run);
    const isRight = (font: FontName): boolean => [isBold, isItalic].every((is) => is(font.style) === is(wanted));
    for (const { fontName, start, end } of segmentsIn(text, at, (at += run.text.length))) {
      if (isRight(fontName)) continue;
      const font = loadedFont({ family: fontName.family, style: wanted }, fonts);
      if (font) text.setRangeFontName(start, end, font);
      if (wanted !== style && !(font && isRight(font))) isWhole = false;
    }
  }
  return isWhole;
}

/** Sets the detail, which runs from `start` to the end, in its type. Returns that type. */
export function setDetailType(
  text: TextNode,
  start: number,
  mark: LabelMark,
  runs: readonly Run[],
  fonts: LoadedFonts,
): Typography {
  const end = text.characters.length;
  const changes = mark.detail?.type ?? {};
  const [{ fills }] = segmentsIn(text, 0, start);
  const wanted = detailTypography({ ...mark.typography, color: colorOf(fills) ?? "#000000" }, changes);
  const present = typographyOfLongest(segmentsIn(text, start, end));
  const font = fontFor(wanted, fonts);
  const isSet = runs.some((run) => styleWith(font.style, run) === present.style) && present.family === font.family;
  if (!isSet) text.setRangeFontName(start, end, font);
  if (present.size !== wanted.size) text.setRangeFontSize(start, end, wanted.size);
  if (present.lineHeight !== wanted.lineHeight)
    text.setRangeLineHeight(start, end, { unit: "PIXELS", value: wanted.lineHeight });
  if (present.color !== wanted.color) text.setRangeFills(start, end, changes.color ? solid(wanted.color) : fills);
  return wanted;
}
