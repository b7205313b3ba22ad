import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const PACKAGE = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
export const PLUGIN_FILES = ["build/licenses.txt", "build/main.js", "build/ui.js", "manifest.json"];

/** An empty folder outside the project, which lasts for the enclosing suite. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "boundary-labels-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a command line as a user would type it, and returns its standard output. Throws if it fails. */
export function shell(line, cwd = ROOT) {
  const { status, stdout, stderr } = spawnSync(line, { cwd, shell: true, encoding: "utf8", maxBuffer: 1e8 });
  if (status !== 0) throw new Error(`${line} ended with status ${status}:\n${stdout}${stderr}`);
  return stdout;
}
