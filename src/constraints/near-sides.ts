// With `nearSides`, no leader crosses the picture for the sake of an order, unless that order is required.
import { AXES } from "../boundary/axes.js";
import { isRequired, stepsOf } from "../problem/orders.js";
import type { Box, Order, Side, Site } from "../problem/types.js";
import type { ValidProblem } from "../problem/validate.js";

/** A leader that passes over more than this share of the frame has crossed the picture. */
const ACROSS = 2 / 3;
/** A sequence runs on into the next column only if each column then has this many of its steps. */
const FEWEST_STEPS = 2;

/** Whether a leader from this site to this side would cross the picture, although the opposite side is on offer. */
export function isAcross(frame: Box, offered: readonly Side[], site: Pick<Site, "x" | "y">, side: Side): boolean {
  const { across, sizeAcross, outward, opposite } = AXES[side];
  const share = (site[across] - frame[across]) / frame[sizeAcross];
  return offered.includes(opposite) && (outward > 0 ? 1 - share : share) > ACROSS;
}

/**
 * The problem with each label closed out of the sides that lie across the picture from it. Only figures that have an
 * order which may give way are narrowed like this. A group is judged as a whole, so one that straddles the picture can
 * still gather on either side. Pinned labels, and those of required orders, go wherever they must.
 */
export function onNearSides(problem: ValidProblem): ValidProblem {
  const { frame, sites, groups, orders, options } = problem;
  if (!options.nearSides || options.strict || orders.every(isRequired)) return problem;
  const required = orders.filter(isRequired).map(idsOf);
  const free = new Set(required.flat());
  const open = new Map<string, readonly Side[]>();
  for (const bundle of bundlesOf(sites, [...groups.map((group) => group.sites), ...required])) {
    const isNear = (side: Side): boolean =>
      bundle.some((site) => site.side === side || free.has(site.id) || !isAcross(frame, options.sides, site, side));
    for (const { id, side } of bundle) open.set(id, side ? [side] : options.sides.filter(isNear));
  }
  const runOn = orders.map((order) => runningOn(problem, order, open));
  return { ...problem, orders: runOn, sites: sites.map((site) => ({ ...site, sides: open.get(site.id) })) };
}

/**
 * A sequence that no one side can take may start in one column and go on in the next, as a reader would. Its labels are
 * then held to those columns in `open`. No other rule may reach across the cut, or a conflict could hide there.
 */
function runningOn(problem: ValidProblem, order: Order, open: Map<string, readonly Side[]>): ValidProblem["orders"][0] {
  const { groups, orders, options } = problem;
  const mayStand = (ids: readonly string[], side: Side): boolean => ids.every((id) => open.get(id)!.includes(side));
  const steps = stepsOf(order);
  if (!("sequence" in order) || order.required || steps.length < 2 * FEWEST_STEPS) return order;
  if (options.sides.some((side) => mayStand(steps.flat(), side))) return order;

  const ties = [...groups.map(({ sites }) => sites), ...orders.filter((other) => other !== order).map(idsOf)];
  const bundleOf = new Map(bundlesOf(problem.sites, ties).flatMap((all) => all.map(({ id }) => [id, all] as const)));
  const cuts = steps.map((_, cut) => cut).slice(FEWEST_STEPS, 1 - FEWEST_STEPS);
  cuts.sort((a, b) => Math.abs(2 * a - steps.length) - Math.abs(2 * b - steps.length));
  for (const first of ["left", "top"] as const) {
    const second = AXES[first].opposite;
    for (const cut of cuts) {
      const [before, after] = [steps.slice(0, cut).flat(), steps.slice(cut).flat()];
      if (!mayStand(before, first) || !mayStand(after, second)) continue;
      const bundles = new Set(before.map((id) => bundleOf.get(id)));
      if (after.some((id) => bundles.has(bundleOf.get(id)))) continue;
      for (const id of before) open.set(id, [first]);
      for (const id of after) open.set(id, [second]);
      return { ...order, runsOnAt: cut };
    }
  }
  return order;
}

function idsOf(order: Order): string[] {
  return stepsOf(order).flat();
}

/** The sites in sets that are connected by the ties, each of which is a list of ids. */
function bundlesOf(sites: readonly Site[], ties: readonly (readonly string[])[]): Site[][] {
  const bundleOf = new Map(sites.map((site) => [site.id, [site]]));
  for (const [first, ...rest] of ties) {
    for (const id of rest) {
      const [small, large] = [bundleOf.get(first)!, bundleOf.get(id)!].sort((a, b) => a.length - b.length);
      if (small === large) continue;
      large.push(...small);
      for (const site of small) bundleOf.set(site.id, large);
    }
  }
  return [...new Set(bundleOf.values())];
}
