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
  const tsconfig = ts.readConfigFile(join(ROOT, "tsconfig.json"), (path) => ts.sys.readFile(path));
  const program = ts.createProgram([join(ROOT, "src/index.ts")], {
    ...ts.parseJsonConfigFileContent(tsconfig.config, ts.sys, ROOT).options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: join(ROOT, "src"),
    outDir: DIST,
  });
  const emitted = new Map<string, string>();
  const { diagnostics } = program.emit(undefined, (path, text) => emitted.set(join(path), text));
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));

  const reached = new Map<string, string>();
  const reach = (path: string): void => {
    if (reached.has(path)) return;
    const text = emitted.get(path);
    if (text === undefined) throw new Error(`The library's types need ${path}, which the compiler did not write.`);
    reached.set(path, text);
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (fileName.startsWith(".")) reach(join(dirname(path), fileName.replace(/\.js$/, ".d.ts")));
    }
  };
  reach(join(DIST, "index.d.ts"));
  return reached;
}
