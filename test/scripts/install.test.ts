import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";

let root;
const write = (path, json) => writeFileSync(join(root, path), JSON.stringify(json));

/** A project whose one dependency is a folder beside it, so that installing needs no registry. */
function describeProject(version) {
  const dependencies = { part: "file:part" };
  const link = { resolved: "part", link: true };
  write("part/package.json", { name: "part", version });
  write("package.json", { type: "module", dependencies });
  write("package-lock.json", {
    lockfileVersion: 3,
    packages: { "": { dependencies }, "node_modules/part": link, part: { version } },
  });
}

function install(args = [], settings = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name));
  const env = { ...Object.fromEntries(inherited), npm_config_offline: "true", npm_config_audit: "false", ...settings };
  return spawnSync(process.execPath, ["scripts/install.js", ...args], { cwd: root, env, encoding: "utf8" });
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), "install-"));
  for (const name of ["install.js", "chromium.js"]) cpSync(join("scripts", name), join(root, "scripts", name));
  mkdirSync(join(root, "part"));
  describeProject("1.0.0");
});
afterEach(() => rmSync(root, { recursive: true }));

test("installs on a fresh clone, then does nothing until the lock file changes", () => {
  expect(install().status).toBe(0);
  expect(existsSync(join(root, "node_modules/part/package.json"))).toBe(true);
  expect(install()).toMatchObject({ status: 0, stdout: "" });
  describeProject("1.0.1");
  expect(install()).toMatchObject({ status: 0, stdout: expect.stringContaining("npm ci") });
});

test("needs a browser only for the tests, and fails loudly when the one that is set is missing", () => {
  const settings = { CHROMIUM_PATH: join(root, "nothing") };
  const failure = { status: 1, stderr: expect.stringContaining("CHROMIUM_PATH") };
  expect(install([], settings).status).toBe(0);
  expect(install(["--browser"], settings)).toMatchObject(failure);
  expect(install([], { ...settings, npm_lifecycle_event: "pretest" })).toMatchObject(failure);
  expect(install(["--browser"], { CHROMIUM_PATH: process.execPath }).status).toBe(0);
});
