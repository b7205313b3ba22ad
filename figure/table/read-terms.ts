import { foldName } from "../text/names.js";
import { cleanText } from "./names.js";
import { numberReader } from "./number-reader.js";
import { readTable, requireColumns, type Table } from "./read-table.js";
import { TableError } from "./table-error.js";

/** One row of a term list. */
export interface Term {
  /** From 1, as a spreadsheet counts. */
  row: number;
  label: string;
  groups: string[];
  order: number | null;
  /** The label's new wording. */
  translation?: string;
}

const BULLET = /^([-*•–·]|\d{1,3}[.)]) +/;
const HEADING = /^(label|term)s?$/;

/** The apostrophe with which `writeTerms` keeps a spreadsheet from taking a cell for a formula. */
const GUARD = /^'(?='*[=+\-@])/;

/** A term a line. A single line with several commas or semicolons is a list too. */
function readList(text: string): Term[] {
  const lines = text.split(/\r\n?|\n/).map((line, index) => ({ row: index + 1, label: cleanText(line) }));
  const filled = lines.filter(({ label }) => label !== "" && !label.startsWith("```"));
  const rows = filled.length > 1 && HEADING.test(foldName(filled[0].label)) ? filled.slice(1) : filled;
  if (rows.length === 0) throw new TableError("The list is empty.");
  // A mark that only some lines have is part of their names, as in "- 5 V".
  const isMarked = rows.every(({ label }) => BULLET.test(label));
  return rows.flatMap(({ row, label }) => {
    const parts = rows.length === 1 ? label.split(/[,;] +/) : [];
    const quoted = /^"((?:[^"]|"")*)"$/.exec(label)?.[1].replaceAll('""', '"');
    const labels = parts.length > 2 ? parts : [quoted ?? (isMarked ? label.replace(BULLET, "") : label)];
    return labels.map((each) => ({ row, label: each.replace(GUARD, ""), groups: [], order: null }));
  });
}

/** Undefined for a text in which most lines have no separator, or only commas as prose has them. */
function asTable(text: string): Table | undefined {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.trim() !== "");
  const isProse = !/\t|[,;](?! )/.test(text);
  const isDivided = text.includes("\t") || 2 * lines.filter((line) => /[,;]/.test(line)).length >= lines.length;
  try {
    const table = readTable(text, ["label", "group", "order"]);
    if (table.header) return table;
    const groups = table.rows.map(({ group }) => group).filter(Boolean);
    const isOrdered = table.rows.some(({ order }) => /^\d+$/.test(order));
    // "Kidney, left" and "Lung, left" are two names, where "Lens, Optics" and "Iris, Optics" are a group.
    const isGrouped = new Set(groups).size < groups.length && groups.some((group) => !/^\p{Ll}/u.test(group));
    return isDivided && (!isProse || isOrdered || isGrouped) ? table : undefined;
  } catch (error) {
    if (isDivided && !isProse) throw error;
    return undefined;
  }
}

/** Two columns without a header are old and new wording if the first is of known labels and the second forms no groups. */
function isWording({ header, rows }: Table, isKnown: (label: string) => boolean): boolean {
  if (header || rows.length < 2 || rows.some(({ order }) => order)) return false;
  const distinct = new Set(rows.map(({ group }) => group).filter(Boolean));
  return distinct.size > 0.8 * rows.length && 2 * rows.filter(({ label }) => isKnown(label)).length > rows.length;
}

/** Reads a plain list, or a table of `label, group, order` and perhaps `translation`. */
export function readTerms(text: string, isKnown: (label: string) => boolean = () => false): Term[] {
  const table = asTable(text);
  if (!table) return readList(text);
  if (!isWording(table, isKnown)) return termsOf(table);
  return termsOf({ ...table, rows: table.rows.map((row) => ({ ...row, group: "", translation: row.group })) });
}

/** One term for each row. A cell names several groups with `;` or `|` between them, unless a backslash comes first. */
export function termsOf(table: Table): Term[] {
  requireColumns(table, "label");
  const readNumber = numberReader(table, ["order"]);
  return table.rows.map((row) => {
    if (!row.label) throw new TableError(`Row ${row.row} has no label.`);
    return {
      row: row.row,
      label: row.label.replace(GUARD, ""),
      groups: row.group
        .replace(GUARD, "")
        .split(/(?<!\\)[;|]/)
        .map((name) => name.replace(/\\([;|])/g, "$1").trim())
        .filter(Boolean),
      order: row.order ? readNumber(row, "order") : null,
      ...(row.translation && { translation: row.translation.replace(GUARD, "") }),
    };
  });
}
