// Runs the benchmark from a bundle, as the product runs. The loader that runs TypeScript directly wraps every closure
// to keep its name, and has a thread of its own; both would show in the figures.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";

const root = path.join(import.meta.dirname, "..");
const packages = path.join(root, "node_modules");
// Inside node_modules, from where the bundle finds the packages.
const outdir = fs.mkdtempSync(path.join(packages, ".bench-"));
// Ctrl C ends the report. This process stays, to clear up.
process.on("SIGINT", () => {});
try {
  buildSync({
    entryPoints: ["report.ts", "solo-process.ts"].map((file) => path.join(import.meta.dirname, file)),
    outdir,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    packages: "external",
    // Node cannot load this package's source as it stands, so it goes into the bundle.
    alias: { "@d3fc/d3fc-label-layout": path.join(packages, "@d3fc/d3fc-label-layout") },
    platform: "node",
    format: "esm",
    define: { PROJECT_ROOT: JSON.stringify(root) },
  });
  const report = path.join(outdir, "report.mjs");
  process.exitCode = spawnSync(process.execPath, [report, ...process.argv.slice(2)], { stdio: "inherit" }).status ?? 1;
} finally {
  fs.rmSync(outdir, { recursive: true });
}
