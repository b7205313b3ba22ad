import type { Opener } from "../../figure/file/figure-file.js";
import { parseProblemFile } from "../../figure/file/read.js";
import type { Style } from "../../figure/model/settings.js";
import { decodeText } from "../../figure/table/decode-text.js";
import type { PreviousLabel } from "../../src/index.js";
import { EncodingError } from "../../figure/table/table-error.js";
import { readLabelMe } from "../../figure/table/labelme.js";
import { isWorkbook, workbookText } from "../../figure/table/workbook.js";
import { type Artwork, ARTWORK_LIMITS, fitInto, refuseUnpaintable } from "../artwork/artwork.js";
import { formatOf, readArtwork } from "../artwork/read.js";
import { MEGABYTE, sourceName, readAs } from "../files.js";
import type { Flags } from "../flags/flags.js";
import { flagOf } from "../flags/option-flags.js";
import { type Font, readFace } from "../font.js";
import { InputError } from "../input-error.js";
import { placePoints } from "./coordinates.js";
import { figureOfPoints, readPointList } from "./table-file.js";

export interface Loaded {
  open: Opener;
  /** For a table: the row of each term. */
  rows?: number[];
  artwork?: Artwork;
  /** For a labeled drawing: how large its units are shown, and the style that it had, which a flag overrules. */
  pixelsPerUnit?: number;
  style?: Partial<Style>;
  /** The pixels to the inch of a picture whose pixels are the units of the figure. */
  resolution?: number;
  font?: Font;
  previous?: PreviousLabel[];
}

/** The largest problem file or table, and the largest font. */
const [MOST_TEXT, MOST_FONT] = [10 * MEGABYTE, 64 * MEGABYTE];

const GIVE_ARTWORK = "Artwork goes after --artwork.";

/** Reads the files that the flags name. Guesses and oddities that the user should check are added to `notices`. */
export async function load(flags: Flags, notices: string[]): Promise<Loaded> {
  const read = <Value>(
    path: string,
    limit: number,
    parse: (bytes: Buffer, own: string[]) => Value,
  ): Promise<Awaited<Value>> =>
    readAs(path, limit, async (bytes): Promise<Awaited<Value>> => {
      const own: string[] = [];
      try {
        return await parse(bytes, own);
      } finally {
        notices.push(...own.map((notice) => `${sourceName(path)}: ${notice}`));
      }
    });

  const artwork =
    flags.artwork === undefined ? undefined : await readAs(flags.artwork, ARTWORK_LIMITS.bytes, readArtwork);
  if (artwork && flags.format === "png") refuseUnpaintable(artwork, "writing a PNG");
  notices.push(...(artwork?.notices ?? []).map((notice) => `${sourceName(flags.artwork ?? "")}: ${notice}`));
  const input = await read(flags.input, MOST_TEXT, (bytes, own) => readInput(bytes, flags, artwork, own));
  const font = await loadFont(flags);
  const previous = flags.previous === undefined ? undefined : await readAs(flags.previous, MOST_TEXT, readPrevious);
  return { ...input, artwork, font, previous };
}

export async function loadFont({ fonts }: Flags): Promise<Font | undefined> {
  const faces = [];
  for (const path of fonts) faces.push(await readAs(path, MOST_FONT, readFace));
  return faces.length > 0 ? { family: faces[0].family, style: faces[0].style, faces } : undefined;
}

async function readInput(
  bytes: Buffer,
  flags: Flags,
  artwork: Artwork | undefined,
  notices: string[],
): Promise<Pick<Loaded, "open" | "rows">> {
  const format = formatOf(bytes);
  // A label may start as these short signatures do.
  const isPicture = format !== undefined && /^(PNG|JPEG|WebP)$|GIF|TIFF|PDF/.test(format);
  if (isPicture) throw new InputError(`This is a picture, and not a list of points. ${GIVE_ARTWORK}`);
  const text = isWorkbook(bytes) ? await workbookText(bytes) : decode(bytes, flags.encoding, notices);
  if (/^\s*<(\?xml|!doctype|svg|html)/i.test(text)) {
    const hint = `${GIVE_ARTWORK} A labeled drawing needs a name that ends in .svg.`;
    throw new InputError(`This is SVG or other XML, and not a table or a problem file. ${hint}`);
  }
  const picture = artwork && { x: 0, y: 0, width: artwork.width, height: artwork.height };
  const frame = flags.frame ?? picture;
  // A balloon is small enough to stand on any side, so it takes the one nearest its part.
  const allRound = flags.style.balloons === true && !flags.options.candidates && !flags.previous;
  const { merge, ...forColumns } = flags.table;
  if (isWorkbook(bytes) || !isJson(text, flags.input)) {
    const list = readPointList(text, flags.table);
    notices.push(...list.notices);
    return figureOfPoints(placePoints(list, flags.table, { frame, artwork }, notices), frame, { merge, allRound });
  }

  const shown = frame && artwork ? fitInto(frame, artwork) : frame;
  const annotations = readLabelMe(text, shown);
  if (annotations) {
    const { rows, size } = annotations;
    const [unfit] = Object.keys(forColumns);
    if (unfit) throw new InputError(`--${flagOf(unfit)} is for tables, and this is a LabelMe file.`);
    if (size && shown && Math.abs(size.width - shown.width) + Math.abs(size.height - shown.height) > 1) {
      notices.push(`Its shapes were drawn on a picture of ${size.width} × ${size.height}, and are scaled to this one.`);
    }
    return figureOfPoints(rows, frame ?? (size && { x: 0, y: 0, ...size }), { merge, allRound });
  }

  const { open, notices: ignored } = parseProblemFile(text, { frame: flags.frame, picture });
  const [forTables] = Object.keys(flags.table);
  if (forTables) throw new InputError(`--${flagOf(forTables)} is for tables, and this is a problem file.`);
  notices.push(...ignored);
  return { open };
}

function decode(bytes: Buffer, encoding: string | undefined, notices: string[]): string {
  try {
    const { text, notice } = decodeText(bytes, encoding);
    if (notice) notices.push(`${notice} If that is wrong, give --encoding.`);
    return text;
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    throw new InputError(`${error.message} Or name its code page with --encoding.`);
  }
}

/** The name decides; for standard input and other names, the first character does. */
function isJson(text: string, path: string): boolean {
  return /\.(geo)?json$/i.test(path) || (!/\.[ct]sv$/i.test(path) && /^\s*[{[]/.test(text));
}

/** The library checks the labels themselves. */
function readPrevious(bytes: Buffer): PreviousLabel[] {
  try {
    const { labels } = JSON.parse(decodeText(bytes).text) as { labels: unknown };
    if (Array.isArray(labels)) return labels as PreviousLabel[];
  } catch {
    // Reported below.
  }
  throw new InputError("--previous needs a layout, as --json writes it.");
}
