import Papa from "papaparse";
import { ownLines } from "../text/wrap.js";
import type { TermRow } from "./read-terms.js";

/** What a spreadsheet would take for a formula, or `termsOf` for a cell that is guarded already. */
const FORMULA = /^'*[=+\-@]/;

/** Without this mark Excel reads the file in the system's own encoding. */
const BYTE_ORDER_MARK = "\uFEFF";

/** CSV that `termsOf` reads back, in which every cell stays text in a spreadsheet. */
export function writeTerms(terms: readonly Omit<TermRow, "row">[]): string {
  const cell = (text: string): string => ownLines(text.trim()).join("\n");
  const data = terms.map(({ label, translation = "", groups, order }) => [
    cell(label),
    cell(translation),
    groups.map((name) => cell(name).replace(/[;|]/g, "\\$&")).join(" | "),
    order,
  ]);
  const fields = ["label", "translation", "group", "order"];
  return `${BYTE_ORDER_MARK}${Papa.unparse({ fields, data }, { escapeFormulae: FORMULA })}\r\n`;
}
