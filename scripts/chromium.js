// Plain JavaScript, because install.js needs it before anything is installed.
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import process from "node:process";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

/**
 * The browser that the tests drive: CHROMIUM_PATH, else one on the PATH or in a usual place, else Playwright's own.
 * @returns {string | undefined}
 */
export function findChromium() {
  const { CHROMIUM_PATH, PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROMIUM_PATH) {
    if (!isFile(CHROMIUM_PATH)) throw new Error(`CHROMIUM_PATH is "${CHROMIUM_PATH}", but there is no such file.`);
    return CHROMIUM_PATH;
  }
  const places = [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    "/opt/google/chrome/chrome",
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...[PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA].flatMap((folder) =>
      folder ? [join(folder, "Google/Chrome/Application/chrome.exe")] : [],
    ),
  ];
  return places.find(isFile) ?? [playwrightsOwn()].find(isFile);
}

/** @returns {string} */
function playwrightsOwn() {
  /** @type {(name: string) => typeof import("playwright-core")} */
  const load = createRequire(import.meta.url);
  return load("playwright-core").chromium.executablePath();
}

/**
 * @param {string} path
 * @returns {boolean}
 */
function isFile(path) {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
