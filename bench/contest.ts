import type { Problem } from "../src/index.js";
import type { Measures } from "../test/support/measure.js";
import { EPSILON, isPlain, optionsOf } from "../test/support/rules.js";
import type { Case } from "./problems/case.js";
import { solveWithD3fc } from "./rivals/d3fc.js";
import { solveWithHighs } from "./rivals/highs.js";
import { solveWithLabella } from "./rivals/labella.js";
import { solveWithPaper } from "./rivals/paper/dynamic-program.js";
import { isInPaperModel } from "./rivals/paper/instance.js";
import { runOurs, runRival, type OurRun, type Run } from "./runs.js";

/** Those that prove their results, over elbow leaders. */
export const EXACT_RIVALS = ["the paper", "HiGHS"] as const;
export const HEURISTIC_RIVALS = ["Labella", "d3fc"] as const;
export const RIVALS = [...EXACT_RIVALS, ...HEURISTIC_RIVALS];
export type Rival = (typeof RIVALS)[number];

/** Our solver on one case, with the rivals that can take it. */
export interface Contest extends Case, Partial<Record<Rival, Run>> {
  ours: OurRun;
}

/** The model grows with the cube of the sites, and HiGHS's time limit does not cover building it. */
const MOST_SITES_FOR_HIGHS = 100;
/** The dynamic program has no time limit, and its table holds (sites × candidates)² numbers. This is the paper's largest. */
const MOST_LEADERS_FOR_PAPER = 45 * 130;

export function contest(term: Case, highsSeconds: number): Contest {
  const { problem } = term;
  const ours = runOurs(term);
  const { sites, options } = problem;
  const plain = isPlain(problem);
  const candidates = Object.values(options?.candidates ?? {}).flat();
  const runIf = (entered: boolean, rival: Parameters<typeof runRival>[1]): Run | undefined =>
    entered ? runRival(problem, rival) : undefined;
  return {
    ...term,
    ours,
    "the paper": runIf(isInPaperModel(problem) && sites.length * candidates.length <= MOST_LEADERS_FOR_PAPER, () =>
      solveWithPaper(problem, ours.overhang),
    ),
    HiGHS: runIf(
      plain && !term.request && options?.breakPrice === undefined && sites.length <= MOST_SITES_FOR_HIGHS,
      () => solveWithHighs(problem, ours.overhang, highsSeconds),
    ),
    Labella: runIf(plain && !term.request, () => ({
      status: "drawn",
      labels: solveWithLabella(problem, ours.overhang),
    })),
    d3fc: runIf(!plain || !!term.request, () => ({ status: "drawn", labels: solveWithD3fc(problem) })),
  };
}

/** Whether the one run has a layout that is better than the other's, or one where the other has none. */
export function beats(problem: Problem, one: Run | undefined, other: Run): boolean {
  if (!one?.seen) return false;
  return !other.seen || isBetter(one.seen, other.seen, optionsOf(problem).objective === "bends");
}

/** What shows that one of the exact solvers is wrong. */
export function contradictions(contest: Contest): string[] {
  const { problem, ours } = contest;
  const isCovered = optionsOf(problem).leader === "elbow" && ours.seen?.clashes.length === 0;
  const found = [...ours.faults];
  for (const rival of EXACT_RIVALS) {
    const run = contest[rival];
    if (!run) continue;
    if (ours.proven && beats(problem, run, ours)) found.push(`${rival} refutes our status ${ours.status}`);
    if (run.status !== "stopped" && isCovered && beats(problem, ours, run)) {
      found.push(`we refute ${rival}'s status ${run.status}`);
    }
  }
  return found;
}

function isBetter(a: Measures, b: Measures, countBends: boolean): boolean {
  const aims = (seen: Measures): number[] => [
    seen.clashes.length,
    seen.required,
    seen.breaks,
    countBends ? seen.bends : 0,
    seen.length,
  ];
  const differences = aims(a).map((aim, i) => aim - aims(b)[i]);
  return (differences.find((difference) => Math.abs(difference) > EPSILON) ?? 0) < 0;
}
