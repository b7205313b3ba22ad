import type { Arrangement, Settings } from "../../figure/model/settings.js";
import type { Constraint } from "../../src/layout/types.js";
import type { Options, Side } from "../../src/problem/types.js";
import { isUpright } from "../../figure/geometry.js";
import type { Plan } from "../../figure/plan/plan.js";
import { unpin } from "./pins.js";
import { flagRules } from "./rules.js";
import type { Remedy } from "./state.js";

export function ruleId(plan: Plan, { kind, index }: Constraint): string {
  return (kind === "group" ? plan.groupIds : plan.orderIds)[index];
}

function nameSides(sides: readonly Side[]): Arrangement["sides"] {
  if (sides.length === 1) return sides[0];
  return isUpright(sides[0]) ? "left-right" : "top-bottom";
}

/** Takes only what differs from the options that were planned, so that automatic lengths stay automatic. */
function rearrange(arrangement: Arrangement, planned: Options, options: Options): Arrangement {
  const next = { ...arrangement };
  if (options.sides) next.sides = nameSides(options.sides);
  if (options.leader) next.leader = options.leader;
  const { overhang } = options;
  if (overhang !== undefined && overhang !== planned.overhang) next.overhang = overhang === "auto" ? null : overhang;
  return next;
}

/** A dropped rule is switched off and not deleted, so that it can come back. */
export function applyRemedy(settings: Settings, plan: Plan, remedy: Remedy): Settings {
  switch (remedy.kind) {
    case "drop":
      return flagRules(
        settings,
        remedy.constraints.map((constraint) => ruleId(plan, constraint)),
        { enabled: false },
      );
    case "unpin":
      return unpin(settings, remedy.sites);
    case "slide":
      return { ...settings, arrangement: { ...settings.arrangement, positions: "sliding" } };
    default:
      return { ...settings, arrangement: rearrange(settings.arrangement, plan.problem.options ?? {}, remedy.options) };
  }
}
