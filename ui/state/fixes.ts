import type { Arrangement, Settings } from "../../figure/model/settings.js";
import type { Constraint, Fix } from "../../src/layout/types.js";
import type { Options } from "../../src/problem/types.js";
import type { Plan } from "../../figure/plan/plan.js";
import { nameSides } from "../../figure/plan/sides.js";
import { unpin } from "./pins.js";
import { flagRules } from "./rules.js";

export function ruleId(plan: Plan, { kind, index }: Constraint): string {
  return (kind === "group" ? plan.groupIds : plan.orderIds)[index];
}

/** The settings that ask for these options. An automatic length that the fix leaves alone stays automatic. */
function rearrange(arrangement: Arrangement, { problem, metrics }: Plan, options: Options): Arrangement {
  const { sides, leader, candidates, overhang, margin, rows, rotate, page } = options;
  const next = { ...arrangement };
  if (sides) next.sides = nameSides(sides);
  if (leader) next.leader = leader;
  if (rows) next.rows = rows;
  if (rotate !== undefined) next.rotate = rotate;
  // The artboard is the user's to resize, so a larger page can only mean leaving it.
  if (page) next.onArtboard = false;
  if (candidates && Object.keys(candidates).length === 0) next.positions = "sliding";
  if (overhang !== undefined && overhang !== problem.options?.overhang)
    next.overhang = overhang === "auto" ? null : overhang;
  // The solver's margin ends where the leader does, and the user's at the text.
  if (margin !== undefined) next.margin = margin + metrics.air;
  return next;
}

/** A dropped rule is switched off and not deleted, so that it can come back. */
export function applyFix(settings: Settings, plan: Plan, fix: Fix): Settings {
  switch (fix.kind) {
    case "drop":
      return flagRules(
        settings,
        fix.constraints.map((constraint) => ruleId(plan, constraint)),
        { enabled: false },
      );
    case "unpin":
      return unpin(settings, fix.sites);
    default:
      return { ...settings, arrangement: rearrange(settings.arrangement, plan, fix.options) };
  }
}
