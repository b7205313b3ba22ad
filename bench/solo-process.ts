// Solves the problem on standard input in a process of its own, so that the peak memory is that problem's alone.
import fs from "node:fs";
import type { Problem } from "../src/index.js";
import { runOurs, type OurRun } from "./runs.js";

export interface SoloRun extends OurRun {
  megabytes: number;
}

/** On Linux, `maxRSS` starts from the size of the parent process, and the process's own status does not. */
function peakMegabytes(): number {
  const status = process.platform === "linux" ? fs.readFileSync("/proc/self/status", "utf8") : "";
  return Number(/^VmHWM:\s*(\d+) kB/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS) / 1024;
}

let megabytes = 0;
const problem = JSON.parse(fs.readFileSync(0, "utf8")) as Problem;
const run = runOurs({ problem }, () => (megabytes = peakMegabytes()));
console.log(JSON.stringify({ ...run, megabytes } satisfies SoloRun));
