import type { PlacedLabel } from "../../src/layout/types.js";
import type { Problem } from "../../src/problem/types.js";
import { failures } from "./checks.js";
import { labelChecks, partChecks } from "./label-checks.js";
import { leaderChecks } from "./leader-checks.js";
import { spacingChecks } from "./spacing-checks.js";

/** What is wrong with the boxes and leaders, given in the order of the sites. Breaks and clashes are not faults. */
export function drawingFaults(problem: Problem, labels: readonly PlacedLabel[], overhang: number): string[] {
  return labels.flatMap((label, i) => {
    const site = problem.sites[i];
    const checks = site.onPart
      ? [partChecks(problem, site, site.onPart, label)]
      : [
          labelChecks(problem, site, label),
          ...leaderChecks(problem, site, label, labels),
          ...spacingChecks(problem, label, labels, overhang),
        ];
    return checks.flatMap(failures).map((fault) => `${label.id}: ${fault}`);
  });
}
