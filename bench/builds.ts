// The two builds that are compared: a commit from git, and the working tree.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { bundle } from "./bundle.js";

/** The paths of its programs. */
export interface Build {
  cli: string;
  probe: string;
}

export function workingBuild(root: string): Build {
  return { cli: buildCli(root), probe: fileURLToPath(new URL("probe-process.mjs", import.meta.url)) };
}

/** Builds the revision in a new folder, with the packages of its own lock file. */
export function buildOf(root: string, revision: string, folder: string): Build {
  checkOut(root, revision, folder);
  npm("ci --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund", folder);
  const has = (file: string): boolean => fs.existsSync(path.join(folder, file));
  const lend = (file: string, as = file): void => fs.copyFileSync(path.join(root, file), path.join(folder, as));
  lend("bench/probe-process.ts");
  if (!has("bench/thumbnails.ts")) {
    lend(has("figure/plan/race.ts") ? "bench/thumbnails.ts" : "bench/thumbnails-in-full.ts", "bench/thumbnails.ts");
  }
  bundle(folder, ["probe-process"], folder);
  return { cli: buildCli(folder), probe: path.join(folder, "probe-process.mjs") };
}

/** Writes the revision's files into the folder. An index of its own leaves the repository as it was. */
export function checkOut(root: string, revision: string, folder: string): void {
  const git = (...args: string[]): string => {
    const env = { ...process.env, GIT_INDEX_FILE: path.join(folder, ".index") };
    const { error, status, stdout, stderr } = spawnSync("git", args, { cwd: root, env, encoding: "utf8" });
    if (error) throw new Error(`Comparing with ${revision} needs git, which could not be run: ${error.message}`);
    if (status === 0) return stdout.trim();
    const advice = 'Use a clone with its history ("git fetch --unshallow"), or name another commit with --against.';
    throw new Error(`Git cannot give the commit ${revision}. ${advice}\n${stderr}`.trim());
  };
  fs.mkdirSync(folder);
  git("read-tree", git("rev-parse", "--quiet", "--verify", "--end-of-options", `${revision}^{commit}`));
  git("checkout-index", "--all", `--prefix=${folder}/`);
}

function buildCli(root: string): string {
  npm("run build -- cli", root);
  return path.join(root, "dist/cli.js");
}

function npm(command: string, cwd: string): void {
  // Through a shell, because on Windows npm is a batch file.
  const { status, stderr } = spawnSync(`npm ${command}`, { cwd, shell: true, encoding: "utf8" });
  if (status !== 0) throw new Error(`"npm ${command}" failed in ${cwd}:\n${stderr}`);
}
