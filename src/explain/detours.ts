// Groups and orders that hold only at the cost of much longer leaders.
import { breaksOf, brokenRules } from "../constraints/breaks.js";
import { instanceOf } from "../instance/instance-of.js";
import type { Columns, Instance } from "../instance/instance.js";
import type { Broken, Constraint, Detour, Layout } from "../layout/types.js";
import { isRequired } from "../problem/orders.js";
import type { Point } from "../problem/types.js";
import type { ValidProblem } from "../problem/validate.js";
import type { Solve } from "./trials.js";
import { constraintsOf, isAmong, withOptions, without } from "./variants.js";
import { constraintNames } from "./wording.js";

/** A saving is worth a word from this share of the length, and this many times the height of the least label. */
const LEAST_SHARE = 0.1;
const LEAST_HEIGHTS = 3;
const MOST_TRIED = 4;

export function detoursOf(given: ValidProblem, layout: Layout, solve: Solve): Detour[] {
  const problem = { ...withOptions(given, { exhaustive: false }), previous: [] };
  const { groups, orders, sites } = problem;
  const mayGo = ({ kind, index }: Constraint): boolean =>
    !(kind === "group" ? groups[index].required : isRequired(orders[index]));
  const optional = constraintsOf(problem).filter(mayGo);
  if (optional.length === 0 || layout.labels.length === 0) return [];
  const height = Math.min(...sites.map(({ label }) => label.height));
  const savesMuch = ({ labels, length }: Layout, from: Layout): boolean =>
    labels.length > 0 && from.length - length >= Math.max(LEAST_SHARE * from.length, LEAST_HEIGHTS * height);

  // One layout without any of them shows which stand in the way, and how much their own leaders have to gain.
  const free = solve(without(problem, optional));
  if (!savesMuch(free, layout)) return [];
  // What an earlier layout costs by holding the labels in place is not the fault of any constraint.
  const afresh = given.previous.length > 0 ? solve(problem) : layout;
  const instance = instanceOf(problem);
  const [before, after] = [lengthsIn(layout), lengthsIn(free)];
  const gain = ({ sites: ids }: Broken): number => ids.reduce((sum, id) => sum + before.get(id)! - after.get(id)!, 0);
  const suspects = brokenRules(instance, columnsOf(instance, free)).filter(mayGo);
  const detours: Detour[] = [];
  for (const { kind, index } of suspects.sort((a, b) => gain(b) - gain(a)).slice(0, MOST_TRIED)) {
    const constraint = { kind, index };
    const split = solve(without(problem, [constraint]));
    if (!savesMuch(split, layout) || (afresh.labels.length > 0 && !savesMuch(split, afresh))) continue;
    if (split.breaks > layout.breaks || faultsIn(split) > faultsIn(layout)) continue;
    const columns = columnsOf(instance, split);
    // A saving that leaves the constraint whole is the heuristic's luck.
    if (!isAmong(brokenRules(instance, columns), constraint)) continue;
    const saving = layout.length - split.length;
    const share = saving / layout.length;
    const deed = `${kind === "group" ? "Splitting" : "Giving up"} ${constraintNames(problem, [constraint])}`;
    const message = `${deed} would shorten the leaders by ${Math.round(100 * share)}%.`;
    const parts = kind === "group" ? runsOf(groups[index].sites, columns) : [];
    detours.push({ constraint, parts, saving, share, breaks: breaksOf(instance, columns).count, message });
  }
  return detours.sort((a, b) => b.saving - a.saving);
}

function runsOf(members: readonly string[], columns: Columns): string[][] {
  const runs: string[][] = [];
  for (const leaders of columns) {
    leaders.forEach(({ site }, i) => {
      if (!members.includes(site.id)) return;
      if (i === 0 || !members.includes(leaders[i - 1].site.id)) runs.push([]);
      runs[runs.length - 1].push(site.id);
    });
  }
  return runs;
}

function faultsIn({ clashes, strikes = [] }: Layout): number {
  return clashes.length + strikes.length;
}

function lengthsIn({ labels }: Layout): Map<string, number> {
  const lengthOf = (points: readonly Point[]): number =>
    points.slice(1).reduce((sum, [x, y], i) => sum + Math.hypot(x - points[i][0], y - points[i][1]), 0);
  return new Map(labels.map(({ id, leader }) => [id, lengthOf(leader)]));
}

/** The labels of each side in the order of their ports, which is all that breaks depend on. */
function columnsOf({ sides, siteOf }: Instance, { labels }: Layout): Columns {
  return sides.map((side) =>
    labels
      .filter((label) => label.side === side.name && !label.on)
      .map(({ id, leader }) => ({ site: siteOf(id), port: leader[leader.length - 1][side.upright ? 1 : 0] }))
      .sort((a, b) => a.port - b.port),
  );
}
