import { selected, type Arguments } from "../arguments.js";
import { comparisonTable, losses, rivalRow, type Results } from "../comparison.js";
import { contest, contradictions } from "../contest.js";
import type { Suite } from "../problems/case.js";
import { citySuites } from "../problems/cities.js";
import { folderSuites } from "../problems/folder.js";
import { announce, complain, type Section } from "./section.js";
import { warmUp } from "./warm-up.js";

/** Our solver beside each rival that can take the cities, or the folder's problems. */
export function comparePart(args: Arguments): Section | undefined {
  const suites = selected(args.folder === undefined ? citySuites() : folderSuites(args.folder), args);
  if (suites.length === 0) return undefined;
  const results = contests(suites, args);
  const all = results.flatMap((result) => result.contests);
  const limit = `stopped at ${args.highsSeconds} s a case`;
  return {
    text: ["## Beside other solvers", `HiGHS is ${limit}.`, comparison(results)].join("\n\n"),
    rows: { rivals: [rivalRow("HiGHS", all, "HiGHS"), rivalRow("Labella", all, "Labella")] },
  };
}

export function contests(suites: readonly Suite[], { highsSeconds }: Arguments): Results[] {
  warmUp();
  return suites.map(({ name: suite, cases }) => ({
    suite,
    contests: cases.map((term) => {
      announce(`${suite}/${term.name}`);
      const result = contest(term, highsSeconds);
      complain(contradictions(result));
      return result;
    }),
  }));
}

export function comparison(results: readonly Results[]): string {
  const lost = losses(results).map((line) => `- ${line}`);
  return [
    "In brackets: ours on the same cases.",
    comparisonTable(results),
    lost.length > 0 ? `Where we lose:\n\n${lost.join("\n")}` : "We lose no case.",
  ].join("\n\n");
}
