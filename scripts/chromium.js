// Plain JavaScript, because install.js needs it before anything is installed.
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import process from "node:process";

/** The shell comes first: it has no window round the page, and so needs less processor time. */
const COMMANDS = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome",
];

const UNUSED_FEATURES = [
  // The address bar and toolbar are web pages. Though never shown, they take longer to load than ours.
  ...["InitialWebUI", "WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "SpareRendererForSitePerProcess"],
  // This list replaces Playwright's own. These of its entries keep the browser off the network, and input prompt.
  ...["AimEnabled", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints", "PreconnectToSearch"],
  ...["DestroyProfileOnBrowserClose", "HttpsUpgrades", "LensOverlay", "PaintHolding", "Translate"],
];

/** A panel and its workers live for seconds, so compiling their code well costs more than it saves. */
const LAZY_COMPILER =
  "--js-flags=--max-opt=2 --invocation-count-for-maglev=2000 --single-threaded-gc --no-flush-bytecode --min-semi-space-size=16";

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
  return places.find(isFile) ?? [playwright().executablePath()].find(isFile);
}

/** @returns {Promise<import("playwright-core").Browser>} */
export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) {
    throw new Error('Found no Chromium. Run "node scripts/install.js --browser", or set CHROMIUM_PATH.');
  }
  const args = ["--disable-gpu", "--in-process-gpu", LAZY_COMPILER, `--disable-features=${UNUSED_FEATURES.join()}`];
  return playwright().launch({ executablePath, args });
}

/** @returns {import("playwright-core").BrowserType} */
function playwright() {
  /** @type {(name: string) => typeof import("playwright-core")} */
  const load = createRequire(import.meta.url);
  return load("playwright-core").chromium;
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
