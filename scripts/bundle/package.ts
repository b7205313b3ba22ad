import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { BuildOptions } from "esbuild";
import { bundle, prune, ROOT, writeOutput } from "./output.js";

const DIST = join(ROOT, "dist");
const CLI = join(DIST, "cli.js");
const MODULE: BuildOptions = { format: "esm", target: "es2022", packages: "external" };

export async function buildLibrary(): Promise<void> {
  const [code] = await bundle({ ...MODULE, entryPoints: ["src/index.ts"], platform: "neutral" });
  const files = new Map([[join(DIST, "index.js"), code.text], ...(await declarations())]);
  for (const [path, text] of files) await writeOutput(path, text);
  await prune(DIST, [...files.keys(), CLI]);
}

export async function buildCli(): Promise<void> {
  const [{ text }] = await bundle({ ...MODULE, entryPoints: ["cli/main.ts"], platform: "node" });
  await writeOutput(CLI, text.startsWith("#!") ? text : `#!/usr/bin/env node\n${text}`, 0o755);
}

/** index.d.ts and the declarations that it reaches, by path. The rest describe nothing that a user can import. */
async function declarations(): Promise<Map<string, string>> {
  // Loading the compiler takes a second, which the other parts need not wait for.
  const { default: ts } = await import("typescript");
  const reached = new Map<string, string>();
  // A set visits what is added to it on the way.
  const modules = new Set(["index"]);
  for (const module of modules) {
    const fileName = join(ROOT, "src", `${module}.ts`);
    const source = await readFile(fileName, "utf8");
    const { outputText, diagnostics = [] } = ts.transpileDeclaration(source, { fileName, reportDiagnostics: true });
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
    reached.set(join(DIST, `${module}.d.ts`), outputText);
    for (const { fileName: imported } of ts.preProcessFile(outputText).importedFiles) {
      if (imported.startsWith(".")) modules.add(join(dirname(module), imported.replace(/\.js$/, "")));
    }
  }
  return reached;
}
