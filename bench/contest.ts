import { EPSILON, optionsOf } from "../test/support/rules.js";
import type { Measures } from "../test/support/measure.js";
import type { Case } from "./problems/case.js";
import { solveWithHighs } from "./rivals/highs.js";
import { solveWithLabella } from "./rivals/labella.js";
import { runOurs, runRival, type OurRun, type Run } from "./runs.js";

export const RIVALS = ["HiGHS", "Labella"] as const;
export type Rival = (typeof RIVALS)[number];

/** All three solvers on one case. HiGHS sits out a case that is too large for it. */
export interface Contest extends Case {
  ours: OurRun;
  HiGHS: Run | undefined;
  Labella: Run;
}

/** The model grows with the cube of the sites, and HiGHS's time limit does not cover building it. */
const MOST_SITES_FOR_HIGHS = 100;

export function contest({ name, problem }: Case, seconds: number): Contest {
  const ours = runOurs(problem);
  const entered = problem.sites.length <= MOST_SITES_FOR_HIGHS;
  return {
    name,
    problem,
    ours,
    HiGHS: entered ? runRival(problem, () => solveWithHighs(problem, ours.overhang, seconds)) : undefined,
    Labella: runRival(problem, () => ({ status: "drawn", labels: solveWithLabella(problem, ours.overhang) })),
  };
}

/** Whether HiGHS has a layout that is better than ours, or one where we have none. */
export function isLostToHighs({ problem, ours, HiGHS }: Contest): boolean {
  if (!HiGHS?.seen) return false;
  return !ours.seen || isBetter(HiGHS.seen, ours.seen, optionsOf(problem).objective === "bends");
}

/** What shows that one of the two exact solvers is wrong. */
export function contradictions(contest: Contest): string[] {
  const { problem, ours, HiGHS } = contest;
  const { leader, objective } = optionsOf(problem);
  const found = [...ours.faults];
  if (isLostToHighs(contest) && ours.proven) {
    found.push(`HiGHS refutes our status ${ours.status}`);
  }
  if (HiGHS && HiGHS.status !== "stopped" && leader === "elbow" && ours.seen?.clashes.length === 0) {
    if (!HiGHS.seen || isBetter(ours.seen, HiGHS.seen, objective === "bends")) {
      found.push(`we refute HiGHS's status ${HiGHS.status}`);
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
