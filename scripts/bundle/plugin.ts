import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { transform, type BuildOptions, type Plugin } from "esbuild";
import { deflateSync } from "fflate";
import { bundledLicenses } from "./licenses.js";
import { checkPlugin } from "./check-plugin.js";
import { bundle, ROOT, writeOutput } from "./output.js";
import { toolkitStyles } from "./toolkit-styles.js";

const ENTRIES = { main: "plugin/main.ts", panel: "ui/main.tsx", unpack: "ui/unpack.ts", worker: "ui/solver/worker.ts" };
const SCRIPT: BuildOptions = { format: "iife", target: "es2020", legalComments: "none" };

/** The rest of package.json would sway the minifier's choice of names, and so the build would differ by its tools. */
const ONLY_VERSION: Plugin = {
  name: "only-version",
  setup: (build) =>
    build.onLoad({ filter: /package\.json$/ }, async ({ path }) => {
      const { version } = JSON.parse(await readFile(path, "utf8")) as { version: string };
      return { contents: JSON.stringify({ version }), loader: "json" };
    }),
};

export async function buildPlugin(): Promise<void> {
  const [main, ui] = await Promise.all([bundleMain(), bundlePanel().then(packed)]);
  checkPlugin(main, ui);
  await writeOutput(join(ROOT, "build/main.js"), main);
  await writeOutput(join(ROOT, "build/ui.js"), ui);
  await writeOutput(join(ROOT, "build/licenses.txt"), await bundledLicenses(Object.values(ENTRIES)));
}

/** ES2017, because Figma's sandbox has refused newer syntax. */
export async function bundleMain(): Promise<string> {
  const [main] = await bundle({
    ...SCRIPT,
    entryPoints: [ENTRIES.main],
    target: "es2017",
    plugins: [ONLY_VERSION],
    // Otherwise valibot's unused patterns become calls of RegExp, which are kept and run on loading.
    supported: { "regexp-unicode-property-escapes": true },
    minify: true,
  });
  return main.text;
}

/** One script that carries its styles and its worker, since the panel can load nothing else. */
async function bundlePanel(): Promise<string> {
  const [worker] = await bundle({ ...SCRIPT, entryPoints: [ENTRIES.worker], minify: true });
  const panel = { ...SCRIPT, entryPoints: [ENTRIES.panel], outdir: "build" };
  const files = await bundle({
    ...panel,
    plugins: await toolkitStyles(panel),
    define: { __WORKER__: JSON.stringify(worker.text) },
    // Minified class names differ only in case, so they collide in Figma's page, which has no doctype.
    minifyIdentifiers: false,
    minifySyntax: true,
    minifyWhitespace: true,
  });
  const textOf = (extension: string): string => files.find(({ path }) => path.endsWith(extension))?.text ?? "";
  const styles = `document.head.appendChild(document.createElement("style")).textContent=${JSON.stringify(textOf(".css"))};`;
  // By now the class names are plain strings, so the script's own names can be shortened safely.
  const { code } = await transform(styles + textOf(".js"), { minify: true, target: SCRIPT.target });
  return code;
}

async function packed(panel: string): Promise<string> {
  const base64 = Buffer.from(deflateSync(Buffer.from(panel), { level: 9 })).toString("base64");
  const define = { __PACKED_PANEL__: JSON.stringify(base64) };
  const [{ text }] = await bundle({ ...SCRIPT, entryPoints: [ENTRIES.unpack], define, minify: true });
  return text;
}
