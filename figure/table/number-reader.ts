import type { Column } from "./columns.js";
import { type DecimalMark, numberWith } from "./numbers.js";
import type { TableRow, Table } from "./read-table.js";
import { TableError } from "./table-error.js";

/**
 * Reads the numbers of these columns. "1,234" and "1.234" can be read two ways, so they follow the cells that can be
 * read only one way. Where no cell tells, only the mark that is usual with the table's separator is believed.
 */
export function numberReader(table: Table, columns: Column[]): (row: TableRow, column: Column) => number {
  const cells = table.rows.flatMap((row) => columns.map((column) => row[column]));
  const proven = ([".", ","] as const).filter((mark) =>
    cells.some(
      (cell) => numberWith(cell, mark) !== undefined && numberWith(cell, mark === "." ? "," : ".") === undefined,
    ),
  );
  const usual: DecimalMark = table.separator === ";" ? "," : ".";

  return (row, column) => {
    const cell = row[column];
    const refusal = (fault: string): TableError => new TableError(`Row ${row.row}: ${column} is ${fault}.`);
    const [point, comma] = [numberWith(cell, "."), numberWith(cell, ",")];
    const value = point ?? comma;
    if (value === undefined) throw refusal(cell ? `"${cell}", which is not a number` : "empty");
    if (comma === undefined || comma === value) return value;
    if (proven.length === 1) return proven[0] === "." ? value : comma;
    if (cell.includes(usual)) return usual === "." ? value : comma;
    throw refusal(`"${cell}", which could be ${value} or ${comma}. Leave out the thousands mark, or add a 0`);
  };
}
