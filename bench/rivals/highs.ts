import loadHighs from "highs";
import type { PlacedLabel } from "../../src/layout/types.js";
import type { Problem } from "../../src/problem/types.js";
import { optionsOf, railOf } from "../../test/support/rules.js";
import { elbowLabel } from "./elbow-label.js";
import type { Label } from "./label-variables.js";
import { labelingModel } from "./labeling-model.js";
import { valueOf } from "./linear-model.js";

export interface HighsAnswer {
  /** `optimal` and `infeasible` are proofs over elbow leaders without clashes. `stopped` is the time limit. */
  status: "optimal" | "infeasible" | "stopped";
  /** The best layout found, if any. */
  labels: PlacedLabel[] | undefined;
}

const highs = await loadHighs();

export function solveWithHighs(problem: Problem, overhang: number, seconds?: number): HighsAnswer {
  if (problem.sites.length === 0) return { status: "optimal", labels: [] };
  const { data, labels } = labelingModel(problem, overhang);
  const { modelStatus, solutionStatus } = highs.constants;
  return highs.withModel(data, (model): HighsAnswer => {
    model.options.set({ output_flag: false, mip_rel_gap: 0, mip_abs_gap: finestDifference(labels) });
    if (seconds !== undefined) model.options.set("time_limit", seconds);
    model.run();

    const outcome = model.getModelStatus();
    if (outcome === modelStatus.infeasible) return { status: "infeasible", labels: undefined };
    if (outcome !== modelStatus.optimal && outcome !== modelStatus.timeLimit) {
      throw new Error(`HiGHS ended with model status ${outcome}.`);
    }
    const found = model.info.get("primal_solution_status") === solutionStatus.feasible;
    const values = found ? model.getSolution().colValue : undefined;
    return {
      status: outcome === modelStatus.optimal ? "optimal" : "stopped",
      labels: values && labels.map((label) => drawn(problem, label, values)),
    };
  });
}

/** Where all lengths are whole, a gap below one pixel is a proof, and HiGHS need not close it. */
function finestDifference(labels: readonly Label[]): number {
  const positions = labels.flatMap(({ level, across, picks }) => [
    level,
    ...across.terms.map(([, factor]) => factor),
    ...picks.flatMap((side) => [...side.keys()]),
  ]);
  return positions.every(Number.isInteger) ? 0.9 : 1e-4;
}

function drawn(problem: Problem, { site, on, port, picks }: Label, values: ArrayLike<number>): PlacedLabel {
  const side = on.findIndex((here) => valueOf(here, values) > 0.5);
  const picked = [...picks[side]].find(([, pick]) => valueOf(pick, values) > 0.5);
  const rail = railOf(problem, optionsOf(problem).sides[side]);
  return elbowLabel(problem, site, rail, picked ? picked[0] : Math.round(valueOf(port, values)));
}
