import { decodeText, EncodingError } from "../figure/table/index.js";
import { readArtwork } from "./artwork.js";
import { completeDraft, type Figure } from "./complete.js";
import type { Draft } from "./draft.js";
import { nameOf, readAs } from "./files.js";
import type { Flags } from "./flags.js";
import { defaultFont, readFont } from "./font.js";
import { InputError } from "./input-error.js";
import { readProblemFile } from "./problem-file.js";
import { readTableFile } from "./table-file.js";

export interface Loaded {
  figure: Figure;
  /** For a table: the row of each site. */
  rows: number[] | undefined;
  /** Guesses and oddities that the user should check. */
  notices: string[];
}

/** Reads the files that the flags name. */
export async function load(flags: Flags): Promise<Loaded> {
  const notices: string[] = [];
  const draft = await readAs(flags.input, (bytes) => {
    const { text, notice } = decode(bytes, flags.encoding);
    if (notice) notices.push(`${nameOf(flags.input)}: ${notice} If that is wrong, give --encoding.`);
    return readDraft(text, flags.input);
  });
  for (const field of draft.ignored ?? [])
    notices.push(`${nameOf(flags.input)}: "${field}" is not a known field, and is ignored.`);
  const artwork = flags.artwork === undefined ? undefined : await readAs(flags.artwork, readArtwork);
  const font = flags.font === undefined ? defaultFont() : await readAs(flags.font, readFont);
  const figure = completeDraft(draft, flags, font, artwork);
  return { figure, rows: draft.rows, notices: [...notices, ...misfit(figure)] };
}

function decode(bytes: Buffer, encoding: string | undefined): ReturnType<typeof decodeText> {
  try {
    return decodeText(bytes, encoding);
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    throw new InputError(`${error.message} Or name its code page with --encoding.`);
  }
}

/** The name decides; for standard input and other names, the first character does. */
function readDraft(text: string, path: string): Draft {
  const isJson = /\.json$/i.test(path) || (!/\.[ct]sv$/i.test(path) && /^\s*[{[]/.test(text));
  return isJson ? readProblemFile(text) : readTableFile(text);
}

function misfit({ problem: { frame }, artwork }: Figure): string[] {
  if (!artwork || !(Math.abs((artwork.width / artwork.height) * (frame.height / frame.width) - 1) > 0.01)) return [];
  const [art, box] = [artwork, frame].map(({ width, height }) => `${Math.round(width)} × ${Math.round(height)}`);
  return [`The artwork (${art}) has another shape than the frame (${box}), so it is centred in it. Check the anchors.`];
}
