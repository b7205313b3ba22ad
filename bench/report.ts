// Tables go to standard output as Markdown, progress and faults to standard error.
import os from "node:os";
import { solve, type Side } from "../src/index.js";
import { parseArguments, selected, USAGE, type Arguments } from "./arguments.js";
import { comparisonTable, losses } from "./comparison.js";
import { contest, contradictions } from "./contest.js";
import type { Case } from "./problems/case.js";
import { cityProblem, citySuites } from "./problems/cities.js";
import { cliffCases } from "./problems/cliffs.js";
import { folderSuites } from "./problems/folder.js";
import { runSolo, soloTable } from "./solo.js";

const SIDES: Side[][] = [["right"], ["left", "right"]];
const SIZES = [10, 20, 50, 100, 200, 500];

function main(args: Arguments): void {
  if (args.help) return console.log(USAGE);
  const sections = {
    compare: () => compare(args),
    growth: () => alone("Growth", SIDES.flatMap(growthCases), args),
    cliffs: () => alone("Cliffs", SIDES.flatMap(cliffCases), args),
  };
  console.log(hardware());
  let printed = false;
  for (const part of args.parts) {
    const section = sections[part]();
    if (section) console.log(`\n${section}`);
    printed ||= section !== undefined;
  }
  if (!printed) throw new Error("No case matches.");
}

function compare(args: Arguments): string | undefined {
  const suites = selected(args.folder === undefined ? citySuites() : folderSuites(args.folder), args);
  if (suites.length === 0) return undefined;
  warmUp();
  const results = suites.map(({ name: suite, cases }) => ({
    suite,
    contests: cases.map((item) => {
      console.error(`${suite}/${item.name}`);
      const result = contest(item, args.highsSeconds);
      complain(contradictions(result));
      return result;
    }),
  }));
  const lost = losses(results).map((line) => `- ${line}`);
  return [
    "## Beside HiGHS and Labella",
    `HiGHS is stopped at ${args.highsSeconds} s a case. In brackets: ours on the same cases.`,
    comparisonTable(results),
    lost.length > 0 ? `Where we lose:\n\n${lost.join("\n")}` : "We lose no case.",
  ].join("\n\n");
}

function alone(title: string, all: readonly Case[], { only, soloSeconds }: Arguments): string | undefined {
  const cases = all.filter(({ name }) => name.includes(only));
  const solos = cases.map((item) => {
    console.error(item.name);
    const solo = runSolo(item, soloSeconds);
    complain(solo.run?.faults ?? []);
    return solo;
  });
  return solos.length > 0 ? `## ${title}\n\n${soloTable(solos)}` : undefined;
}

function growthCases(sides: Side[]): Case[] {
  return (["free", "groups"] as const).flatMap((constraints) =>
    SIZES.map((count) => ({
      name: `${count} cities, ${constraints}`,
      problem: cityProblem("DE", count, constraints, { sides, leader: "auto" }),
    })),
  );
}

/** Lets the engine compile all three solvers, on a country that is not timed. */
function warmUp(): void {
  for (const sides of SIDES) {
    for (const count of [10, 15, 20]) solve(cityProblem("FR", count, "orders", { sides }));
    contest({ name: "warm-up", problem: cityProblem("FR", 20, "free", { sides }) }, 2);
  }
}

function hardware(): string {
  const memory = Math.round(os.totalmem() / 2 ** 30);
  const cores = `${os.availableParallelism()} cores (each solver uses one)`;
  return `${os.cpus().at(0)?.model ?? os.arch()}, ${cores}, ${memory} GiB, ${os.type()}, Node ${process.versions.node}.`;
}

function complain(faults: readonly string[]): void {
  for (const fault of faults) console.error(`  wrong: ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}

try {
  main(parseArguments(process.argv.slice(2)));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}
