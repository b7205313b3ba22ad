// Inter travels with the playground, so that text is the same on every machine.
import type { Measure } from "../stand-in/model/store.js";
import { cssFont } from "../stand-in/render/draw-text.js";

interface Face {
  weight: string;
  unicodeRange: string;
  base64: string;
}

declare const __INTER_FACES__: Face[];
const FACES = __INTER_FACES__;

/**
 * A face made from bytes is ready at once, so no text is ever measured in a fallback font. This also runs in the
 * panel's frame, from its source text, and so must use nothing from round it.
 */
function addFaces(faces: Face[]): void {
  for (const { base64, ...descriptors } of faces) {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    document.fonts.add(new FontFace("Inter", bytes, descriptors));
  }
}

export function installFonts(): void {
  addFaces(FACES);
}

export function fontScript(): string {
  return `(${addFaces.toString()})(${JSON.stringify(FACES)});`;
}

/** For an SVG that is shown as an image, which sees none of the page's fonts. */
export function fontCss(): string {
  return FACES.map(
    ({ weight, unicodeRange, base64 }) =>
      `@font-face{font-family:Inter;font-weight:${weight};unicode-range:${unicodeRange};src:url(data:font/woff2;base64,${base64})}`,
  ).join("");
}

export function createMeasure(): Measure {
  const context = new OffscreenCanvas(1, 1).getContext("2d");
  if (!context) throw new Error("This browser cannot measure text.");
  context.textRendering = "geometricPrecision";
  return (text, fontName, fontSize) => {
    context.font = cssFont(fontName, fontSize);
    return context.measureText(text).width;
  };
}
