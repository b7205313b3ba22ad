// A table of translations: the column `label`, and one for each language.
import type { ReadLabel } from "../../../figure/recognise/types.js";
import { decodeText } from "../../../figure/table/decode-text.js";
import { gridsOf, tidyText } from "../../../figure/table/grid.js";
import { isWorkbook, workbookText } from "../../../figure/table/workbook.js";
import { foldName } from "../../../figure/text/names.js";
import { oneLine } from "../../../figure/text/wrap.js";
import { listed } from "../../../src/explain/wording.js";
import { InputError } from "../../input-error.js";

export interface Translation {
  language: string;
  rows: { id: string; label: string; words: string }[];
}

/** What `--list` prints, and what translators keep beside their work. */
const NO_LANGUAGE = /^(id|label|kind|x|y|left|top|width|height|sure|size|notes?|comments?|context|)$/;

export async function readTranslations(
  bytes: Buffer,
  encoding: string | undefined,
  notices: string[],
): Promise<Translation[]> {
  const { text, notice } = isWorkbook(bytes)
    ? { text: await workbookText(bytes), notice: undefined }
    : decodeText(bytes, encoding);
  if (notice !== undefined) notices.push(notice);
  const headerOf = (cells: string[][]): number => cells.findIndex((row) => row.some(Boolean));
  const grid = gridsOf(tidyText(text)).find(({ cells }) => cells[headerOf(cells)]?.map(foldName).includes("label"));
  if (!grid) throw new InputError('Its first row must name the columns: "label", and "translation" or each language.');
  if (grid.misquoted !== undefined) throw new InputError(`Row ${grid.misquoted + 1} has a misplaced quote.`);
  const top = headerOf(grid.cells);
  const [header, ...body] = grid.cells.slice(top);
  const long = body.findIndex((row) => row.slice(header.length).some(Boolean));
  if (long >= 0) {
    throw new InputError(
      `Row ${top + long + 2} has more cells than the header. Quote words that hold a "${grid.separator}".`,
    );
  }
  const names = header.map(foldName);
  const cell = (row: string[], column: number): string => (column < 0 ? "" : (row.at(column) ?? ""));
  const translations = names.flatMap((name, column) => {
    if (NO_LANGUAGE.test(name) || !body.some((row) => cell(row, column))) return [];
    if (names.indexOf(name) < column) throw new InputError(`Two columns are named "${header[column]}".`);
    const rows = body
      .map((row) => ({
        id: cell(row, names.indexOf("id")),
        label: cell(row, names.indexOf("label")),
        words: cell(row, column),
      }))
      .filter(({ words }) => words !== "");
    return [{ language: header[column], rows }];
  });
  if (translations.length > 0) return translations;
  throw new InputError('It holds no translation. Fill a column named "translation", or one for each language.');
}

/** A few of many names. */
export function quoted(names: readonly string[]): string {
  const all = [...new Set(names)].map((name) => `"${oneLine(name)}"`);
  return listed(all.length > 5 ? [...all.slice(0, 4), `${all.length - 4} more`] : all);
}

/** Where lines were joined, a space may have come or gone. */
function keyOf(words: string): string {
  return foldName(words).replace(/ /g, "");
}

/** A row is for every text with its words. The `id` of `--list` tells such texts apart, and names outlines without words. */
export function rewordingOf<Source>(
  labels: readonly ReadLabel<Source>[],
  { rows }: Translation,
  notices: string[],
): Map<ReadLabel<Source>, string> {
  const keys = rows.map(({ label }) => keyOf(label));
  const reworded = new Map<ReadLabel<Source>, string>();
  const used = new Set<Translation["rows"][number]>();
  labels.forEach((label, at) => {
    const [key, id] = [keyOf(label.words), String(at + 1)];
    const alike = rows.filter((row, index) => (key === "" ? row.id === id : keys[index] === key));
    const exact = alike.filter((row) => oneLine(row.label) === oneLine(label.words));
    const chosen = [alike.filter((row) => row.id === id), exact, alike].find((some) => some.length > 0);
    if (!chosen) return;
    if (chosen.some(({ words }) => words !== chosen[0].words)) {
      const words = quoted(chosen.map((row) => row.words));
      throw new InputError(
        `"${oneLine(label.words)}" is translated as ${words}. Keep one, or add the column "id" of --list.`,
      );
    }
    for (const row of alike) used.add(row);
    reworded.set(label, chosen[0].words);
  });
  if (reworded.size === 0) throw new InputError("No row of the table names a text of the drawing. --list prints them.");
  const spare = rows.filter((row) => !used.has(row)).map(({ label, words }) => label || words);
  const left = labels
    .filter((label) => !reworded.has(label) && /\p{L}{2}/u.test(label.words))
    .map(({ words }) => words);
  const mute = labels.filter((label) => !reworded.has(label) && label.words === "").length;
  if (spare.length > 0) notices.push(`The drawing has no text ${quoted(spare)}.`);
  if (left.length > 0) notices.push(`The table has no translation of ${quoted(left)}.`);
  if (mute > 0)
    notices.push(`Outlines without words stay as they are (${mute}). Name them by the column "id" of --list.`);
  return reworded;
}
