import type { Layout } from "../src/index.js";
import { median } from "./statistics.js";

export const NONE = "–";

export function count(value: number | undefined): string {
  return value === undefined ? NONE : Math.round(value).toLocaleString("en-US");
}

export function significant(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: value < 100 ? 2 : 3 });
}

export function duration(ms: number | undefined): string {
  if (ms === undefined) return NONE;
  return ms < 1000 ? `${significant(ms)} ms` : `${significant(ms / 1000)} s`;
}

export function spread(times: readonly number[]): string {
  return times.length > 0 ? `median ${duration(median(times))}, slowest ${duration(Math.max(...times))}` : NONE;
}

export function faults(seen: Pick<Layout, "clashes" | "breaks" | "strikes"> | undefined): string {
  return seen ? [seen.clashes.length, seen.breaks, seen.strikes?.length ?? 0].map(count).join("/") : NONE;
}

/** Markdown that also lines up in a terminal. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = head.map((title, i) => Math.max(3, title.length, ...rows.map((row) => row[i].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...rows].map(line).join("\n");
}
