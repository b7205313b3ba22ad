// Solves the problem on standard input in a process of its own, so that the peak memory is that problem's alone.
import fs from "node:fs";
import type { Problem } from "../src/index.js";
import { runOurs, type OurRun } from "./runs.js";

export interface SoloRun extends OurRun {
  megabytes: number;
}

const run = runOurs(JSON.parse(fs.readFileSync(0, "utf8")) as Problem);
const report: SoloRun = { ...run, megabytes: process.resourceUsage().maxRSS / 1024 };
console.log(JSON.stringify(report));
