import { numberReader } from "./number-reader.js";
import { requireColumns, type Table } from "./read-table.js";
import { TableError } from "./table-error.js";

/** One row of a term list. */
export interface TermRow {
  /** From 1, as a spreadsheet counts. */
  row: number;
  label: string;
  groups: string[];
  order: number | null;
  /** The label's new wording. */
  translation?: string;
}

/** The apostrophe with which `writeTerms` keeps a spreadsheet from taking a cell for a formula. */
const GUARD = /^'(?='*[=+\-@])/;

export function unguarded(cell: string): string {
  return cell.replace(GUARD, "");
}

/** One term for each row. A cell names several groups with `;` or `|` between them, unless a backslash comes first. */
export function termsOf(table: Table): TermRow[] {
  requireColumns(table, "label");
  const readNumber = numberReader(table, ["order"]);
  return table.rows.map((row) => {
    if (!row.label) throw new TableError(`Row ${row.row} has no label.`);
    return {
      row: row.row,
      label: unguarded(row.label),
      groups: unguarded(row.group)
        .split(/(?<!\\)[;|]/)
        .map((name) => name.replace(/\\([;|])/g, "$1").trim())
        .filter(Boolean),
      order: row.order ? readNumber(row, "order") : null,
      ...(row.translation && { translation: unguarded(row.translation) }),
    };
  });
}
