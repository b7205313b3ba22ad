// The parts in which each problem is solved by a new process, with no rival.
import type { Options, Side } from "../../src/index.js";
import type { Arguments } from "../arguments.js";
import { count, duration, faults } from "../format.js";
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
  const options = { sides: ["left", "right", "top", "bottom"], boundary: "outline", leader: "straight" } as const;
  const cases = [25, 50, 100, 200].map((size) => ({
    name: `${size} labels, ${count(10 * size)} obstacles, ${count(100 * size)} points of outline`,
    problem: { ...drawing(size, 10 * size, 100 * size), options },
  }));
  const solos = solveEach(cases, args);
  return sectionOf("Growth round the artwork", solos, { hard: solos.slice(-1).map(rowOf) });
}

/** Where the exact searches have most to do: long sides, groups that must break, and labels of mixed widths. */
export function hardPart(args: Arguments): Section | undefined {
  const [right, both] = SIDES;
  const onTop: Options = { sides: ["top"], overhang: "auto" };
  const cases = Object.entries({
    "50 German cities in groups": cityProblem("DE", 50, "groups", { sides: right }),
    "100 German cities in groups": cityProblem("DE", 100, "groups", { sides: right }),
    "100 French cities in groups": cityProblem("FR", 100, "groups", { sides: right }),
    "200 German cities in groups": cityProblem("DE", 200, "groups", { sides: right, leader: "auto" }),
    "200 German cities in groups, two sides": cityProblem("DE", 200, "groups", { sides: both, leader: "auto" }),
    "30 German cities along the top": cityProblem("DE", 30, "free", onTop),
    "45 Italian cities along the top": cityProblem("IT", 45, "free", onTop),
  }).map(([name, problem]) => ({ name, problem }));
  const solos = solveEach(cases, args);
  return sectionOf("Hard for the exact search", solos, { hard: solos.map(rowOf) });
}

function rowOf({ name, run }: Solo): string[] {
  return [
    name,
    run?.status ?? "timed out",
    duration(run?.ms),
    count(run?.megabytes),
    faults(run?.seen),
    count(run?.leastBreaks),
  ];
}

function solveEach(cases: readonly Case[], { only, soloSeconds }: Arguments): Solo[] {
  return cases
    .filter(({ name }) => name.includes(only))
    .map((term) => {
      announce(term.name);
      const solo = runSolo(term, soloSeconds);
      complain(solo.run?.faults ?? []);
      return solo;
    });
}

function sectionOf(title: string, solos: readonly Solo[], rows?: Section["rows"]): Section | undefined {
  return solos.length > 0 ? { text: `## ${title}\n\n${soloTable(solos)}`, rows } : undefined;
}
