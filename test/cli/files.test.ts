import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { describe, expect, it, vi } from "vitest";
import { command, commandOn, folderWith, PROBLEM } from "./command.js";

// An earlier file in this process may have loaded the command line without the spy.
vi.hoisted(() => vi.resetModules());
vi.mock("node:fs/promises", { spy: true });

describe("the output file", () => {
  it("holds what would be printed, in a folder that is made for it", async () => {
    const path = folderWith()("new/figure.svg");
    expect(await commandOn(PROBLEM, "-o", path)).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(readFileSync(path, "utf8")).toBe((await commandOn(PROBLEM)).stdout);
  });

  it.each([
    ["there is no layout", 1, ["--candidates", "right=50"]],
    ["there is no layout to give as JSON", 1, ["--candidates", "right=50", "--json"]],
    ["the input is bad", 2, ["--artwork", "missing.svg"]],
  ])("stays as it was when %s", async (_name, status, flags) => {
    const path = folderWith({ out: "before" });
    expect(await commandOn(PROBLEM, "-o", path("out"), ...flags)).toMatchObject({ status, stdout: "" });
    expect([readdirSync(path()), readFileSync(path("out"), "utf8")]).toEqual([["out"], "before"]);
  });

  it("stays as it was when the disk fills up", async () => {
    const path = folderWith({ "out.svg": "before" });
    vi.mocked(writeFile).mockImplementationOnce(async (file, text) => {
      writeFileSync(file, text.slice(0, 100));
      throw new Error("no space left on device");
    });
    const result = await commandOn(PROBLEM, "-o", path("out.svg"));
    expect(result).toMatchObject({ status: 2, stderr: `Cannot write ${path("out.svg")}: no space left on device.\n` });
    expect([readdirSync(path()), readFileSync(path("out.svg"), "utf8")]).toEqual([["out.svg"], "before"]);
  });

  it("is never the artwork, under any name", async () => {
    const art = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"/>';
    const path = folderWith({ "art.svg": art });
    symlinkSync(path("art.svg"), path("link.svg"));
    const result = await commandOn(PROBLEM, "-a", path("art.svg"), "-o", path("link.svg"));
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("would overwrite") });
    expect(readFileSync(path("art.svg"), "utf8")).toBe(art);
  });

  it("keeps its permissions, and a link to it stays a link", async () => {
    const path = folderWith({ "out.svg": "before" });
    chmodSync(path("out.svg"), 0o600);
    const { mode } = statSync(path("out.svg"));
    symlinkSync(path("out.svg"), path("link.svg"));
    await commandOn(PROBLEM, "-o", path("link.svg"));
    expect([lstatSync(path("link.svg")).isSymbolicLink(), statSync(path("out.svg")).mode]).toEqual([true, mode]);
    expect(readFileSync(path("out.svg"), "utf8")).toContain("</svg>");
  });
});

describe("standard output", () => {
  it.each([
    ["EPIPE", 0, ""],
    ["ENOSPC", 2, "Cannot write standard output: ENOSPC.\n"],
  ])("failing with %s gives status %i", async (code, status, stderr) => {
    const result = commandOn(PROBLEM);
    vi.mocked(process.stdout.write).mockImplementation((_text, done) => done(Object.assign(new Error(code), { code })));
    expect(await result).toMatchObject({ status, stderr });
  });
});

describe("the input", () => {
  it("is named when it cannot be read", async () => {
    const path = folderWith()("missing.json");
    expect((await command(path)).stderr).toBe(`Cannot read ${path}: no such file or directory.\n`);
  });
});
