import { dirname, join } from "node:path";
import { defineConfig, type Plugin, type TestProjectInlineConfiguration } from "vitest/config";
import { bundle, ROOT } from "./scripts/bundle/output.js";

const BUSIEST = ["src/index.ts", "playground/stand-in/index.ts", "test/support/brute-force.ts"];

/**
 * Vitest reads each imported name through a getter, which doubles the time of a search. So the tests get the busiest
 * modules each in one piece. Only the library's error class stays outside, so that `instanceof` holds for all.
 */
const inOnePiece: Plugin = {
  name: "in-one-piece",
  enforce: "pre",
  async load(id) {
    if (!BUSIEST.some((path) => join(ROOT, path) === join(id))) return;
    const error = { path: join(ROOT, "src/problem/error.ts"), external: true };
    const [map, code] = await bundle({
      entryPoints: [id],
      outdir: dirname(id),
      format: "esm",
      packages: "external",
      sourcemap: "external",
      plugins: [{ name: "one-error", setup: (build) => build.onResolve({ filter: /\/error\.js$/ }, () => error) }],
    });
    for (const source of JSON.parse(map.text).sources) this.addWatchFile(join(dirname(id), source));
    return { code: code.text, map: map.text };
  },
};

/** The tests that take long, by project. All others are unit tests. */
const SLOW = {
  // Hundreds of random problems, judged by brute force, HiGHS or the validator.
  search: [
    "test/solver/{bounds,exact,explain,large,priced,sound}.test.ts",
    "test/around/{promises,sound}.test.ts",
    "test/bench/{highs-model,paper}.test.ts",
    "test/constraints/highs.test.ts",
    "test/support/brute-force.test.ts",
  ],
  figma: ["test/figma/**/*.test.ts"],
  browser: ["test/browser/**/*.test.ts"],
  package: ["test/package/**/*.test.ts"],
};

/**
 * Left to itself, Node 20 spends a third of the run compiling code that the next test no longer needs. Later versions
 * have a quicker compiler for that, and refuse the first of these flags. The searches run the same code throughout.
 */
const LAZY_COMPILER = process.versions.node.startsWith("20.")
  ? ["--interrupt-budget=1500000", "--max-inlined-bytecode-size-cumulative=250"]
  : [];

/** Every core has its own tests to run, so garbage is collected seldom and on one thread, and compiled code is kept. */
const LAZY_COLLECTOR = [
  "--min-semi-space-size=32",
  "--max-semi-space-size=32",
  "--single-threaded-gc",
  "--no-flush-bytecode",
];

function project(name: string, include: string[], exclude: string[] = []): TestProjectInlineConfiguration {
  return {
    plugins: [inOnePiece],
    test: {
      name,
      include,
      exclude,
      // Generous, because no test is about speed: a limit only ends one that hangs.
      testTimeout: 180_000,
      hookTimeout: 300_000,
      // Files share a process, so that each need not load and warm the same modules again.
      isolate: false,
      execArgv: [...(name === "search" ? [] : LAZY_COMPILER), ...LAZY_COLLECTOR],
      unstubGlobals: true,
      unstubEnvs: true,
    },
  };
}

export default defineConfig({
  test: {
    // By default one core is left idle, which is half of a small machine. In a project, this would overrule the flag.
    maxWorkers: "100%",
    projects: [
      project("unit", ["test/**/*.test.ts"], Object.values(SLOW).flat()),
      ...Object.entries(SLOW).map(([name, include]) => project(name, include)),
    ],
  },
});
