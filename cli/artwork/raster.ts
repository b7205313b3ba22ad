import type { Metadata, Sharp } from "sharp";
import { element, markupOf } from "../../figure/draw/svg-tree.js";
import { InputError } from "../input-error.js";
import { type Artwork, ARTWORK_LIMITS } from "./artwork.js";

// The bundler would hoist a plain import, and every run would wait for sharp to load.
export const { default: sharp } = await import("sharp");

// Each picture is read once, so a cache would only hold memory.
sharp.cache(false);

/** The picture as a viewer shows it: turned as its EXIF says. */
export function upright(bytes: Buffer): Sharp {
  return sharp(bytes, { autoOrient: true, failOn: "truncated", limitInputPixels: false });
}

export function imageMarkup(bytes: Buffer, type: string, { width, height }: { width: number; height: number }): string {
  // Illustrator and older print tools know only the xlink form.
  const link = { "xmlns:xlink": "http://www.w3.org/1999/xlink", "xlink:href": "@" };
  const [before, after] = markupOf(element("image", { width, height, ...link })).split("@");
  return `${before}data:image/${type};base64,${bytes.toString("base64")}${after}`;
}

/** Editors and presses differ on EXIF, CMYK, TIFF and WebP, so such a picture is embedded as a plain PNG or JPEG. */
async function embedded(
  bytes: Buffer,
  { format, orientation = 1, space, hasAlpha }: Metadata,
): Promise<[Buffer, string]> {
  if (format === "png" && !bytes.includes("IEND", 33)) throw new Error("The end is missing.");
  if ((format === "png" || format === "jpeg") && orientation === 1 && space !== "cmyk") {
    // Only decoding shows whether a JPEG is whole.
    if (format === "jpeg") await upright(bytes).resize(8, 8, { fit: "fill" }).raw().toBuffer();
    return [bytes, format];
  }
  const isLossless =
    format === "png" ||
    format === "tiff" ||
    hasAlpha ||
    (format === "webp" && bytes.subarray(0, 4096).includes("VP8L"));
  if (isLossless) return [await upright(bytes).png().toBuffer(), "png"];
  const jpeg = { quality: 95, chromaSubsampling: "4:4:4", optimiseCoding: false };
  return [await upright(bytes).jpeg(jpeg).toBuffer(), "jpeg"];
}

/** Of 255. The 12 bits of a microscope's camera reach 16, and 13 bits reach 32. */
const NEARLY_BLACK = 40;

/** The levels are data, so they are never stretched unasked. */
async function noticesOn(bytes: Buffer, { depth, pages = 1 }: Metadata): Promise<string[]> {
  const notices = pages > 1 ? [`It holds ${pages} pictures, and the first is drawn.`] : [];
  if (depth === "uchar") return notices;
  // Scaling down evens out a camera's hot pixels.
  const levels = await upright(bytes)
    .resize(128, 128, { fit: "fill" })
    .removeAlpha()
    .toColourspace("srgb")
    .raw()
    .toBuffer();
  const brightest = levels.reduce((most, level) => Math.max(most, level));
  if (brightest >= NEARLY_BLACK) return notices;
  const share = `${Math.max(1, Math.round(brightest / 2.55))}%`;
  const advice = "Set its contrast and save it with 8 bits, as Fiji does with Image > Type > 8-bit.";
  return [
    ...notices,
    `It comes out nearly black, since its ${/short/.test(depth) ? "16-bit " : ""}levels reach only about ${share} of white. ${advice}`,
  ];
}

export async function readRaster(bytes: Buffer, format: string): Promise<Artwork> {
  const damaged = (): never => {
    throw new InputError(`The ${format} is damaged or cut short.`);
  };
  const metadata = await upright(bytes).metadata().catch(damaged);
  const { width, height } = metadata.autoOrient;
  const most = format === "WebP" || metadata.isProgressive ? ARTWORK_LIMITS.wholePixels : ARTWORK_LIMITS.pixels;
  if (width * height > most) {
    const limit = `${most / 1e6} million for one ${metadata.isProgressive ? "that is progressive" : "of its kind"}`;
    throw new InputError(`The ${format} has ${width} × ${height} pixels, and the limit is ${limit}. Scale it down.`);
  }
  const [data, type] = await embedded(bytes, metadata).catch(damaged);
  const notices = await noticesOn(bytes, metadata).catch(damaged);
  // Cameras and editors write 72 when they know nothing.
  const { density = 72 } = metadata;
  const pixelsPerInch = density > 72 ? density : undefined;
  return { width, height, markup: imageMarkup(data, type, { width, height }), pixelsPerInch, bytes, notices };
}
