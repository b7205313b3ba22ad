// docs/benchmark.md has a slot for each table, between the comments <!-- name --> and <!-- /name -->.
import { table } from "./format.js";

export const HEADS = {
  summary: ["Measure", "Result", "Aim"],
  paper: ["Constraints", "With a labeling", "Length added", "Ours", "Dynamic program", "Ratio"],
  rivals: ["Rival", "Outcomes", "Time ÷ ours", "Length", "Clashes", "Breaks", "Strikes"],
  hard: ["Problem", "Status", "Time", "Breaks", "Lower bound"],
};

export type Rows = Partial<Record<keyof typeof HEADS, string[][]>>;

/** The page with new contents in its slots, and its prose as it was. */
export function rewritten(page: string, parts: readonly Rows[], machine: string): string {
  const tables = (Object.keys(HEADS) as (keyof typeof HEADS)[]).map((name) => [
    name,
    table(
      HEADS[name],
      parts.flatMap((rows) => rows[name] ?? []),
    ),
  ]);
  return [...tables, ["machine", machine]].reduce((text, [name, contents]) => filled(text, name, contents), page);
}

function filled(page: string, name: string, contents: string): string {
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`The page lacks ${open} followed by ${close}.`);
  return `${page.slice(0, start)}${open}\n\n${contents}\n\n${page.slice(end)}`;
}
