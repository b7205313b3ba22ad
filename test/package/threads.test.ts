import { spawnSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { sketchesFrom } from "../../cli/threads.js";
import { layOut } from "../../figure/plan/lay-out.js";
import { command, folderWith, PROBLEM } from "../cli/command.js";

it("another thread makes the sketch that this one would", async () => {
  const request = { problem: PROBLEM, mayGrow: [] };
  const sketches = await sketchesFrom(pathToFileURL("dist/cli.js"), [request]);
  expect(sketches).toEqual([{ ...layOut(request, { rough: true }), steps: expect.any(Number) }]);
});

it("a thread that cannot start leaves the work to this one", async () => {
  expect(await sketchesFrom(pathToFileURL(folderWith()("missing.js")), [])).toEqual([]);
});

it("the built command chooses a large figure's look on several threads as it does on one", async () => {
  const rows = Array.from({ length: 52 }, (_, at) => `Part ${at},${(at * 379) % 1200},${(at * 241) % 900}`);
  const table = folderWith({ "parts.csv": ["label,x,y", ...rows].join("\n") })("parts.csv");
  const args = [table, "--frame", "1200x900", "--font-size", "12", "--look", "auto", "--json"];
  const { status, stdout, stderr } = spawnSync(process.execPath, ["dist/cli.js", ...args], { encoding: "utf8" });
  expect(status).toBe(0);
  expect({ status, stdout, stderr }).toEqual(await command(...args));
});
