// Installs what a fresh clone lacks: the packages, and for `npm test` or with --browser, Chromium.
// Plain JavaScript without dependencies, since it runs before any exist.
import { spawnSync } from "node:child_process";
import console from "node:console";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath, URL } from "node:url";
import { findChromium } from "./chromium.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));

/**
 * @param {string} command
 * @returns {boolean} Whether it succeeded.
 */
function run(command) {
  console.log(`> ${command}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  // Through a shell, because on Windows npm is a batch file.
  return spawnSync(command, { cwd: ROOT, env, shell: true, stdio: "inherit" }).status === 0;
}

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean }>} The packages of a lock file, by folder.
 */
function packagesIn(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), "utf8")).packages : {};
}

/** @returns {void} */
function installPackages() {
  // npm writes this record last, so an install that was interrupted has none.
  const installed = packagesIn("node_modules/.package-lock.json");
  const isCurrent = Object.entries(packagesIn("package-lock.json")).every(
    ([folder, { version, optional }]) => folder === "" || optional || installed[folder]?.version === version,
  );
  if (!isCurrent && !run("npm ci --include=dev --ignore-scripts"))
    throw new Error("The packages could not be installed.");
}

/** @returns {void} */
function installChromium() {
  if (findChromium()) return;
  const canUseApt = process.getuid?.() === 0 && existsSync("/etc/debian_version") && !isUbuntu();
  if (canUseApt && run("apt-get update")) run("apt-get install --yes --no-install-recommends chromium-headless-shell");
  if (!findChromium()) run("npx --no-install playwright-core install --no-shell chromium");
  if (!findChromium()) {
    throw new Error("The tests need Chromium or Chrome. Install one, or set CHROMIUM_PATH to its executable.");
  }
}

/** @returns {boolean} Ubuntu passes for Debian, but its chromium package only points to a snap. */
function isUbuntu() {
  return existsSync("/etc/os-release") && /ubuntu/i.test(readFileSync("/etc/os-release", "utf8"));
}

try {
  installPackages();
  if (process.argv.includes("--browser") || process.env.npm_lifecycle_event === "pretest") installChromium();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
