// The main thread's pictures, as the browser can use them.
import type { Figure, Picture } from "../figure/model/figure.js";
import type { Backdrop } from "../figure/draw/backdrop.js";
import { centre } from "../figure/geometry.js";
import { backdropOf } from "../figure/picture/backdrop.js";
import { traceOutline } from "../figure/picture/outline.js";
import { findWords } from "../figure/picture/words.js";
import { usualTypography } from "../figure/plan/metrics.js";
import type { Box, Point } from "../src/problem/types.js";

export interface Traced {
  outline: Point[][];
  words: Box[];
  backdrop: Backdrop;
}

/** The longer side of the raster: enough for the outline, and to tell dark from light along a leader. */
const PIXELS = 800;

/** Whoever asks for the address releases it. */
export function urlOf({ bytes, mime }: Picture): string {
  return URL.createObjectURL(new Blob([bytes.slice()], { type: mime }));
}

/** Null for a picture that the browser cannot read, which the preview does without too. */
function load(picture: Picture): Promise<HTMLImageElement | null> {
  const image = new Image();
  return new Promise<HTMLImageElement | null>((resolve) => {
    image.onload = () => resolve(image);
    image.onerror = () => resolve(null);
    image.src = urlOf(picture);
  }).finally(() => URL.revokeObjectURL(image.src));
}

function paint(
  context: OffscreenCanvasRenderingContext2D,
  image: HTMLImageElement,
  { box, clip, rotation = 0 }: Picture,
): void {
  context.save();
  if (clip) {
    context.beginPath();
    context.rect(clip.x, clip.y, clip.width, clip.height);
    context.clip();
  }
  context.translate(...centre(box));
  context.rotate((rotation * Math.PI) / 180);
  context.drawImage(image, -box.width / 2, -box.height / 2, box.width, box.height);
  context.restore();
}

/** Paints the pictures as the preview shows them, and reads the artwork's outline, words and colours off the result. */
export async function tracePictures(figure: Figure, pictures: Picture[]): Promise<Traced> {
  const { boundary, background } = figure;
  const images = await Promise.all(pictures.map(load));
  const scale = PIXELS / Math.max(boundary.width, boundary.height, 1);
  const [width, height] = [boundary.width, boundary.height].map((length) => Math.max(1, Math.ceil(length * scale)));
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (context === null) throw new Error("This browser has no 2D canvas.");
  context.scale(scale, scale);
  images.forEach((image, at) => image && paint(context, image, pictures[at]));
  const raster = context.getImageData(0, 0, width, height);
  const box = { x: 0, y: 0, width: width / scale, height: height / scale };
  const outline = traceOutline(raster, box, background, usualTypography(figure).color);
  return { outline, words: findWords(raster, box, background), backdrop: backdropOf(raster, box, background) };
}
