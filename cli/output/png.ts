import { listed } from "../../src/explain/wording.js";
import { fitInto } from "../artwork/artwork.js";
import { forPainting, paintSvg } from "../artwork/paint.js";
import { InputError } from "../input-error.js";
import type { Labeled } from "../solve.js";
import { outlineText } from "./glyphs.js";
import { outputBox, type Paper, svgOf } from "./page.js";

/** Enough for an A4 page at 400 pixels to the inch. */
const MOST_PIXELS = 16e6;
const LONGEST_SIDE = 32_000;
/** Small text is sharp at twice its size. */
const USUAL_SCALE = 2;

export async function pngOf(
  labeled: Labeled,
  paper: Paper,
  asked: number | undefined,
  notices: string[],
): Promise<Buffer> {
  const { width, height } = outputBox(labeled, paper.fonts);
  const largest = Math.min(Math.sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / Math.max(width, height));
  const most = Math.floor(largest * 1000) / 1000 || largest;
  if (asked !== undefined && asked > most) {
    throw new InputError(
      `--scale can be at most ${most} here, since a PNG has at most ${MOST_PIXELS / 1e6} million pixels.`,
    );
  }
  const scale = asked ?? [USUAL_SCALE, 1].find((each) => each <= most) ?? most;
  if (scale < 1 && asked === undefined)
    notices.push(`The PNG is scaled by ${scale}, to keep within its limit of pixels.`);
  const unpainted = paper.artwork?.unpainted ?? [];
  if (unpainted.length > 0) notices.push(`The PNG cannot show the artwork's ${listed(unpainted)}. An SVG can.`);

  const { canvas } = labeled;
  const artwork = paper.artwork && (await forPainting(paper.artwork, scale * fitInto(canvas, paper.artwork).scale));
  const svg = svgOf(labeled, { ...paper, artwork }, { scale, outline: (text) => outlineText(text, paper.fonts) });
  // The density lets a word processor place it at the size of the SVG.
  return paintSvg(svg, (picture) => picture.withDensity(96 * scale).png());
}
