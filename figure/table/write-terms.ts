import Papa from "papaparse";
import { isEmphasised, plainText, type Run } from "../text/runs.js";
import { ownLines } from "../text/wrap.js";
import { KEPT, MARKED } from "./columns.js";
import { writeMarkup } from "./markup.js";
import type { TermRow } from "./read-terms.js";
import { guessRoles } from "./roles.js";

/** What a spreadsheet would take for a formula, or `termsOf` for a cell that is guarded already. */
const FORMULA = /^'*[=+\-@]/;

/** Without this mark Excel reads the file in the system's own encoding. */
const BYTE_ORDER_MARK = "\uFEFF";

/** A heading, and the cells below it. */
type Column = string[];

function styledColumn(heading: string, cells: Run[][]): Column {
  return cells.flat().some(isEmphasised)
    ? [heading + MARKED, ...cells.map(writeMarkup)]
    : [heading, ...cells.map((runs) => plainText(runs))];
}

/** A heading that would be given a role says that it has none. */
function keptHeading(name: string): string {
  const [, role] = guessRoles(["label", name], [], () => false);
  return role === "keep" && !/^(label|group|order)$/i.test(name) ? name : name + KEPT;
}

function columnsOf(terms: readonly Omit<TermRow, "row">[]): Column[] {
  const kept = new Set(terms.flatMap(({ fields = [] }) => fields.map(([name]) => name)));
  const further = [
    styledColumn(
      "detail",
      terms.map(({ detail = [] }) => detail),
    ),
    ["number", ...terms.map(({ number = "" }) => number)],
    ...[...kept].map((name) => [keptHeading(name), ...terms.map(({ fields }) => new Map(fields).get(name) ?? "")]),
  ];
  return [
    styledColumn(
      "label",
      terms.map(({ label, runs }) => runs ?? [{ text: label }]),
    ),
    ["translation", ...terms.map(({ translation = "" }) => translation)],
    ["group", ...terms.map(({ groups }) => groups.map((name) => name.trim().replace(/[;|]/g, "\\$&")).join(" | "))],
    ["order", ...terms.map(({ order }) => String(order ?? ""))],
    ...further.filter((column) => column.slice(1).some(Boolean)),
  ];
}

/** A table that `termsOf` reads back, in which no cell is a formula: CSV for a file, or tabbed for the clipboard. */
export function writeTerms(terms: readonly Omit<TermRow, "row">[], delimiter: "," | "\t" = ","): string {
  const columns = columnsOf(terms);
  const rows = columns[0].map((_, row) => columns.map((column) => ownLines(column[row].trim()).join("\n")));
  return writeCsv(rows, delimiter);
}

export function writeCsv(rows: string[][], delimiter: "," | "\t" = ","): string {
  return (delimiter === "," ? BYTE_ORDER_MARK : "") + writeCells(rows, delimiter);
}

export function writeCells(rows: (string | number)[][], delimiter: "," | "\t"): string {
  return `${Papa.unparse(rows, { delimiter, escapeFormulae: FORMULA })}\r\n`;
}
