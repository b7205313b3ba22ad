import { numberReader } from "./numbers.js";
import { readTable, requireColumns, type Table } from "./read-table.js";
import { TableError } from "./table-error.js";

/** One row of a term list. */
export interface Term {
  /** From 1, as a spreadsheet counts. */
  row: number;
  label: string;
  groups: string[];
  order: number | null;
}

/** Reads a table of `label, group, order`. */
export function readTerms(text: string): Term[] {
  const table = readTable(text, ["label", "group", "order"]);
  if (!table.rows.some(({ group, order }) => group || order)) {
    throw new TableError("No row has a group or an order. The columns are label, group and order.");
  }
  return termsOf(table);
}

/** One term for each row. */
export function termsOf(table: Table): Term[] {
  requireColumns(table, "label");
  const readNumber = numberReader(table, ["order"]);
  return table.rows.map((row) => {
    if (!row.label) throw new TableError(`Row ${row.row} has no label.`);
    return {
      row: row.row,
      label: row.label,
      groups: row.group
        .split(/[;|]/)
        .map((name) => name.trim())
        .filter(Boolean),
      order: row.order ? readNumber(row, "order") : null,
    };
  });
}
