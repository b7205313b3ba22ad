import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { checkOut } from "../../bench/builds.js";
import type { CommandRun } from "../../bench/launch.js";
import type { FigureRun } from "../../bench/probe-process.js";
import { ovalTables } from "../../bench/problems/ovals.js";
import { commandRow, growthCells, panelRows } from "../../bench/waits.js";

function scratch(): string {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "waits-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

describe("the commit to compare with", () => {
  it("is taken as it was committed, and the repository is left alone", () => {
    const [root, copy] = [scratch(), path.join(scratch(), "copy")];
    const git = (...args: string[]) => execFileSync("git", args, { cwd: root, encoding: "utf8" });
    git("init", "--quiet");
    fs.writeFileSync(path.join(root, "a.txt"), "committed");
    git("add", ".");
    git("-c", "user.name=A", "-c", "user.email=a@example.org", "-c", "commit.gpgsign=false", "commit", "-m", "Add a");
    fs.writeFileSync(path.join(root, "a.txt"), "staged");
    git("add", ".");
    checkOut(root, "HEAD", copy);
    expect(fs.readFileSync(path.join(copy, "a.txt"), "utf8")).toBe("committed");
    expect(git("status", "--porcelain")).toBe("M  a.txt\n");
    expect(() => checkOut(root, "v9", `${copy}2`)).toThrow("Git cannot give the commit v9");
  });

  it("is refused without git", () => {
    vi.stubEnv("PATH", scratch());
    onTestFinished(() => void vi.unstubAllEnvs());
    expect(() => checkOut(scratch(), "HEAD", path.join(scratch(), "copy"))).toThrow("needs git");
  });
});

it("seeds the same tables every time", () => {
  const [first, second] = [0, 1].map(() => ovalTables(scratch()).map(({ file }) => fs.readFileSync(file, "utf8")));
  expect(first).toEqual(second);
  expect(first.map((text) => text.split("\n").length - 1)).toEqual([20, 50, 200, 200, 500]);
});

describe("the rows", () => {
  const command = (processorMs: number, look: string, clashes: number) =>
    ({
      processorMs,
      wallMs: 2000,
      megabytes: 100,
      look,
      layout: { labels: [{}], clashes: Array(clashes), breaks: 1, strikes: [{}, {}] },
    }) as CommandRun;
  const figure = (ms: number, length: number, isSound = true) =>
    ({
      ms,
      thumbnailsMs: 10 * ms,
      steps: [{ ms: ms / 10, isSound }],
      seen: { length, clashes: [], breaks: 1, strikes: [] },
    }) as FigureRun;

  it("set two runs of the command side by side, and give no ratio for one that did not end", () => {
    const [before, now] = [command(12_000, "columns", 4), command(2000, "outline", 0)];
    expect(commandRow("a", [before, now]).join(" ")).toBe("a 12→2 6 2 100 columns→outline 4/1/2→0/1/2");
    expect(commandRow("a", [undefined, now]).slice(1, 3)).toEqual(["–→2", "timed out"]);
  });

  it("show the panel's quality beside its times", () => {
    const before = [figure(100, 10), figure(200, 10), figure(900, 10, false)];
    const now = [figure(50, 10), figure(100, 10), figure(100, 15)];
    expect(panelRows([before, now]).map((row) => row.join(" | "))).toEqual([
      "Thumbnails | 2,000→1,000 | 2 | 9,000→1,000 | 9 | –",
      "Final layout | 200→100 | 2 | 900→100 | 9 | length 30→35, clashes 0, breaks 3, strikes 0",
      "Drag step | 20→10 | 2 | 90→10 | 9 | 1→0 of 3 clash",
    ]);
  });

  it("give growth as the larger problem's time over the smaller's", () => {
    expect(growthCells([figure(100, 1), figure(1200, 1)])).toEqual(["100 ms, 1.2 s", "12", "0/1/0"]);
    expect(growthCells([figure(100, 1)])).toEqual(["100 ms, timed out", "–", "–"]);
  });
});
