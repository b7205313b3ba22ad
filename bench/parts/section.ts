import type { Rows } from "../page.js";

/** What one part of the benchmark found. */
export interface Section {
  /** In full, as Markdown. */
  text: string;
  /** What docs/benchmark.md shows of it. */
  rows?: Rows;
  plot?: string;
}

/** Progress goes to standard error. */
export function announce(name: string): void {
  console.error(name);
}

export function complain(faults: readonly string[]): void {
  for (const fault of faults) console.error(`  wrong: ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}
