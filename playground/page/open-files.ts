import { parseProblemFile } from "../../figure/file/read.js";
import { decodeText } from "../../figure/table/decode-text.js";
import { base64Of } from "../stand-in/render/draw-image.js";
import { omissionsOf } from "../stand-in/svg/omissions.js";
import type { Source } from "./workspace.js";

const [PROBLEM, DRAWING, PHOTO] = [/\.json$/i, /\.svg$/i, /\.(png|jpe?g|webp)$/i];

/** For the file chooser. */
export const ACCEPTED = ".json,.svg,.png,.jpg,.jpeg,.webp";

async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.arrayBuffer());
}

async function svgOf(picture: File): Promise<string> {
  if (DRAWING.test(picture.name)) return decodeText(await bytesOf(picture)).text;
  const { width, height } = await createImageBitmap(picture).catch((cause: unknown) => {
    throw new Error(`${picture.name} cannot be read as a picture.`, { cause });
  });
  // The browser tells the real format from the bytes.
  const href = `data:image/png;base64,${base64Of(await bytesOf(picture))}`;
  const size = `width="${width}" height="${height}"`;
  return `<svg ${size} viewBox="0 0 ${width} ${height}"><image ${size} href="${href}"/></svg>`;
}

/** A problem file, with its artwork if that was chosen with it, or a picture alone. */
export async function sourceOfFiles(files: File[]): Promise<Source> {
  const problem = files.find(({ name }) => PROBLEM.test(name));
  const picture = files.find(({ name }) => DRAWING.test(name) || PHOTO.test(name));
  if (files.length === 0 || files.some((file) => file !== problem && file !== picture)) {
    throw new Error("Choose one problem file (.json), one picture (SVG, PNG, JPEG or WebP), or one of each.");
  }
  const artwork = picture && (await svgOf(picture));
  if (problem === undefined) {
    const name = files[0].name.replace(/\.\w+$/, "");
    const isDrawing = artwork !== undefined && DRAWING.test(files[0].name);
    return isDrawing ? { drawing: artwork, name, notices: omissionsOf(artwork) } : { artwork, name };
  }
  try {
    const { text } = decodeText(await bytesOf(problem));
    // A bad file is refused here, while the document that it would replace is still open.
    // The widths of its text play no part in that.
    parseProblemFile(text).open({ measure: (line) => line.length });
    return { problem: text, artwork };
  } catch (cause) {
    throw new Error(`${problem.name}: ${(cause as Error).message}`, { cause });
  }
}
