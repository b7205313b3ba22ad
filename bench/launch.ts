// Runs a build's programs, each in a new process.
import { spawnSync, type SpawnSyncReturns } from "node:child_process";
import type { Layout } from "../src/index.js";
import type { Build } from "./builds.js";
import type { Job } from "./probe-process.js";
import type { Pictured } from "./problems/folder.js";
import type { OurRun } from "./runs.js";
import type { Usage } from "./usage-hook.js";

export interface CommandRun extends Usage {
  wallMs: number;
  look: string | undefined;
  layout: Layout;
}

const HOOK = new URL("usage-hook.mjs", import.meta.url).href;

/** The command line from start to exit. Undefined if it had not ended at the time limit. */
export function runCommand({ cli }: Build, figure: Pictured, seconds: number): CommandRun | undefined {
  const { file, artwork, flags = ["--look", "auto"] } = figure;
  const start = performance.now();
  const run = node(["--import", HOOK, cli, file, "--artwork", artwork, ...flags, "--json"], seconds);
  const wallMs = performance.now() - start;
  if (isLate(run)) return undefined;
  if (!run.stdout) throw new Error(`${cli} failed on ${file}: ${run.error?.message ?? run.stderr}`);
  const look = /Chose --look ([\w-]+)/.exec(run.stderr)?.[1];
  return { ...(JSON.parse(run.output[3] ?? "") as Usage), wallMs, look, layout: JSON.parse(run.stdout) as Layout };
}

/** The results that came within the time limit. */
export function runProbe<Result extends OurRun>({ probe }: Build, job: Job, seconds?: number): Result[] {
  const run = node([probe], seconds, JSON.stringify(job));
  if (run.status !== 0 && !isLate(run)) throw new Error(`${probe} failed: ${run.error?.message ?? run.stderr}`);
  const lines = run.stdout.split("\n").slice(0, -1);
  return lines.map((line) => JSON.parse(line) as Result);
}

export function node(args: readonly string[], seconds?: number, input?: string): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, args, {
    input,
    stdio: ["pipe", "pipe", "pipe", "pipe"],
    encoding: "utf8",
    timeout: seconds && Math.ceil(seconds * 1000),
    maxBuffer: Infinity,
  });
}

export function isLate({ error }: SpawnSyncReturns<string>): boolean {
  return error !== undefined && "code" in error && error.code === "ETIMEDOUT";
}
