// The rules of `npm run lint:imports`, on a small tree that breaks each of them once.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { cruise } from "dependency-cruiser";
import { beforeAll, expect, test } from "vitest";
import config from "../../.dependency-cruiser.js";

/** A file, what it imports ("type" if only types), and the rule that forbids it. */
const IMPORTS = [
  ["src/search/exact/one-side/a", "src/problem/b"],
  ["src/problem/c", "valibot"],
  ["figure/draw/a", "figure/plan/b"],
  ["figure/plan/c", "src/index"],
  ["ui/state/a", "type plugin/messages"],
  ["cli/a", "node:fs"],
  ["test/support/a", "type src/problem/b"],
  ["src/problem/d", "type figure/geometry", "folders-of-src"],
  ["figure/model/a", "plugin/messages", "folders-of-figure"],
  ["plugin/a", "ui/state/b", "folders-of-plugin"],
  ["ui/a", "cli/b", "folders-of-ui"],
  ["cli/c", "type plugin/messages", "folders-of-cli"],
  ["playground/a", "ui/state/b", "folders-of-playground"],
  ["bench/a", "test/solver/b", "folders-of-bench"],
  ["scripts/a", "bench/b", "folders-of-scripts"],
  ["src/layout/a", "type src/search/common/b", "layers-of-src"],
  ["src/leaders/a", "src/constraints/b", "layers-of-src"],
  ["src/explain/a", "src/index", "layers-of-src"],
  ["src/search/exact/c", "src/search/anneal/b", "layers-of-src/search"],
  ["figure/model/c", "type figure/plan/b", "layers-of-figure"],
  ["plugin/read/a", "plugin/write/b", "layers-of-plugin"],
  ["ui/state/c", "ui/components/b", "layers-of-ui"],
  ["cli/d", "src/misc/b", "unlisted-in-src"],
  ["src/problem/e", "papaparse", "packages-of-src"],
  ["figure/text/a", "node:fs", "packages-of-figure"],
  ["ui/state/d", "type plugin/read/b", "only-messages"],
  ["ui/state/e", "plugin/messages", "only-message-types"],
  ["test/support/c", "src/problem/b", "independent-validator"],
  ["cli/e", "no-such-package", "unresolved"],
  ["plugin/read/one", "type plugin/read/two", "circle"],
  ["plugin/read/two", "type plugin/read/one", "circle"],
];

let violations;

beforeAll(async () => {
  const root = mkdtempSync(join(tmpdir(), "imports-"));
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  const imports = IMPORTS.map(([file, imported]) => ({ file, target: imported.split(" ").at(-1), imported }));
  for (const name of ["valibot", "papaparse"]) write(`node_modules/${name}/index.js`, "");
  for (const { target } of imports) if (target.includes("/")) write(`${target}.ts`, "export class Thing {}");
  for (const { file, target, imported } of imports) {
    const from = target.includes("/") ? `./${relative(dirname(file), target).replaceAll("\\", "/")}.js` : target;
    write(`${file}.ts`, `import ${imported.startsWith("type ") ? "type" : ""} { Thing } from "${from}"; let a: Thing;`);
  }
  const options = { ...config.options, baseDir: root, validate: true, ruleSet: config };
  const files = imports.map(({ file }) => `${file}.ts`);
  const { output } = await cruise(files, options).finally(() => rmSync(root, { recursive: true }));
  violations = output.summary.violations;
});

test.each(IMPORTS)("%s imports %s", (file, _, rule) => {
  const found = violations.filter(({ from, cycle = [] }) =>
    [from, ...cycle.map(({ name }) => name)].includes(`${file}.ts`),
  );
  expect(found.map(({ rule }) => rule.name)).toEqual(rule ? [rule] : []);
});
