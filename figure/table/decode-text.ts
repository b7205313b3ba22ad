import { EncodingError, TableError } from "./table-error.js";

export interface Decoded {
  text: string;
  /** Present when the encoding was a guess, which the user should check. */
  notice?: string;
}

/** Reads a file's bytes as text. A byte-order mark decides; failing that, `encoding`; failing that, the bytes. */
export function decodeText(bytes: Uint8Array, encoding?: string): Decoded {
  refuseWorkbook(bytes);
  const known = markedEncoding(bytes) ?? encoding ?? bareUtf16(bytes);
  const text = decode(bytes, known ?? "utf-8");
  if (isValid(bytes, known ?? "utf-8")) return { text };

  const lines = text.split(LINE_END);
  const index = lines.findIndex((line) => line.includes("\uFFFD"));
  const fault = `Line ${index + 1} is not ${(known ?? "utf-8").toUpperCase()} text`;
  const western = decode(bytes, "windows-1252");
  if (known !== undefined || FOREIGN_TO_WESTERN.some((sign) => sign.test(western))) {
    throw new EncodingError(`${fault}: "${excerpt(lines[index])}". Save the file as UTF-8.`);
  }
  const sample = excerpt(western.split(LINE_END)[index]);
  return { text: western, notice: `${fault}, so the file was read as Windows-1252: "${sample}".` };
}

const LINE_END = /\r\n?|\n/;

/** What other encodings look like when read as Windows-1252, and Western text does not. */
const FOREIGN_TO_WESTERN = [
  /[\u0081\u008d\u008f\u0090\u009dƒˆ˜¤¦¨¬¯¸]/, // unassigned or hardly ever typed
  /[À-ÿ]{4}|(^|[^a-zÀ-ÿ])[À-ÿ]{2,}(?![a-zÀ-ÿ])/i, // whole words of another alphabet
  /[¡-¿][¡-¿À-ÿ]{2}|[Â-ß][¡-¿]|â€/, // two bytes to a character, or stretches of UTF-8
  /[a-z][À-ÖØ-ÞŠŽŒŸ]|[a-z][¡-¬®-³¹-¿][a-z]/, // a capital or a sign inside a word
];

function startsWith(bytes: Uint8Array, ...start: number[]): boolean {
  return start.every((byte, index) => bytes[index] === byte);
}

function refuseWorkbook(bytes: Uint8Array): void {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new TableError("This is a workbook or an archive, not text. Save the sheet as .xlsx or CSV.");
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw new TableError("The file is in UTF-32. Save it as UTF-8.");
  }
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return "utf-8";
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  return startsWith(bytes, 0xfe, 0xff) ? "utf-16be" : undefined;
}

/** UTF-16 without a mark shows in its digits and separators: every other byte of theirs is zero. */
function bareUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  for (let index = 0; index < bytes.length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= bytes.length / 8) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function decode(bytes: Uint8Array, encoding: string, fatal = false): string {
  const decoder = new TextDecoder(encoding, { fatal });
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no curly quotes or dashes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    decode(bytes, encoding, true);
    return true;
  } catch {
    return false;
  }
}

/** The part of a line round its first character outside ASCII. */
function excerpt(line: string): string {
  const start = Math.max(0, line.search(/[^ -~\t]/) - 30);
  return line
    .slice(start, start + 60)
    .replace(/\p{Cc}/gu, " ")
    .trim();
}
