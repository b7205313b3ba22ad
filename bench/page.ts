// docs/benchmark.md has a slot for each table, between the comments <!-- name --> and <!-- /name -->.
import { table } from "./format.js";

export const HEADS = {
  commands: ["Figure", "Processor s", "Ratio", "Wall s", "Peak MB", "Look", "Faults"],
  panel: ["Work", "Median ms", "Ratio", "Slowest ms", "Ratio", "Quality"],
  growth: ["Look", "20, 200 labels", "Ratio", "Faults", "50, 500 labels", "Ratio", "Faults"],
  paper: ["Constraints", "With a labeling", "Length added", "Ours", "Dynamic program", "Ratio"],
  rivals: ["Rival", "Outcomes", "Time ÷ ours", "Length", "Clashes", "Breaks", "Strikes"],
  hard: ["Problem", "Status", "Time", "Peak MB", "Faults", "Lower bound"],
};

type Table = keyof typeof HEADS;
const TABLES = Object.keys(HEADS) as Table[];

/** A row is known by its first cell. */
export type Rows = Partial<Record<Table, string[][]>>;

/** The page with these rows in its tables, and its prose as it was. A row takes the place of an earlier one of its name. */
export function rewritten(page: string, parts: readonly Rows[], machine: string): string {
  return TABLES.reduce(
    (text, name) => {
      const rows = new Map(parts.flatMap((part) => part[name] ?? []).map((row) => [row[0], row]));
      return filled(text, name, table(HEADS[name], [...rows.values()]));
    },
    filled(page, "machine", machine),
  );
}

/** The rows that the page has, to keep beside new ones from the same machine. */
export function rowsOn(page: string, machine: string): Rows {
  const contentsOf = (name: string): string => page.slice(...slotOf(page, name)).trim();
  const theirs = contentsOf("machine");
  if (theirs !== "" && theirs !== machine) {
    throw new Error(`The page was measured otherwise, so write all of it, without --part. It says: ${theirs}`);
  }
  const cellsOf = (line: string): string[] =>
    line
      .split("|")
      .slice(1, -1)
      .map((cell) => cell.trim());
  return Object.fromEntries(TABLES.map((name) => [name, contentsOf(name).split("\n").slice(2).map(cellsOf)]));
}

function filled(page: string, name: string, contents: string): string {
  const [start, end] = slotOf(page, name);
  return `${page.slice(0, start)}\n\n${contents}\n\n${page.slice(end)}`;
}

function slotOf(page: string, name: string): [start: number, end: number] {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`The page lacks ${open} followed by ${close}.`);
  return [start + open.length, end];
}
