import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { optionsOf } from "../test/support/rules.js";
import { count, duration, table } from "./format.js";
import type { Case } from "./problems/case.js";
import type { SoloRun } from "./solo-process.js";

export interface Solo extends Case {
  /** Undefined if it had not ended at the time limit. */
  run: SoloRun | undefined;
}

const PROGRAM = fileURLToPath(new URL("solo-process.mjs", import.meta.url));

export function runSolo({ name, problem }: Case, seconds: number): Solo {
  const { error, signal, status, stdout, stderr } = spawnSync(process.execPath, [PROGRAM], {
    input: JSON.stringify(problem),
    encoding: "utf8",
    timeout: Math.ceil(seconds * 1000),
    maxBuffer: Infinity,
  });
  if (error && signal === "SIGTERM") return { name, problem, run: undefined };
  if (status !== 0) throw new Error(`Solving "${name}" failed: ${error?.message ?? stderr}`);
  return { name, problem, run: JSON.parse(stdout) as SoloRun };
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
  ];
  const rows = solos.map(({ name, problem, run }) => [
    name,
    count(optionsOf(problem).sides.length),
    run?.status ?? "timed out",
    duration(run?.firstMs),
    duration(run?.ms),
    ...[run?.megabytes, run?.seen?.length, run?.seen?.clashes.length, run?.seen?.breaks, run?.leastBreaks].map(count),
  ]);
  return table(head, rows);
}
