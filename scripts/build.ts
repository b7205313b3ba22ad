// Usage: npm run build [-- PART...]. Without a part, builds them all.
import { buildCli, buildLibrary } from "./bundle/package.js";
import { buildPlayground } from "./bundle/playground.js";
import { buildPlugin } from "./bundle/plugin.js";

const PARTS = new Map([
  ["lib", buildLibrary],
  ["cli", buildCli],
  ["plugin", buildPlugin],
  ["playground", buildPlayground],
]);

const names = process.argv.length > 2 ? process.argv.slice(2) : [...PARTS.keys()];
for (const name of names) {
  try {
    const build = PARTS.get(name);
    if (!build) throw new Error(`There is no such part. Choose from ${[...PARTS.keys()].join(", ")}.`);
    await build();
  } catch (error) {
    console.error(`Could not build ${name}: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}
