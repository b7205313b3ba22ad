// The benchmark runs from bundles, as the product does. The loader that runs TypeScript directly wraps every closure to
// keep its name, and has a thread of its own; both would show in the figures.
import path from "node:path";
import { buildSync } from "esbuild";

/** Makes NAME.mjs of each bench/NAME.ts under `root`. To find their packages, `outdir` must lie under `root` too. */
export function bundle(root: string, names: readonly string[], outdir: string, define?: Record<string, string>): void {
  buildSync({
    entryPoints: names.map((name) => path.join(root, "bench", `${name}.ts`)),
    outdir,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    packages: "external",
    // Node cannot load this package's source as it stands, so it goes into the bundle.
    alias: { "@d3fc/d3fc-label-layout": path.join(root, "node_modules/@d3fc/d3fc-label-layout") },
    platform: "node",
    format: "esm",
    logLevel: "silent",
    define,
  });
}
