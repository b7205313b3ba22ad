// An .xlsx workbook as the text that copying its first sheet would give, so that it is read like any other table.
import Papa from "papaparse";
import { MOST_CELLS, MOST_ROWS } from "./grid.js";
import { TableError } from "./table-error.js";

/** A million cells take less, and a small archive can hold far more. */
const MOST_UNPACKED = 64 * 2 ** 20;
/** Excel's own last row. */
const LAST_ROW = 2 ** 20;

export function isWorkbook(bytes: Uint8Array): boolean {
  return [0x50, 0x4b, 3, 4].every((byte, at) => bytes[at] === byte);
}

/** The reader fills in every cell up to the farthest, so a few cells far apart would take all memory. */
function isTooLarge(sheet: string): boolean {
  let [rows, columns] = [0, 0];
  for (const [tag, letters, digits] of sheet.matchAll(/<(?:\w+:)?(?:c|row)\s[^<>]*?\br=["']([A-Z]*)(\d+)[^<>]*>/g)) {
    if (Number(digits) > LAST_ROW) return true;
    if (letters === "" || tag.endsWith("/>")) continue;
    const column = letters.split("").reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(digits)), Math.max(columns, column)];
  }
  return rows * columns > MOST_CELLS;
}

function textOf(cell: unknown): string {
  if (cell instanceof Date) return cell.toISOString().replace(/T00:00:00.000Z$/, "");
  // Excel shows 15 digits, and stores 0.3 as 0.30000000000000004 after a sum.
  if (typeof cell === "number") return String(Number(cell.toPrecision(15)));
  return typeof cell === "string" || typeof cell === "boolean" ? String(cell) : "";
}

export async function workbookText(bytes: Uint8Array): Promise<string> {
  const [{ strFromU8, unzipSync, zipSync }, { readSheet }] = await Promise.all([
    import("fflate"),
    import("read-excel-file/universal"),
  ]);
  let unpacked = 0;
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (!/\.(xml|rels)$/.test(name)) return false;
    unpacked += originalSize;
    if (unpacked <= MOST_UNPACKED) return true;
    throw new TableError(`The workbook unpacks to more than ${MOST_UNPACKED / 2 ** 20} MB, which is the limit.`);
  };
  let isCut = false;
  try {
    const parts = Object.entries(unzipSync(bytes, { filter }));
    const fitting = parts.filter(([, part]) => !isTooLarge(strFromU8(part)));
    isCut = fitting.length < parts.length;
    // Handed over uncompressed, since the reader would start workers to unpack it, which a plugin may not have.
    const rows = await readSheet(zipSync(Object.fromEntries(fitting), { level: 0 }).buffer);
    return Papa.unparse(
      rows.map((cells) => cells.map(textOf)),
      { delimiter: "\t" },
    );
  } catch (error) {
    if (error instanceof TableError) throw error;
    throw new TableError(
      isCut
        ? `The sheet is larger than the limit of ${MOST_ROWS} rows and ${MOST_CELLS} cells.`
        : "This is a damaged workbook, or another kind of archive. Save the sheet as .xlsx or CSV.",
      { cause: error },
    );
  }
}
