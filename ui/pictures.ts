// The main thread's pictures, as the browser can use them.
import type { Figure, Picture } from "../figure/model/figure.js";
import { centre } from "../figure/geometry.js";
import { SEEN_PIXELS, seePicture, type Seen } from "../figure/picture/see.js";
import { usualTypography } from "../figure/plan/metrics.js";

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
export async function tracePictures(figure: Figure, pictures: Picture[]): Promise<Seen> {
  const { boundary, background } = figure;
  const images = await Promise.all(pictures.map(load));
  const scale = SEEN_PIXELS / Math.max(boundary.width, boundary.height, 1);
  const [width, height] = [boundary.width, boundary.height].map((length) => Math.max(1, Math.ceil(length * scale)));
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
  if (context === null) throw new Error("This browser has no 2D canvas.");
  context.scale(scale, scale);
  images.forEach((image, at) => image && paint(context, image, pictures[at]));
  const raster = context.getImageData(0, 0, width, height);
  const box = { x: 0, y: 0, width: width / scale, height: height / scale };
  return seePicture(raster, box, background, usualTypography(figure).color);
}
