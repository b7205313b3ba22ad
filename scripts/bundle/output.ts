import { mkdir, readdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type BuildOptions, type OutputFile } from "esbuild";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Bundles in memory, so that nothing is written until it has been checked. */
export async function bundle(options: BuildOptions): Promise<OutputFile[]> {
  const result = await build({ absWorkingDir: ROOT, bundle: true, logLevel: "silent", ...options, write: false });
  for (const { text, location } of result.warnings) console.warn(`${location?.file ?? "esbuild"}: ${text}`);
  return result.outputFiles;
}

/** Replaces a file in one step: a running server or test never reads half of it. */
export async function writeOutput(path: string, contents: string | Uint8Array, mode = 0o644): Promise<void> {
  const draft = `${path}.${process.pid}.draft`;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(draft, contents, { mode });
  await rename(draft, path);
}

/** Deletes what earlier builds left in a folder. Drafts belong to a build that is still running. */
export async function prune(folder: string, keep: string[]): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && keep.some((kept) => kept.startsWith(join(path, "/")))) await prune(path, keep);
    else if (!keep.includes(path) && !path.endsWith(".draft")) await rm(path, { recursive: true, force: true });
  }
}
