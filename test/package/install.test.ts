// These install from the registry, or from npm's cache of it, as a user's project does.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { publint } from "publint";
import { beforeAll, expect, it } from "vitest";
import { PACKAGE, PLUGIN_FILES, ROOT, scratchFolder, shell } from "./project.js";

const NOT_SOURCE = /^(\.git|node_modules|dist|build|release)$/;
/** npm installs every development tool before it builds from git. Only tests, lint and the playground use the others. */
const FOR_BUILDING = /^(esbuild|tsx|typescript|preact|fflate|munkres|@create-figma-plugin\/.*)$/;
const FIXTURES = join(ROOT, "test/package/fixtures");
const USAGE = `
  import { explain, ProblemError, solve } from "boundary-labels";
  const sites = [{ id: "a", x: 10, y: 20, label: { width: 30, height: 16 } }];
  const problem = { frame: { x: 0, y: 0, width: 100, height: 100 }, sites };
  const layout = solve(problem);`;

const folder = scratchFolder();
const project = join(folder, "project");
const packageIn = (user) => join(user, "node_modules", PACKAGE.name);

function install(source, user) {
  mkdirSync(user);
  writeFileSync(join(user, "package.json"), '{ "private": true, "type": "module" }');
  shell(`npm install --prefer-offline --no-audit --no-fund "${source}"`, user);
}

/** The installed package's files, each with its text. */
function filesIn(user) {
  const paths = readdirSync(packageIn(user), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(
    paths.map((path) => [relative(packageIn(user), path).replaceAll(sep, "/"), readFileSync(path, "utf8")]),
  );
}

function compile(flags) {
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  return shell(`node "${tsc}" --strict --target es2022 --lib es2022 --skipDefaultLibCheck ${flags}`, project);
}

beforeAll(() => {
  shell(`npm pack --ignore-scripts --pack-destination "${folder}"`);
  install(join(folder, `${PACKAGE.name}-${PACKAGE.version}.tgz`), project);
}, 900_000);

it("holds the library, its types, the command line and the plugin, and nothing else", () => {
  expect([...filesIn(project).keys()].filter((file) => !/^dist\/.*\.d\.ts$/.test(file)).sort()).toEqual(
    ["LICENSE", "README.md", "package.json", "dist/cli.js", "dist/index.js", ...PLUGIN_FILES].sort(),
  );
});

it("passes publint", async () => {
  expect((await publint({ pkgDir: packageIn(project), pack: false, strict: true })).messages).toEqual([]);
});

it("runs the command line, which draws SVG and PNG", () => {
  cpSync(join(ROOT, "examples"), project, { recursive: true });
  expect(shell("npx --no-install boundary-labels --version", project)).toBe(`${PACKAGE.version}\n`);
  for (const name of ["figure.svg", "figure.png"]) {
    shell(`npx --no-install boundary-labels bulb.csv --artwork bulb.svg -o ${name}`, project);
  }
  expect(readFileSync(join(project, "figure.svg"), "utf8")).toContain(">Tungsten filament<");
  expect(readFileSync(join(project, "figure.png"), "latin1").slice(1, 4)).toBe("PNG");
});

it("runs the library without any of the command line's dependencies", () => {
  const bare = join(folder, "bare");
  for (const name of [PACKAGE.name, "valibot"]) {
    cpSync(join(project, "node_modules", name), join(bare, "node_modules", name), { recursive: true });
  }
  const report = "console.log(JSON.stringify([layout.labels[0].leader, explain(problem), ProblemError.name]))";
  writeFileSync(join(bare, "run.mjs"), `${USAGE} ${report}`);
  expect(shell("node run.mjs", bare)).toBe('[[[10,20],[116,20]],null,"ProblemError"]\n');
});

it("exports only what was meant, since every export must be kept for good", () => {
  writeFileSync(join(project, "names.js"), 'console.log(Object.keys(await import("boundary-labels")).join(" "))');
  expect(shell("node names.js", project)).toBe("ProblemError detours explain solve\n");
  const types = [...filesIn(project)]
    .filter(([path]) => path.endsWith("/types.d.ts"))
    .flatMap(([, text]) => text.match(/(?<=^export (type|interface) )\w+/gm));
  expect(types.sort().join(" ")).toBe(
    "Box Broken Constraint Detour ExplainOptions Explanation Fix Ground Group Layout Options Order PlacedLabel Point " +
      "PreviousLabel Problem Progress Reason Sequence Side Site SolveOptions Status Watcher",
  );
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

it.each(["--module nodenext", "--module esnext --moduleResolution bundler"])(
  "has types under %s, with which a program for the first release compiles and prints what it did",
  (flags) => {
    const typed = `${USAGE}
      export const result: import("boundary-labels").Layout = layout;
      // @ts-expect-error There is no such side.
      solve({ ...problem, options: { sides: ["up"] } });`;
    writeFileSync(join(project, "typed.ts"), typed);
    cpSync(join(FIXTURES, "released-program.ts"), join(project, "released.ts"));
    expect(compile(`${flags} typed.ts released.ts`)).toBe("");
    expect(shell("node released.js", project)).toBe(readFileSync(join(FIXTURES, "released-program.txt"), "utf8"));
  },
);

it("builds the very same files when it is installed from a git URL", { timeout: 900_000 }, () => {
  const source = join(folder, "source");
  cpSync(ROOT, source, { recursive: true, filter: (path) => !NOT_SOURCE.test(relative(ROOT, path)) });
  const tools = Object.entries(PACKAGE.devDependencies).filter(([name]) => FOR_BUILDING.test(name));
  writeFileSync(
    join(source, "package.json"),
    JSON.stringify({ ...PACKAGE, devDependencies: Object.fromEntries(tools) }),
  );
  const git = "git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false";
  shell(`git init -q && git add -A && ${git} commit -q --no-verify -m Source`, source);

  const user = join(folder, "from-git");
  install(`git+${pathToFileURL(source)}`, user);
  const [built, packed] = [filesIn(user), filesIn(project)];
  expect([...built.keys()].sort()).toEqual([...packed.keys()].sort());
  expect([...built.keys()].filter((file) => built.get(file) !== packed.get(file))).toEqual(["package.json"]);
  expect(shell("npx --no-install boundary-labels --version", user)).toBe(`${PACKAGE.version}\n`);
});
