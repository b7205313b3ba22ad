// Lays what the settings state outright over a planned problem.
import { areParallel } from "../../src/problem/plain.js";
import { isUpright } from "../../src/problem/sides.js";
import type { Group, Options, Problem } from "../../src/problem/types.js";
import type { Settings } from "../model/settings.js";
import { berthOf } from "./metrics.js";
import type { Setup } from "./setup.js";
import type { SizedTerm } from "./sites.js";

/** The library's spacing at 12 px. Labels side by side, wrapped ones and balloons need more to read as separate things. */
function literalSpacing({ arrangement, style, sides, metrics }: Setup, labels: SizedTerm[]): Options {
  const ems = (count: number): number => Math.max(1, Math.round(count * metrics.em));
  const isInRows = !arrangement.rotate && !sides.every(isUpright);
  const isWrapped = !style.numbered && labels.some(({ size }) => size.wrapped);
  const gap = style.balloons ? 1 / 3 : isInRows ? 1 : isWrapped ? 2 / 3 : 1 / 6;
  return { gap: ems(gap), clearance: ems(1 / 4), margin: ems(4 / 3) };
}

/** The arrangement as it stands. Crowds are rerouted, and straight leaders keep off other dots. */
export function literalOptions(setup: Setup, labels: SizedTerm[], candidates: Options["candidates"]): Options {
  const { sides, stated } = setup;
  const {
    objective,
    leader,
    strict,
    gap,
    margin,
    overhang,
    boundary,
    rows = 1,
    rotate,
    breakPrice,
  } = setup.arrangement;
  const set = Object.entries({ gap, margin, overhang, breakPrice, candidates });
  return {
    ...(!stated.sized && literalSpacing(setup, labels)),
    sides,
    objective,
    leader,
    strict,
    ...(boundary === "outline" && { boundary }),
    ...(rows > 1 && { rows }),
    ...(rotate && { rotate }),
    ...Object.fromEntries(set.filter(([, value]) => value !== undefined && value !== null)),
    ...(leader === "auto" && boundary !== "outline" && areParallel(sides) && { reroute: true }),
    ...(leader === "straight" && stated.options?.clearance === undefined && { berth: berthOf(setup) }),
  };
}

/** `groupIds` names the planned groups. A stated group keeps its place even if it is empty: a layout names it by that. */
export function withStated(
  problem: Problem,
  groupIds: string[],
  { groups, stated }: Settings,
): { problem: Problem; groupIds: string[] } {
  if (stated === undefined) return { problem, groupIds };
  const sites = new Map(stated.sites?.map((site) => [site.id, site]));
  const planned = new Map(problem.groups?.map((group, at) => [groupIds[at], group]));
  const given = new Map(stated.groups?.map(({ id, ...group }) => [id, group]));
  const ids = groups.filter(({ id, enabled }) => planned.has(id) || (enabled && given.has(id))).map(({ id }) => id);
  return {
    problem: {
      ...problem,
      sites: problem.sites.map((site) => ({ ...site, ...sites.get(site.id) })),
      groups: ids.map((id): Group => ({ sites: [], ...planned.get(id), ...given.get(id) })),
      orders: stated.orders ?? problem.orders,
      options: { ...problem.options, ...stated.options },
    },
    groupIds: ids,
  };
}
