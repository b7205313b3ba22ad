import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { PROBLEM } from "../cli/command.js";

it.each([
  ["a problem", JSON.stringify(PROBLEM), 0, />A</],
  ["a table", "label\tx\ty\nA\t1\t2\n", 0, />A</],
  ["nothing", "", 2, /^$/],
])("the built command's input may be %s on standard input", (_name, input, status, stdout) => {
  const result = spawnSync(process.execPath, ["dist/cli.js", "-"], { input, encoding: "utf8" });
  expect(result).toMatchObject({ status, stdout: expect.stringMatching(stdout) });
});
