import type { Arrangement, Settings } from "../../figure/model/settings.js";
import type { Constraint, Fix } from "../../src/layout/types.js";
import type { Options } from "../../src/problem/types.js";
import type { Plan } from "../../figure/plan/plan.js";
import { nameSides } from "../../figure/plan/sides.js";
import { unpin } from "./pins.js";
import { flagRules } from "./rules.js";

/** A button of the conflict card. It may make rules required, by their ids, beside or in place of a fix. */
export type Remedy = (Fix | { kind: "keep"; message: string }) & { required?: string[] };

/** The artboard is the user's to resize, so a fix that asks for a larger page can only leave it. */
export function forPanel(fix: Remedy): Remedy {
  if (!("options" in fix) || !fix.options.page) return fix;
  const alsoGrows = Object.keys(fix.options).length > 1;
  return { ...fix, message: `Let labels leave the artboard${alsoGrows ? ", and give them more room" : ""}` };
}

export function requiring(fix: Remedy, required: string[]): Remedy {
  return { ...fix, required, message: `${fix.message}, and require the ${required.length > 1 ? "others" : "other"}` };
}

/** The choices for rules that gave way to shorter leaders. */
export function remediesForTrade(plan: Plan, constraints: Constraint[]): Remedy[] {
  const them = constraints.length > 1 ? "them" : "it";
  return [
    { kind: "keep", message: `Keep ${them} anyway`, required: constraints.map((each) => ruleId(plan, each)) },
    { kind: "drop", message: `Switch ${them} off`, constraints },
  ];
}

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
export function applyFix(before: Settings, plan: Plan, fix: Remedy): Settings {
  const settings = fix.required ? flagRules(before, fix.required, { required: true }) : before;
  switch (fix.kind) {
    case "keep":
      return settings;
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
