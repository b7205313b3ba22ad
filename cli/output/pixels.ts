import { listed } from "../../src/explain/wording.js";
import { fitInto, refuseUnpaintable } from "../artwork/artwork.js";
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

/** What journals ask of a picture. */
const PRINT_DPI = 300;

/** The scales to try, best first. A figure for print has at least the resolution of its artwork. */
function usualScales(format: "png" | "tiff", { fit }: Labeled, { artwork, unit, pixelsPerUnit = 1 }: Paper): number[] {
  const own = Math.max(PRINT_DPI, artwork?.pixelsPerInch ?? 0);
  const isFine = unit !== undefined && pixelsPerUnit * USUAL_SCALE <= 1;
  const forPrint = fit || format === "tiff" ? [(own * pixelsPerUnit) / 96] : isFine ? [1] : [];
  return [...forPrint, USUAL_SCALE, 1];
}

export async function pixelsOf(
  format: "png" | "tiff",
  labeled: Labeled,
  paper: Paper,
  notices: string[],
): Promise<Buffer> {
  const [name, { dpi, pixelsPerUnit = 1 }] = [format.toUpperCase(), paper];
  if (paper.artwork) refuseUnpaintable(paper.artwork, `writing a ${name}`);
  const dpiAt = (scale: number): number => (96 * scale) / pixelsPerUnit;
  const { width, height } = outputBox(labeled, paper.fonts);
  const largest = Math.min(Math.sqrt(MOST_PIXELS / (width * height)), LONGEST_SIDE / Math.max(width, height));
  const most = Math.floor(largest * 1000) / 1000 || largest;
  const asked = dpi === undefined ? paper.scale : dpi / dpiAt(1);
  if (asked !== undefined && asked > most) {
    const limit =
      dpi === undefined ? `--scale can be at most ${most}` : `--dpi can be at most ${Math.floor(dpiAt(most))}`;
    throw new InputError(`${limit} here, since a ${name} has at most ${MOST_PIXELS / 1e6} million pixels.`);
  }
  const usual = usualScales(format, labeled, paper);
  const scale = asked ?? usual.find((each) => each <= most) ?? most;
  if (asked === undefined && scale < 1)
    notices.push(`The ${name} is scaled by ${scale}, to keep within its limit of pixels.`);
  else if (asked === undefined && usual[0] !== USUAL_SCALE && scale < usual[0])
    notices.push(`The ${name} has ${Math.round(dpiAt(scale))} dpi, to keep within its limit of pixels.`);
  const unpainted = paper.artwork?.unpainted ?? [];
  if (unpainted.length > 0) notices.push(`The ${name} cannot show the artwork's ${listed(unpainted)}. An SVG can.`);

  const { canvas } = labeled;
  const artwork = paper.artwork && (await forPainting(paper.artwork, scale * fitInto(canvas, paper.artwork).scale));
  const svg = svgOf(labeled, { ...paper, artwork }, { scale, outline: (text) => outlineText(text, paper.fonts) });
  // The density lets a word processor place it at the size of the SVG.
  if (format === "png") return paintSvg(svg, (picture) => picture.withDensity(dpiAt(scale)).png());
  // Presses take LZW, and read a fourth channel as an ink.
  const perMillimetre = dpiAt(scale) / 25.4;
  const tiff = { compression: "lzw", xres: perMillimetre, yres: perMillimetre, resolutionUnit: "inch" } as const;
  const background = labeled.plan.figure.background;
  return paintSvg(svg, (picture) => (paper.isClear ? picture : picture.flatten({ background })).tiff(tiff));
}
