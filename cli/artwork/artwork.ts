import type { Box } from "../../src/index.js";
import { MEGABYTE, sizeInWords } from "../files.js";
import { InputError } from "../input-error.js";

export interface Artwork {
  /** In pixels, as a browser shows it. */
  width: number;
  height: number;
  /** SVG that draws it from 0, 0 at that size. */
  markup: string;
  /** Where the file states its size on paper. */
  pixelsPerInch?: number;
  /** For an SVG: the part of its own coordinates that fills that size. */
  viewBox?: Box;
  /** For an SVG: how many elements it has. */
  elements?: number;
  /** For an SVG: what a browser shows of it and a PNG cannot. */
  unpainted?: string[];
  /** For a picture of pixels: its file. */
  bytes?: Buffer;
  notices: string[];
}

/** Past these, artwork is refused. Below them the command needs less than 512 MB. */
export const ARTWORK_LIMITS = {
  bytes: 32 * MEGABYTE,
  pixels: 64e6,
  /** In a WebP, a progressive JPEG or an interlaced PNG, which can only be decoded whole. */
  wholePixels: 25e6,
  /** In an SVG that has to be turned into pixels, for its outline or for a PNG. */
  paintedElements: 50_000,
  paintedBytes: 10 * MEGABYTE,
  styleRules: 50_000,
  depth: 1_000,
};

export function isPaintable({ elements = 0, markup, bytes }: Artwork): boolean {
  const { paintedElements, paintedBytes } = ARTWORK_LIMITS;
  return bytes !== undefined || (elements <= paintedElements && markup.length <= paintedBytes);
}

export function refuseUnpaintable(artwork: Artwork, purpose: string): void {
  if (isPaintable(artwork)) return;
  const { paintedElements, paintedBytes } = ARTWORK_LIMITS;
  throw new InputError(
    `The SVG has ${artwork.elements} elements in ${sizeInWords(artwork.markup.length)}, and the limit for ${purpose} ` +
      `is ${paintedElements} in ${sizeInWords(paintedBytes)}. Export it as a PNG, and give that to --artwork.`,
  );
}

/** Where the artwork lies when it is fitted into a box, and by how much it is enlarged. */
export function fitInto(box: Box, { width, height }: Pick<Box, "width" | "height">): Box & { scale: number } {
  const scale = Math.min(box.width / width, box.height / height);
  return {
    x: box.x + (box.width - width * scale) / 2,
    y: box.y + (box.height - height * scale) / 2,
    width: width * scale,
    height: height * scale,
    scale,
  };
}
