import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bucket } from "../../figure/bucket.js";
import { ROOT } from "../../scripts/bundle/output.js";

const PRODUCT = ["src", "figure", "plugin", "ui", "cli"];
/** A released format is kept as it was, under the names that the current one also uses. */
const FROZEN = /version-\d+\.ts$/;
const EXPORTED = /(?<=^export (?:async )?(?:function\*?|const|class|interface|type) )\w+/gm;

test("no two files of the product export the same name", () => {
  const files = PRODUCT.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, String(path))),
  ).filter((file) => /\.tsx?$/.test(file) && !FROZEN.test(file));
  const exports = files.flatMap((file) =>
    [...new Set(readFileSync(join(ROOT, file), "utf8").match(EXPORTED))].map((name) => ({ name, file })),
  );
  expect(exports).toContainEqual({ name: "solve", file: join("src", "index.ts") });
  expect([...bucket(exports, ({ name }) => name).values()].filter(({ length }) => length > 1)).toEqual([]);
});
