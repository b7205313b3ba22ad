import { DOMParser, XMLSerializer, type Element } from "@xmldom/xmldom";
import { decodeText } from "../figure/table/index.js";
import { InputError, messageOf } from "./input-error.js";

export interface Artwork {
  /** In pixels, as a browser shows it. */
  width: number;
  height: number;
  /** One SVG element of that size. */
  markup: string;
}

const PNG_SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
const PIXELS_PER: Record<string, number> = { "": 1, px: 1, pt: 96 / 72, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4 };

export function readArtwork(bytes: Buffer): Artwork {
  if (bytes.subarray(0, 8).equals(PNG_SIGNATURE)) return readPng(bytes);
  // Without its zeros, UTF-16 shows its markup too.
  const raw = bytes.toString("latin1").replaceAll("\0", "");
  if (!/^[\s\x80-\xff]*</.test(raw)) throw new InputError("Artwork must be SVG or PNG, and this is neither.");
  const declared = /^<\?xml[^>]*encoding=["']((iso-8859|windows)-\d+|shift_jis|gbk|gb2312|big5|euc-(kr|jp))["']/i;
  return readSvg(decodeText(bytes, declared.exec(raw)?.[1]).text);
}

function readPng(bytes: Buffer): Artwork {
  if (bytes.toString("latin1", 12, 16) !== "IHDR" || !bytes.includes("IEND", 33)) {
    throw new InputError("The PNG is damaged or cut short.");
  }
  const [width, height] = [bytes.readUInt32BE(16), bytes.readUInt32BE(20)];
  // Illustrator and older print tools know only the xlink form.
  const link = `xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="data:image/png;base64,${bytes.toString("base64")}"`;
  return { width, height, markup: `<image width="${width}" height="${height}" ${link}/>` };
}

/** The drawing is taken in as elements, not linked as an image, so that it stays vectors in every editor and press. */
function readSvg(text: string): Artwork {
  const root = parseXml(expandEntities(text));
  if (root?.localName !== "svg") throw new InputError("Artwork must be SVG or PNG, and this is other XML or HTML.");

  const [, , boxWidth, boxHeight] = (root.getAttribute("viewBox") ?? "")
    .trim()
    .split(/[\s,]+/)
    .map(Number);
  const [givenWidth, givenHeight] = ["width", "height"].map((name) => pixelsOf(root.getAttribute(name)));
  const width = givenWidth || (givenHeight * boxWidth) / boxHeight || boxWidth;
  const height = givenHeight || (width * boxHeight) / boxWidth;
  if (!(width > 0 && height > 0))
    throw new InputError("The SVG has no size. Give it a viewBox, or a width and height.");

  // These mean nothing on a document's root, but would shift a nested element.
  for (const name of ["x", "y"]) root.removeAttribute(name);
  root.setAttribute("width", String(width));
  root.setAttribute("height", String(height));
  return { width, height, markup: new XMLSerializer().serializeToString(root) };
}

/** NaN for a length that is missing or relative. */
function pixelsOf(length: string | null): number {
  const [, number, unit] = /^\s*([\d.]+(?:e[+-]?\d+)?)([a-z]*)\s*$/.exec(length ?? "") ?? [];
  return Number(number) * PIXELS_PER[unit];
}

/** Illustrator declares namespaces and styles as entities, which the parser does not expand. */
function expandEntities(text: string): string {
  const declarations = text.matchAll(/<!ENTITY\s+([\w.-]+)\s+(["'])(.*?)\2\s*>/gs);
  const entities = new Map([...declarations].map(([, name, , value]) => [name, value]));
  return text.replace(/&([\w.-]+);/g, (reference, name: string) => entities.get(name) ?? reference);
}

function parseXml(text: string): Element | null {
  let fault: string | undefined;
  const onError = (level: string, message: string): void => {
    if (level === "warning") return;
    fault ??= message;
    throw new InputError(message);
  };
  try {
    return new DOMParser({ onError }).parseFromString(text.trimStart(), "image/svg+xml").documentElement;
  } catch (error) {
    throw new InputError(`The SVG is not well formed: ${(fault ?? messageOf(error)).split("\n")[0].slice(0, 200)}.`);
  }
}
