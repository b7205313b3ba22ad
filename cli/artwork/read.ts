import { gunzipSync } from "node:zlib";
import { sizeInWords } from "../files.js";
import { InputError } from "../input-error.js";
import { type Artwork, ARTWORK_LIMITS } from "./artwork.js";

/** How each format starts, read as Latin-1. Control characters are spelled as "~". */
const FORMATS: [name: string, start: RegExp][] = [
  ["PNG", /^\x89PNG\r\n/],
  ["JPEG", /^\xff\xd8\xff/],
  ["WebP", /^RIFF[^]{4}WEBP/],
  ["gzip", /^~\x8b/],
  ["a GIF", /^GIF8[79]a/],
  ["TIFF", /^(II[*+]~|MM~[*+])/],
  ["a BMP", /^BM[^]{4}~{4}/],
  ["PDF", /^%PDF/],
  ["an EPS or PostScript file", /^(%!PS|\xc5\xd0\xd3\xc6)/],
  ["a Photoshop file (PSD)", /^8BPS/],
  ["a GIMP file (XCF)", /^gimp xcf/],
  ["an AVIF", /^[^]{4}ftypavi[fs]/],
  ["a HEIC", /^[^]{4}ftyp(hei|hev|mif1|msf1)/],
  ["a video", /^[^]{4}ftyp/],
  ["a JPEG XL", /^(\xff\n|[^]{4}JXL )/],
  ["a JPEG 2000", /^([^]{4}jP {2}|\xffO\xffQ)/],
  ["an EMF", /^[^]{40} EMF/],
  ["a WMF", /^\xd7\xcd\xc6\x9a/],
  ["a DICOM", /^[^]{128}DICM/],
  ["a DWG or DXF drawing", /^(AC10\d\d|\s*0\r?\nSECTION)/],
  ["a Figma file", /^fig-(kiwi|jam)/],
  ["a Netpbm picture", /^P[1-6]\s/],
  ["a ZIP archive or an office document", /^PK~~/],
  ["an icon (ICO)", /^~{6}[^~]~?[^]{10}~~/],
];

export function formatOf(bytes: Buffer): string | undefined {
  const head = [...bytes.subarray(0, 140)].map((byte) => (byte < 32 && byte !== 10 && byte !== 13 ? 126 : byte));
  return FORMATS.find(([, start]) => start.test(String.fromCharCode(...head)))?.[0];
}

const DECLARED = /^<\?xml[^>]*encoding=["']((iso-8859|windows)-\d+|shift_jis|gbk|gb2312|big5|euc-(kr|jp))["']/i;

/** The code page that an XML file names. */
export function declaredEncoding(bytes: Buffer): string | undefined {
  return DECLARED.exec(bytes.toString("latin1", 0, 4096))?.[1];
}

export function unzipped(bytes: Buffer): Buffer {
  try {
    return gunzipSync(bytes, { maxOutputLength: ARTWORK_LIMITS.bytes });
  } catch (error) {
    if (!(error instanceof RangeError)) throw new InputError("The compressed file is damaged or cut short.");
    throw new InputError(`Unpacked, it is larger than ${sizeInWords(ARTWORK_LIMITS.bytes)}, which is the limit.`);
  }
}

/** The bytes decide the format, whatever the file's name. Each reader is loaded only when it is needed. */
export async function readArtwork(file: Buffer): Promise<Artwork> {
  const bytes = formatOf(file) === "gzip" ? unzipped(file) : file;
  const format = formatOf(bytes);
  if (format === "PDF") return (await import("./pdf.js")).readPdf(bytes);
  if (format === "PNG" || format === "JPEG" || format === "WebP" || format === "TIFF") {
    return (await import("./raster.js")).readRaster(bytes, format);
  }
  // Without its zeros, UTF-16 shows its markup too.
  const start = bytes.toString("latin1", 0, 4096).replaceAll("\0", "");
  if (format === undefined && /^[\s\x80-\xff]*</.test(start)) {
    return (await import("./svg.js")).readSvg(bytes, declaredEncoding(bytes));
  }
  const what = bytes.length === 0 ? "an empty file" : (format ?? "none of them");
  throw new InputError(`Artwork must be SVG, PDF, PNG, JPEG, TIFF or WebP, and this is ${what}.`);
}
