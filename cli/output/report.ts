import { roomLacking } from "../../figure/draw/spill.js";
import type { Solved } from "../../figure/plan/lay-out.js";
import { listed, quoted } from "../../src/explain/wording.js";
import { type Broken, explain, type ExplainOptions, type Fix } from "../../src/index.js";
import { clashesByKind } from "../../src/layout/clash-kinds.js";
import { writeOptions } from "../flags/option-flags.js";
import type { Labeled } from "../solve.js";

const MOST_LISTED = 9;

/** What a layout breaks, or that there is none. Empty when every rule holds. */
export function faultLines({ problem, layout }: Solved): string[] {
  if (layout.status === "infeasible" || layout.status === "unknown") return ["No layout was found."];
  const texts = new Map(problem.sites.map(({ id, label }) => [id, quoted(label.text ?? id)]));
  const nameOf = (id: string): string => texts.get(id) ?? id;
  const list = (ids: string[]): string =>
    ids.length > MOST_LISTED ? listed(ids, nameOf, MOST_LISTED) : ids.map(nameOf).join(", ");
  const describe = ({ kind, index, sites }: Broken): string => {
    if (kind === "order") return `Out of order: ${list(sites)}`;
    const name = problem.groups?.[index].name;
    return `Split group: ${name ? quoted(name) : list(sites)}`;
  };
  const { labels, through, leaders } = clashesByKind(problem, layout);
  const faults = [
    ...layout.broken.map(describe),
    ...labels.map((pair) => `Pinned labels overlap or crowd: ${list(pair)}`),
    ...through.map((pair) => `A leader runs through a label: ${list(pair)}`),
    ...leaders.map((pair) => `Leaders cross or crowd: ${list(pair)}`),
  ];
  const striking = [...new Set(layout.strikes?.map(({ site }) => site))];
  return [
    ...(faults.length > 0 ? ["Every label is placed, but not every rule holds."] : []),
    ...faults.slice(0, MOST_LISTED).map((fault) => `  ${fault}`),
    ...(faults.length > MOST_LISTED ? [`  --json lists all ${faults.length}.`] : []),
    ...(striking.length > 0 ? [`Leaders run through an obstacle: ${list(striking)}`] : []),
  ];
}

/** Says by how much text stands off the page that was stated, or off the one that the labels were to stay on. */
export function spillLines({ plan, drawing }: Labeled): string[] {
  const { page, sheet } = plan.problem.options ?? {};
  const { artboard } = plan.figure;
  const asked = plan.stated.options?.page ?? artboard ?? page;
  // A legend is meant to stand beside the artwork, so only a page that was asked for has to hold it.
  const room = roomLacking(asked ? drawing : drawing.filter(({ isCallout }) => isCallout), asked ?? sheet);
  const name = plan.stated.options?.page ? "page" : artboard ? "artboard" : "artwork's own page";
  return room === null ? [] : [`Some text is off the ${name}, which needs ${room}.`];
}

/** Why not every rule holds, and what was found to help within the work that `options` allow. */
export function adviceOn({ problem, layout }: Solved, options: ExplainOptions): string[] {
  const explanation = explain(problem, { ...options, layout });
  if (explanation === undefined) return [];
  const { reason, fixes, cutShort } = explanation;
  const isTooStrict = layout.reason && problem.options?.strict && layout.reason.kind !== "room";
  return [
    reason.message,
    ...(fixes.length > 0
      ? [`${promiseOf({ problem, layout })} after any one of these changes:`, ...fixes.map(describeFix)]
      : []),
    ...(cutShort && fixes.length === 0 ? ["No fix was found in the time allowed for looking."] : []),
    ...(isTooStrict ? ["With --no-strict, the layout breaks as little as it can."] : []),
  ];
}

/** What the fixes were tried for. Where the labels did not even fit, that was all. */
function promiseOf({ problem: { groups, orders, options }, layout }: Solved): string {
  if (options?.strict || !(groups?.length || orders?.length)) return "Every rule holds";
  if (layout.labels.length === 0) return "The labels fit";
  return options?.breakPrice === undefined ? "Every rule holds" : "Every rule can hold";
}

function describeFix(fix: Fix): string {
  return `  ${fix.message}${"options" in fix ? `: ${writeOptions(fix.options)}` : ""}`;
}
