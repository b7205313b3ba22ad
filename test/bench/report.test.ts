import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { parseArguments, selected } from "../../bench/arguments.js";
import { comparisonTable, losses } from "../../bench/comparison.js";
import { contradictions, type Contest } from "../../bench/contest.js";
import { rewritten, rowsOn } from "../../bench/page.js";
import { folderSuites, picturedIn } from "../../bench/problems/folder.js";
import { solveWithD3fc } from "../../bench/rivals/d3fc.js";
import { solveWithLabella } from "../../bench/rivals/labella.js";
import type { OurRun, Run } from "../../bench/runs.js";
import type { Point, Problem } from "../../src/index.js";
import { drawingFaults } from "../support/drawing-faults.js";
import { overlap } from "../support/geometry.js";

const problem: Problem = { frame: { x: 5, y: 7, width: 100, height: 100 }, sites: [], options: { leader: "elbow" } };

function run(status: string, ms: number, length?: number, breaks = 0): Run {
  const seen =
    length === undefined ? undefined : { length, breaks, required: 0, bends: 0, broken: [], clashes: [], strikes: [] };
  return { status, ms, seen };
}

function contest(name: string, ours: Run, HiGHS: Run): Contest {
  const proven = ours.status !== "feasible";
  const own: OurRun = {
    ...ours,
    proven,
    firstMs: ours.seen && 1,
    overhang: 0,
    leastBreaks: undefined,
    labels: [],
    faults: [],
  };
  return { name, problem, ours: own, HiGHS, Labella: run("drawn", 1, 90, 3) };
}

describe("the comparison", () => {
  const contests = [
    contest("won", run("optimal", 2, 100), run("stopped", 1000, 110)),
    contest("lost", run("feasible", 30, 205), run("optimal", 20, 200)),
    contest("alone", run("optimal", 8, 400), run("stopped", 980)),
  ];

  it("adds up all times, and only the layouts that both solvers have", () => {
    const rows = comparisonTable([{ suite: "s", contests }])
      .replace(/ +/g, " ")
      .split("\n");
    expect(rows.slice(2, 4)).toEqual([
      "| s | ours | 1 feasible, 2 optimal | 40 ms | 1 | 8 ms | 30 ms | 1 ms to 1 ms | 705 | 0 | 0 | 0 |",
      "| | HiGHS | 1 optimal, 1 stopped, 1 unknown | 2 s | 50 | 980 ms | 1 s | – | 310 (305) | 0 (0) | 0 (0) | 0 (0) |",
    ]);
  });

  it("names the cases that we lose", () => {
    expect(losses([{ suite: "s", contests }]).filter((line) => line.startsWith("HiGHS"))).toEqual([
      "HiGHS is faster on 1 of 3 cases: s/lost",
      "HiGHS has a better layout on 1 of 3 cases: s/lost",
    ]);
  });

  it("objects only when one solver refutes the other's proof", () => {
    expect(contests.flatMap(contradictions)).toEqual([]);
    const refuted = [
      contest("", run("optimal", 1, 101), run("stopped", 1, 100)),
      contest("", run("infeasible", 1), run("stopped", 1, 100)),
      contest("", run("feasible", 1, 900), run("optimal", 1, 100, 1)),
      contest("", run("feasible", 1, 100), run("infeasible", 1)),
    ];
    expect(refuted.flatMap(contradictions)).toEqual([
      "HiGHS refutes our status optimal",
      "HiGHS refutes our status infeasible",
      "we refute HiGHS's status optimal",
      "we refute HiGHS's status infeasible",
    ]);
  });
});

describe("the page", () => {
  const page = fs.readFileSync(new URL("../../docs/benchmark.md", import.meta.url), "utf8");
  const prose = (text: string) => text.replace(/<!-- (\w+) -->[^]*?<!-- \/\1 -->/g, "");

  it("gets the rows of every part in its slots, and keeps its prose", () => {
    const parts = [{ hard: [["first", "1", "2", "", "", ""]] }, { hard: [["second", "3", "4", "", "", ""]] }];
    const fresh = rewritten(page, parts, "A machine.");
    expect(fresh.replace(/ +/g, " ")).toContain("| first | 1 | 2 | | | |\n| second | 3 | 4 | | | |\n\n<!-- /hard -->");
    expect(prose(fresh)).toBe(prose(page));
    expect(rewritten(fresh, parts, "A machine.")).toBe(fresh);
  });

  it("keeps the other rows where one part is run again, unless they are another machine's", () => {
    const whole = rewritten(
      page,
      [
        {
          hard: [
            ["first", "1", "2", "", "", ""],
            ["second", "3", "4", "", "", ""],
          ],
        },
      ],
      "A machine.",
    );
    const again = rewritten(
      whole,
      [rowsOn(whole, "A machine."), { hard: [["first", "5", "6", "", "", ""]] }],
      "A machine.",
    );
    expect(again.replace(/ +/g, " ")).toContain(
      "- |\n| first | 5 | 6 | | | |\n| second | 3 | 4 | | | |\n\n<!-- /hard -->",
    );
    expect(() => rowsOn(whole, "Another.")).toThrow("It says: A machine.");
  });

  it("is never written from a part of the cases, or without a slot", () => {
    expect(() => parseArguments(["--write", "--only", "AT"])).toThrow("--write fills the page's own rows");
    expect(() => rewritten(page.replace("<!-- /hard -->", ""), [], "")).toThrow("lacks <!-- hard -->");
  });
});

describe("d3fc-label-layout", () => {
  it("labels the nearest point outside the outline, facing outward and without overlap", () => {
    const label = { width: 30, height: 10 };
    const sites = [
      [20, 40],
      [20, 44],
      [60, 80],
    ].map(([x, y], i) => ({ id: `s${i}`, x, y, label }));
    const outline: Point[][] = [
      [
        [0, 50],
        [50, 0],
        [100, 50],
        [50, 100],
      ],
    ];
    const options = { sides: ["bottom", "left"], boundary: "outline", margin: 4 } as const;
    const labels = solveWithD3fc({ ...problem, sites, outline, options });
    expect(labels.map(({ side, leader }) => `${side} ${leader[1]}`)).toEqual([
      "left 6,40",
      "left 2,44",
      "bottom 60,94",
    ]);
    expect(labels[2].box).toEqual({ x: 60, y: 94, ...label });
    expect(overlap(labels[0].box, labels[1].box)).toBe(false);
  });
});

describe("Labella", () => {
  it("spreads each label out on its nearer side, within the frame's ends", () => {
    const label = { width: 30, height: 10 };
    const sites = [90, 80, 10].map((x, i) => ({ id: `s${i}`, x, y: 9 - i, label }));
    const crowded: Problem = { ...problem, sites, options: { sides: ["left", "right"] } };
    const labels = solveWithLabella(crowded, 0).sort((a, b) => a.id.localeCompare(b.id));
    expect(labels.map(({ side, box }) => `${side} ${box.y}`)).toEqual(["right 19", "right 7", "left 7"]);
    expect(drawingFaults(crowded, labels, 0)).toEqual([]);
  });
});

describe("a folder of cases", () => {
  function folderWith(files: Record<string, string>): string {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), "cases-"));
    onTestFinished(() => fs.rmSync(folder, { recursive: true }));
    for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, file), text);
    return folder;
  }
  const line = (name: string, objective?: string) =>
    `${JSON.stringify({ name, problem: { options: { objective } } })}\n`;

  it("is narrowed by suite, name and objective", () => {
    const folder = folderWith({ "a.jsonl": line("x1") + line("x2", "bends") + line("y"), "b.jsonl": line("x3") });
    const args = parseArguments([folder, "--suite", "a", "--only", "x", "--least-length"]);
    expect(args.parts).toEqual(["compare"]);
    expect(selected(folderSuites(folder), args)).toMatchObject([{ name: "a", cases: [{ name: "x1" }] }]);
  });

  it("gives each figure its own picture, or else the one named", () => {
    const folder = folderWith({ "a.json": "", "a.svg": "", "a.original.svg": "", "b.csv": "" });
    const pictures = (artwork?: string) => picturedIn(folder, artwork).map((one) => path.basename(one.artwork));
    expect(pictures()).toEqual(["a.svg"]);
    expect(pictures("oval.svg")).toEqual(["a.svg", "oval.svg"]);
    expect(() => picturedIn(folderWith({ "b.csv": "" }))).toThrow("beside an .svg of the same name");
  });

  it("is written to the page only as rows of the command line", () => {
    expect(parseArguments(["atlas", "--against", "HEAD", "--write"])).toMatchObject({ parts: ["waits"], write: true });
    expect(() => parseArguments(["atlas", "--write"])).toThrow("a folder only for --part waits");
    expect(() => parseArguments(["--part", "waits", "--only", "eye", "--write"])).toThrow("the page's own rows");
  });

  it("is refused with the cause", () => {
    expect(() => folderSuites(folderWith({}))).toThrow("holds no .jsonl file");
    expect(() => folderSuites(folderWith({ "a.jsonl": `${line("x")}{` }))).toThrow("a.jsonl, line 2");
    expect(() => selected([{ name: "a", cases: [] }], parseArguments(["--suite", "b"]))).toThrow('one of a, not "b"');
    expect(() => parseArguments(["--limit", "soon"])).toThrow('--limit must be a positive number, not "soon"');
  });
});
