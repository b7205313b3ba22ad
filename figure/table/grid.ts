// A table's text as cells, by each separator that it may have.
import Papa from "papaparse";
import { cleanText } from "./names.js";
import { TableError } from "./table-error.js";

/** Rows that hold something. A label has several rows if it is in several groups, so this is more than the sites. */
export const MOST_ROWS = 10_000;
export const MOST_CELLS = 1_000_000;

/** In the order in which they are believed: a tab is never part of a name or a number, and a comma often is. */
const SEPARATORS = ["\t", ";", ","];

export interface Grid {
  separator: string;
  cells: string[][];
  /** The first row with a misplaced quote, from 0. */
  misquoted: number | undefined;
}

function isMoreThan(most: number, pattern: RegExp, text: string): boolean {
  let count = 0;
  while (count <= most && pattern.test(text)) count++;
  return count > most;
}

/** The text with plain line ends, and without the empty rows with which a spreadsheet may end it. */
export function tidyText(text: string): string {
  if (isMoreThan(MOST_ROWS + 1, /[^\s,;"][^\r\n]*/g, text)) {
    throw new TableError(`The table has more than ${MOST_ROWS} rows, which is the limit.`);
  }
  let end = text.length;
  while (end > 0 && " \t\r\n,;".includes(text[end - 1])) end--;
  const filled = text.slice(0, end) + (/^[^\r\n]*/.exec(text.slice(end))?.[0] ?? "");
  if (isMoreThan(MOST_CELLS, /[\t;,]|\r\n?|\n/g, filled)) {
    throw new TableError(`The table has more than ${MOST_CELLS} cells, which is the limit.`);
  }
  return withoutBars(
    filled
      .replace(/^\uFEFF/, "")
      .replace(/\r\n?/g, "\n")
      .replace(/^(```\w*|"?sep=."?) *$/gim, ""),
  );
}

/** A Markdown table, which is known by the rule below its header, with tabs between its cells. */
function withoutBars(text: string): string {
  const rule = /^ *\|[ :]*-[ :|-]*$/m;
  if (!rule.test(text)) return text;
  const cellsOf = (line: string): string[] =>
    line
      .trim()
      .replace(/^\||(?<!\\)\|$/g, "")
      .split(/(?<!\\)\|/);
  return text.replace(rule, "").replace(/^ *\|.*/gm, (line) => cellsOf(line).join("\t").replaceAll("\\|", "|"));
}

function split(text: string, separator: string): Grid {
  // People put a space after a separator, which would hide from the parser that the next cell is quoted.
  const quoted = new RegExp(`(^|${separator}) *("[^"]*(?:""[^"]*)*")`, "gm");
  const { data, errors } = Papa.parse<string[]>(text.replace(quoted, "$1$2"), { delimiter: separator, newline: "\n" });
  const cells = data.map((row) => row.map((cell) => cell && cleanText(cell)));
  return { separator, cells, misquoted: errors[0]?.row };
}

export function gridsOf(text: string): Grid[] {
  return SEPARATORS.map((separator) => split(text, separator));
}

/** Columns lined up with spaces, as in KiCad's .pos files. "##" starts a comment there, and "#" the header. */
export function spacedGrid(text: string): Grid {
  const cells = text.split("\n").map((line) => {
    const words = line.replace(/^##.*|^# /, "").match(/"[^"]*"|\S+/g) ?? [];
    return words.map((word) => cleanText(word.replace(/^"(.*)"$/, "$1")));
  });
  return { separator: " ", cells, misquoted: undefined };
}

export function dividesMostRows({ cells }: Grid): boolean {
  const filled = cells.filter((row) => row.some(Boolean));
  return 2 * filled.filter((row) => row.length > 1).length >= filled.length;
}

function fieldsIn(cell: string | undefined): Record<string, unknown> {
  try {
    return cell?.startsWith('{"') ? (JSON.parse(cell) as Record<string, unknown>) : {};
  } catch {
    return {};
  }
}

/** A column of JSON objects, as VIA writes them, gains a column "heading.field" for each field of its first row. */
export function unpacked([headings, ...rows]: string[][]): string[][] {
  const first = rows.find((row) => row.some(Boolean)) ?? [];
  const fields = headings
    .flatMap((_, place) => Object.keys(fieldsIn(first[place])).map((name) => ({ place, name })))
    .slice(0, 50);
  if (fields.length === 0) return [headings, ...rows];
  const valuesOf = (row: string[]): string[] => {
    const objects = headings.map((_, place) => fieldsIn(row[place]));
    const values = fields.map(({ place, name }) => objects[place][name]);
    return values.map((value) => (typeof value === "string" || typeof value === "number" ? cleanText(`${value}`) : ""));
  };
  const width = headings.length;
  return [
    [...headings, ...fields.map(({ place, name }) => `${headings[place]}.${name}`)],
    ...rows.map((row) => [...headings.map((_, place) => row[place] ?? ""), ...valuesOf(row), ...row.slice(width)]),
  ];
}
