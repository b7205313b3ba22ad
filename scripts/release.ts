// Usage: npm run release [-- FOLDER]. Builds the plugin and zips it for people who have no tools installed.
import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { zipSync, type Zippable } from "fflate";
import { ROOT, writeOutput } from "./bundle/output.js";
import { buildPlugin } from "./bundle/plugin.js";

/** Each file's place in the zip, and in the project. */
const FILES = {
  "README.txt": "listing/install.txt",
  "LICENSE.txt": "LICENSE",
  "manifest.json": "manifest.json",
  "build/main.js": "build/main.js",
  "build/ui.js": "build/ui.js",
  "build/licenses.txt": "build/licenses.txt",
  "listing/icon.png": "listing/icon.png",
  "listing/cover.png": "listing/cover.png",
  "listing/listing.md": "listing/listing.md",
};

/** One date for every file, so that the same source always gives the same zip. */
const DATE = new Date(2026, 0, 1);

await buildPlugin();
const { name, version } = JSON.parse(await readFile(join(ROOT, "package.json"), "utf8")) as Record<string, string>;
const files: Zippable = {};
for (const [inZip, source] of Object.entries(FILES)) files[`${name}/${inZip}`] = await readFile(join(ROOT, source));

const zip = resolve(process.argv[2] ?? join(ROOT, "release"), `${name}-${version}.zip`);
await writeOutput(zip, zipSync(files, { level: 9, mtime: DATE }));
console.log(zip);
