// Bundles the benchmark and runs it.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { bundle } from "./bundle.js";

const root = path.join(import.meta.dirname, "..");
const outdir = fs.mkdtempSync(path.join(root, "node_modules/.bench-"));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "bench-"));
// Ctrl C ends the report. This process stays, to clear up.
process.on("SIGINT", () => {});
try {
  const define = { PROJECT_ROOT: JSON.stringify(root), SCRATCH: JSON.stringify(scratch) };
  bundle(root, ["report", "solo-process", "probe-process", "usage-hook"], outdir, define);
  const report = path.join(outdir, "report.mjs");
  process.exitCode = spawnSync(process.execPath, [report, ...process.argv.slice(2)], { stdio: "inherit" }).status ?? 1;
} finally {
  for (const folder of [outdir, scratch]) fs.rmSync(folder, { recursive: true });
}
