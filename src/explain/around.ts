// Why the search round the artwork has no layout to show.
import type { Reason } from "../layout/types.js";
import type { AroundInstance } from "../search/around/instance.js";
import type { Label } from "../search/around/label.js";
import { brokenByPlacements, layoutOf } from "../search/around/to-layout.js";
import type { Verdict } from "../search/around/verdict.js";
import { constraintNames, keepingApart, labelNames } from "./wording.js";

export function unplaced(instance: AroundInstance, found: Verdict | Label): Reason {
  const { problem } = instance;
  const idsOf = (labels: readonly Label[]): string[] => [...new Set(labels)].map(({ site }) => site.id);
  const cramped = idsOf("placements" in found ? found.cramped : [found]);
  if (cramped.length > 0 || !("placements" in found)) {
    const where = problem.options.page ? "on the page" : "along the sides";
    const message = `No room was found ${where} for ${labelNames(problem, cramped)}.`;
    return { kind: "room", message, sites: cramped, constraints: [], minimal: false };
  }
  const clashing = idsOf(found.clashes.flat());
  const broken = clashing.length > 0 ? [] : brokenByPlacements(instance, found.placements);
  const constraints = broken.map(({ kind, index }) => ({ kind, index }));
  const aim =
    clashing.length > 0
      ? keepingApart(problem, layoutOf(instance, found))
      : `keeps ${constraintNames(problem, constraints)}`;
  const sites = [...new Set([...clashing, ...broken.flatMap((each) => each.sites)])];
  return { kind: "undecided", message: `No layout was found that ${aim}.`, sites, constraints, minimal: false };
}
