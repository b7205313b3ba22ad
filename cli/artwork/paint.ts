// Artwork as pixels: for tracing its outline, and for a PNG.
import type { Sharp } from "sharp";
import { messageOf } from "../../src/explain/wording.js";
import type { Color } from "../../figure/model/settings.js";
import { backdropOf } from "../../figure/picture/backdrop.js";
import type { Raster } from "../../figure/picture/raster.js";
import { SEEN_PIXELS, seePicture, type Seen } from "../../figure/picture/see.js";
import type { Box } from "../../src/index.js";
import { InputError } from "../input-error.js";
import type { Artwork } from "./artwork.js";
import { imageMarkup, sharp, upright } from "./raster.js";

/** Renders a document of ours. The artwork in it has been measured against our own limits. */
export async function paintSvg(svg: string, encode: (picture: Sharp) => Sharp): Promise<Buffer> {
  try {
    return await encode(sharp(Buffer.from(svg), { unlimited: true })).toBuffer();
  } catch (error) {
    throw new InputError(`The artwork cannot be painted: ${messageOf(error).split("\n")[0]}`);
  }
}

function scaled({ width, height }: Artwork, scale: number): { width: number; height: number } {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

function damaged(): never {
  throw new InputError("The artwork is damaged, so it cannot be painted.");
}

/** The artwork on a clear ground. */
async function rasterOf(artwork: Artwork): Promise<Raster> {
  const { width, height } = scaled(artwork, SEEN_PIXELS / Math.max(artwork.width, artwork.height));
  const raw = (picture: Sharp): Sharp => picture.toColourspace("srgb").ensureAlpha().raw();
  if (artwork.bytes) {
    const data = await raw(upright(artwork.bytes).resize(width, height, { fit: "fill" }))
      .toBuffer()
      .catch(damaged);
    return { data, width, height };
  }
  const size = `width="${width}" height="${height}" viewBox="0 0 ${artwork.width} ${artwork.height}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} preserveAspectRatio="none">${artwork.markup}</svg>`;
  return { data: await paintSvg(svg, raw), width, height };
}

/** The outline, the words and the colours of artwork that covers `box`, on a page of this colour, for labels in `ink`. */
export async function readPixels(artwork: Artwork, box: Box, page: Color, ink: Color | undefined): Promise<Seen> {
  return seePicture(await rasterOf(artwork), box, page, ink);
}

/** Its colours alone. */
export async function readBackdrop(artwork: Artwork, box: Box, page: Color): Promise<Seen["backdrop"]> {
  return backdropOf(await rasterOf(artwork), box, page);
}

/** The artwork for a PNG in which it is enlarged by `scale`. A photograph keeps no more pixels than will show. */
export async function forPainting(artwork: Artwork, scale: number): Promise<Artwork> {
  if (artwork.bytes === undefined) return artwork;
  const { width, height } = scaled(artwork, Math.min(1, scale));
  const picture = upright(artwork.bytes).resize(width, height, { fit: "fill" });
  const isPhoto = artwork.markup.slice(0, 200).includes("image/jpeg");
  const encoded = isPhoto
    ? picture.jpeg({ quality: 98, chromaSubsampling: "4:4:4", optimiseCoding: false })
    : picture.png({ compressionLevel: 1 });
  return {
    ...artwork,
    markup: imageMarkup(await encoded.toBuffer().catch(damaged), isPhoto ? "jpeg" : "png", artwork),
  };
}
