// These install from the registry, or from npm's cache of it, as a user's project does.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { publint } from "publint";
import { beforeAll, describe, expect, it } from "vitest";
import { PACKAGE, PLUGIN_FILES, ROOT, scratchFolder, shell } from "./project.js";

const NOT_SOURCE = /^(\.git|node_modules|dist|build|release)$/;
const USAGE = `
  import { explain, ProblemError, solve } from "boundary-labels";
  const sites = [{ id: "a", x: 10, y: 20, label: { width: 30, height: 16 } }];
  const problem = { frame: { x: 0, y: 0, width: 100, height: 100 }, sites };
  const layout = solve(problem);`;

function pack(folder) {
  shell(`npm pack --ignore-scripts --pack-destination "${folder}"`);
  return join(folder, `${PACKAGE.name}-${PACKAGE.version}.tgz`);
}

/** The source as it stands, committed to a repository of its own with nothing built. */
function commit(folder) {
  const source = join(folder, "source");
  cpSync(ROOT, source, { recursive: true, filter: (path) => !NOT_SOURCE.test(relative(ROOT, path)) });
  const git = "git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false";
  shell(`git init -q && git add -A && ${git} commit -q --no-verify -m Source`, source);
  return `git+${pathToFileURL(source)}`;
}

describe.each([
  ["npm pack", pack],
  ["a git URL", commit],
])("installed from %s", (_name, prepare) => {
  const folder = scratchFolder();
  const project = join(folder, "project");
  const installed = join(project, "node_modules", PACKAGE.name);

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
    shell(`npm install --prefer-offline --no-audit --no-fund "${prepare(folder)}"`, project);
  }, 900_000);

  it("holds the library, its types, the command line and the plugin, and nothing else", () => {
    const files = readdirSync(installed, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(installed, join(entry.parentPath, entry.name)).replaceAll(sep, "/"));
    expect(files.filter((file) => !/^dist\/.*\.d\.ts$/.test(file)).sort()).toEqual(
      ["LICENSE", "README.md", "package.json", "dist/cli.js", "dist/index.js", ...PLUGIN_FILES].sort(),
    );
  });

  it("passes publint", async () => {
    expect((await publint({ pkgDir: installed, pack: false, strict: true })).messages).toEqual([]);
  });

  it("runs the command line", () => {
    cpSync(join(ROOT, "examples"), project, { recursive: true });
    expect(shell("npx --no-install boundary-labels --version", project)).toBe(`${PACKAGE.version}\n`);
    shell("npx --no-install boundary-labels bulb.csv --artwork bulb.svg -o figure.svg", project);
    expect(readFileSync(join(project, "figure.svg"), "utf8")).toContain(">Tungsten filament<");
  });

  it("runs the library", () => {
    const report = "console.log(JSON.stringify([layout.labels[0].leader, explain(problem), ProblemError.name]))";
    writeFileSync(join(project, "run.js"), `${USAGE} ${report}`);
    expect(shell("node run.js", project)).toBe('[[[10,20],[116,20]],null,"ProblemError"]\n');
  });

  it("brings nothing of Figma or Preact, and bundles for a browser with its schema library alone", () => {
    for (const name of ["preact", "@figma", "@create-figma-plugin"]) {
      expect(existsSync(join(project, "node_modules", name)), name).toBe(false);
    }
    const stdin = { contents: USAGE, resolveDir: project };
    const { metafile } = buildSync({ stdin, bundle: true, platform: "browser", write: false, metafile: true });
    const packages = Object.keys(metafile.inputs).flatMap((path) => /.*node_modules\/([^/]+)/.exec(path)?.[1] ?? []);
    expect(packages.sort()).toEqual(["boundary-labels", "valibot"]);
  });

  it.each(["--module nodenext", "--module esnext --moduleResolution bundler"])("has types under %s", (flags) => {
    const typed = `${USAGE}
      export const result: import("boundary-labels").Layout = layout;
      // @ts-expect-error There is no such side.
      solve({ ...problem, options: { sides: ["up"] } });`;
    writeFileSync(join(project, "typed.ts"), typed);
    const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
    expect(shell(`node "${tsc}" --strict --noEmit --target es2022 --lib es2022 ${flags} typed.ts`, project)).toBe("");
  });
});
