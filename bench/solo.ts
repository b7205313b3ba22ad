import { fileURLToPath } from "node:url";
import { optionsOf } from "../test/support/rules.js";
import { count, duration, table } from "./format.js";
import { isLate, node } from "./launch.js";
import type { Case } from "./problems/case.js";
import type { SoloRun } from "./solo-process.js";

export interface Solo extends Case {
  /** Undefined if it had not ended at the time limit. */
  run: SoloRun | undefined;
}

const PROGRAM = fileURLToPath(new URL("solo-process.mjs", import.meta.url));

export function runSolo({ name, problem }: Case, seconds: number): Solo {
  const solved = node([PROGRAM], seconds, JSON.stringify(problem));
  if (isLate(solved)) return { name, problem, run: undefined };
  if (solved.status !== 0) throw new Error(`Solving "${name}" failed: ${solved.error?.message ?? solved.stderr}`);
  return { name, problem, run: JSON.parse(solved.stdout) as SoloRun };
}

export function soloTable(solos: readonly Solo[]): string {
  const head = [
    "Problem",
    "Sides",
    "Status",
    "First layout",
    "Time",
    "Peak MB",
    "Length",
    "Clashes",
    "Breaks",
    "Lower bound",
    "Strikes",
  ];
  const rows = solos.map(({ name, problem, run }) => [
    name,
    count(optionsOf(problem).sides.length),
    run?.status ?? "timed out",
    duration(run?.firstMs),
    duration(run?.ms),
    ...[run?.megabytes, run?.seen?.length, run?.seen?.clashes.length, run?.seen?.breaks, run?.leastBreaks].map(count),
    count(run?.seen?.strikes.length),
  ]);
  return table(head, rows);
}
