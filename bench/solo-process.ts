// Solves the problem on standard input in a process of its own, so that the peak memory is that problem's alone.
import fs from "node:fs";
import type { Problem } from "../src/index.js";
import { peakMegabytes } from "./memory.js";
import { runOurs, type OurRun } from "./runs.js";

export interface SoloRun extends OurRun {
  megabytes: number;
}

let megabytes = 0;
const problem = JSON.parse(fs.readFileSync(0, "utf8")) as Problem;
const run = runOurs({ problem }, () => (megabytes = peakMegabytes()));
console.log(JSON.stringify({ ...run, megabytes } satisfies SoloRun));
