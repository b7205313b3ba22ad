// The parts in which each problem is solved by a new process, with no rival.
import type { Side } from "../../src/index.js";
import type { Arguments } from "../arguments.js";
import { count, duration } from "../format.js";
import { drawing } from "../problems/artwork.js";
import type { Case } from "../problems/case.js";
import { cityProblem } from "../problems/cities.js";
import { cliffCases } from "../problems/cliffs.js";
import { runSolo, soloTable, type Solo } from "../solo.js";
import { announce, complain, type Section } from "./section.js";

const SIDES: Side[][] = [["right"], ["left", "right"]];

export function growthPart(args: Arguments): Section | undefined {
  const cases = SIDES.flatMap((sides) =>
    (["free", "groups"] as const).flatMap((constraints) =>
      [10, 20, 50, 100, 200, 500].map((size) => ({
        name: `${size} cities, ${constraints}`,
        problem: cityProblem("DE", size, constraints, { sides, leader: "auto" }),
      })),
    ),
  );
  return sectionOf("Growth", solveEach(cases, args));
}

export function cliffsPart(args: Arguments): Section | undefined {
  return sectionOf("Cliffs", solveEach(SIDES.flatMap(cliffCases), args));
}

/** Drawings with 10 obstacles and 100 points of outline for each label. */
export function scalePart(args: Arguments): Section | undefined {
  const sizes = [25, 50, 100, 200];
  const options = { sides: ["left", "right", "top", "bottom"], boundary: "outline", leader: "straight" } as const;
  const cases = sizes.map((size) => ({
    name: `${size} labels, ${count(10 * size)} obstacles, ${count(100 * size)} points of outline`,
    problem: { ...drawing(size, 10 * size, 100 * size), options },
  }));
  const solos = solveEach(cases, args);
  const runs = solos.map(({ run }) => run);
  const summary = [
    [
      `Drawings of ${sizes.join(", ")} labels`,
      runs.map((run) => (run ? duration(run.ms) : "timed out")).join(", "),
      "5 s",
    ],
    ["Their peak memory", `${runs.map((run) => count(run?.megabytes)).join(", ")} MB`, "500 MB"],
    ["Their clashes", runs.map((run) => count(run?.seen?.clashes.length)).join(", "), "0"],
  ];
  return sectionOf("Growth round the artwork", solos, { summary });
}

/** Where the exact search has most to do: many groups that must break, and sliding labels of mixed widths. */
export function hardPart(args: Arguments): Section | undefined {
  const grouped = (country: string, size: number, sides: Side[]): Case["problem"] =>
    cityProblem(country, size, "groups", { sides, leader: "auto" });
  const onTop = (country: string, size: number): Case["problem"] =>
    cityProblem(country, size, "free", { sides: ["top"], overhang: "auto" });
  const cases: Case[] = [
    { name: "100 French cities in groups", problem: grouped("FR", 100, ["right"]) },
    { name: "200 German cities in groups", problem: grouped("DE", 200, ["right"]) },
    { name: "200 German cities in groups, two sides", problem: grouped("DE", 200, ["left", "right"]) },
    { name: "30 German cities along the top", problem: onTop("DE", 30) },
    { name: "45 Italian cities along the top", problem: onTop("IT", 45) },
  ];
  const solos = solveEach(cases, args);
  const hard = solos.map(({ name, run }) => [
    name,
    run?.status ?? "timed out",
    duration(run?.ms),
    ...[run?.seen?.breaks, run?.leastBreaks].map(count),
  ]);
  return sectionOf("Hard for the exact search", solos, { hard });
}

function solveEach(cases: readonly Case[], { only, soloSeconds }: Arguments): Solo[] {
  return cases
    .filter(({ name }) => name.includes(only))
    .map((item) => {
      announce(item.name);
      const solo = runSolo(item, soloSeconds);
      complain(solo.run?.faults ?? []);
      return solo;
    });
}

function sectionOf(title: string, solos: readonly Solo[], rows?: Section["rows"]): Section | undefined {
  return solos.length > 0 ? { text: `## ${title}\n\n${soloTable(solos)}`, rows } : undefined;
}
