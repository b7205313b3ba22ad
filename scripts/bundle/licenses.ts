import { existsSync } from "node:fs";
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "./output.js";

interface Package {
  version: string;
  license: string;
  dependencies?: Record<string, string>;
}

/** The notices of the packages that these entries are bundled with. Their licences ask for them, and minifying drops them. */
export async function bundledLicenses(entryPoints: string[]): Promise<string> {
  const names = await importedPackages(entryPoints);
  const notices: string[] = [];
  // A set visits what is added to it on the way, so this reaches every dependency.
  for (const name of names) {
    const folder = join(ROOT, "node_modules", name);
    if (!existsSync(folder)) throw new Error(`The licence of ${name} cannot be read: it is not in node_modules.`);
    const { version, license, dependencies } = JSON.parse(
      await readFile(join(folder, "package.json"), "utf8"),
    ) as Package;
    for (const dependency of Object.keys(dependencies ?? {})) names.add(dependency);
    const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
    const text = file ? await readFile(join(folder, file), "utf8") : "The package comes with no notice of its own.";
    notices.push(`== ${name} ${version} (${license}) ==\n\n${text.trim()}\n`);
  }
  return ["The plugin is built with these packages.\n", ...notices.sort()].join("\n");
}

async function importedPackages(entryPoints: string[]): Promise<Set<string>> {
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints,
    bundle: true,
    packages: "external",
    metafile: true,
    outdir: "build",
    write: false,
    logLevel: "silent",
  });
  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  return new Set(
    imports.flatMap(({ path, external }) => (external && /^(@[\w-]+\/)?[\w.-]+(?=\/|$)/.exec(path)?.[0]) || []),
  );
}
