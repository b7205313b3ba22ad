import { explain, type Broken, type Fix, type Layout, type Problem } from "../src/index.js";
import { textOf } from "./draft.js";
import { writeOptions } from "./option-flags.js";

const MOST_LISTED = 8;

/** What a layout breaks, or that there is none; then why, and what was found to help. Empty when every rule holds. */
export function reportOn(problem: Problem, layout: Layout): string[] {
  if (layout.status === "optimal" || layout.status === "feasible") return [];
  const explanation = explain(problem);
  const reason = explanation?.reason ?? layout.reason;
  const fixes = explanation?.fixes.map(describeFix) ?? [];
  const lines = [
    ...(layout.status === "relaxed" ? describeFaults(problem, layout) : ["No layout was found."]),
    ...(reason ? [reason.message] : []),
    ...(fixes.length > 0 ? ["Every rule holds after any one of these changes:", ...fixes] : []),
  ];
  if (layout.reason && problem.options?.strict && layout.reason.kind !== "room") {
    lines.push("With --no-strict, the layout breaks as little as it can.");
  }
  return lines;
}

function describeFaults(problem: Problem, { broken, clashes }: Layout): string[] {
  const texts = new Map(problem.sites.map((site) => [site.id, quote(textOf(site))]));
  const list = (ids: string[]): string => abridge(ids.map((id) => texts.get(id) ?? id)).join(", ");
  const describe = ({ kind, index, sites }: Broken): string => {
    if (kind === "order") return `Out of order: ${list(sites)}`;
    const name = problem.groups?.[index].name;
    return `Split group: ${name ? quote(name) : list(sites)}`;
  };
  const faults = [...broken.map(describe), ...clashes.map((pair) => `Leaders cross or crowd: ${list(pair)}`)];
  return ["Every label is placed, but not every rule holds.", ...abridge(faults).map((fault) => `  ${fault}`)];
}

function describeFix(fix: Fix): string {
  return `  ${fix.message}${"options" in fix ? `: ${writeOptions(fix.options)}` : ""}`;
}

function abridge(items: string[]): string[] {
  const rest = items.length - MOST_LISTED;
  return rest > 1 ? [...items.slice(0, MOST_LISTED), `and ${rest} more`] : items;
}

function quote(text: string): string {
  return `“${text.replace(/\s+/g, " ")}”`;
}
