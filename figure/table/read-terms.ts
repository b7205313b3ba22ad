import type { Field, Wording } from "../model/wording.js";
import { isEmphasised, plainText, type Run, sliceRuns } from "../text/runs.js";
import { type Column, KEPT, MARKED } from "./columns.js";
import { readMarkup } from "./markup.js";
import { numberReader } from "./number-reader.js";
import type { Table, TableRow } from "./read-table.js";
import { TableError } from "./table-error.js";

/** One row of a term list. */
export interface TermRow extends Omit<Wording, "text"> {
  /** From 1, as a spreadsheet counts. */
  row: number;
  label: string;
  groups: string[];
  order: number | null;
  /** The label's new wording. */
  translation?: string;
  translationRuns?: Run[];
}

/** Where the emphasis in a table's cells comes from. */
export interface Styling {
  /** Whether tags and stars are read as emphasis. */
  markup?: boolean;
  /** The same rows and cells, as the clipboard has them styled. */
  styled?: Run[][][];
}

/** The apostrophe with which `writeTerms` keeps a spreadsheet from taking a cell for a formula. */
const GUARD = /^'(?='*[=+\-@])/;

export function unguarded(cell: string): string {
  return cell.replace(GUARD, "");
}

/** The stretch of a styled text that spells `text`. A line of its own is preferred to a part of a longer one. */
function styledAs(text: string, runs: Run[] = []): Run[] | undefined {
  const whole = plainText(runs).replace(/\u00A0/g, " ");
  const wanted = text.replace(/\u00A0/g, " ");
  const line = `\n${whole}\n`.indexOf(`\n${wanted}\n`);
  const start = line < 0 ? whole.indexOf(wanted) : line;
  if (start < 0) return undefined;
  let at = 0;
  return sliceRuns(runs, start, start + text.length).map((run) => ({
    ...run,
    text: text.slice(at, (at += run.text.length)),
  }));
}

/** The words of the cell at a row, from 1, and a place, from 0. */
export function runsOfCell(text: string, row: number, place: number, { markup, styled = [] }: Styling): Run[] {
  if (text === "") return [];
  const marked = markup ? readMarkup(text) : [{ text }];
  if (plainText(marked) !== text) return marked;
  // A list that is no table comes as one cell.
  const cells = styled.at(styled.length === 1 ? 0 : row - 1) ?? [];
  return [cells[place], ...cells].map((runs) => styledAs(text, runs)).find(Boolean) ?? marked;
}

export function nameOf(runs: Run[]): Pick<TermRow, "label" | "runs"> {
  return { label: plainText(runs), ...(runs.some(isEmphasised) && { runs }) };
}

/** A name for each kept column, no two of them alike. */
function keptColumns({ headings, kept }: Table): [name: string, place: number][] {
  const taken = new Set<string>();
  return kept.map((place) => {
    const heading = unguarded(headings[place] ?? "");
    const own = (heading.endsWith(KEPT) ? heading.slice(0, -KEPT.length) : heading) || `Column ${place + 1}`;
    const name = taken.has(own) ? `${own} ${place + 1}` : own;
    taken.add(name);
    return [name, place];
  });
}

/** One term for each row. A cell names several groups with `;` or `|` between them, unless a backslash comes first. */
export function termsOf(table: Table, styling: Styling = {}): TermRow[] {
  if (!table.places.has("label")) throw new TableError("No column holds the names. Give one of them the role Name.");
  const readNumber = numberReader(table, ["order"]);
  const kept = keptColumns(table);
  const runsOf = (row: TableRow, column: Column): Run[] => {
    const place = table.places.get(column) ?? -1;
    const markup = styling.markup === true || (table.headings[place] ?? "").endsWith(MARKED);
    return runsOfCell(unguarded(row[column]), row.row, place, { ...styling, markup });
  };
  return table.rows.map((row) => {
    const [name, detail, translation] = [runsOf(row, "label"), runsOf(row, "detail"), runsOf(row, "translation")];
    if (name.length === 0) throw new TableError(`Row ${row.row} has no label.`);
    const fields = kept.flatMap(([column, at]): Field[] => (row.cells[at] ? [[column, unguarded(row.cells[at])]] : []));
    return {
      row: row.row,
      ...nameOf(name),
      groups: unguarded(row.group)
        .split(/(?<!\\)[;|]/)
        .map((name) => name.replace(/\\([;|])/g, "$1").trim())
        .filter(Boolean),
      order: row.order ? readNumber(row, "order") : null,
      ...(detail.length > 0 && { detail }),
      ...(row.number && { number: unguarded(row.number) }),
      ...(fields.length > 0 && { fields }),
      ...(translation.length > 0 && { translation: plainText(translation) }),
      ...(translation.some(isEmphasised) && { translationRuns: translation }),
    };
  });
}
