// Narrowing a problem whose rules cannot all hold to the few that are to blame.
import type { Constraint, Reason } from "../layout/types.js";
import type { Figure } from "../problem/figure.js";
import { stepsOf } from "../problem/orders.js";
import type { ValidProblem } from "../problem/validate.js";
import { upright } from "../problem/upright.js";
import { anyElbows, type Finding } from "../search/elbows.js";
import type { Work } from "../search/work.js";
import { contradicts } from "./contradiction.js";
import { packing, unpackable } from "./room.js";
import { capitalised, constraintNames, counted, labelNames } from "./wording.js";

/** Whether a conflict remains among some items. Undefined if that could not be decided. */
type Remains<Item> = (items: readonly Item[]) => boolean | undefined;

/** For a figure that `contradicts` itself: a minimal set of constraints that still does. */
export function contradictionIn(figure: Figure, work: Work, steps: number): Reason {
  const { items, minimal } = narrow(constraintsOf(figure.problem), work, steps, (some) =>
    contradicts(under(figure, some, work)),
  );
  const sites = sitesOf(figure, items);
  const pinned = sites
    .map(figure.anchorOf)
    .filter(({ pin, rails }) => pin !== null || rails.length < figure.rails.length);
  const unpinned = figure.problem.sites.map(({ id, x, y, label }) => ({ id, x, y, label }));
  const needsPins =
    pinned.length > 0 &&
    !contradicts(under({ ...figure, problem: { ...figure.problem, sites: unpinned } }, items, work));
  const names = capitalised(constraintNames(figure.problem, items));
  const pinnedIds = pinned.map(({ id }) => id);
  const message = needsPins
    ? `${names} cannot hold with the pins of ${labelNames(figure.problem, pinnedIds)}.`
    : `${names} ${items.length > 1 ? "contradict each other" : "contradicts itself"}.`;
  return { kind: "contradiction", message, sites, constraints: items, minimal };
}

/** For a figure that is proven to have no strict layout of elbows: a minimal set of constraints that still has none. */
export function crossingIn(figure: Figure, work: Work, steps: number): Reason {
  const { problem } = figure;
  const fails = (smaller: Figure): boolean | undefined => {
    const { seating, proven } = anyElbows(smaller, work);
    return seating ? false : proven || undefined;
  };
  const { items, minimal } = narrow(constraintsOf(problem), work, steps, (some) => fails(under(figure, some, work)));
  let packed: Finding | undefined;
  work.within(steps, () => (packed = packing(under(figure, items, work), work)));
  if (packed?.proven && !packed.seating) {
    if (items.length === 0) return unpackable(figure);
    return {
      kind: "room",
      message: `There is not enough room to keep ${constraintNames(problem, items)}.`,
      sites: sitesOf(figure, items),
      constraints: items,
      minimal,
    };
  }
  if (items.length > 0) {
    const message =
      minimal || items.length === 1
        ? `${capitalised(constraintNames(problem, items))} ${items.length > 1 ? "together " : ""}would make leaders cross.`
        : `The ${counted(items)} cannot all be kept without leaders crossing.`;
    return { kind: "crossing", message, sites: sitesOf(figure, items), constraints: items, minimal };
  }
  const bare = under(figure, [], work).problem;
  const ids = figure.anchors.map(({ id }) => id);
  const { items: sites } = narrow(ids, work, steps, (some) => {
    const kept = new Set(some);
    work.spend(SETUP * problem.sites.length);
    return fails(upright({ ...bare, sites: problem.sites.filter(({ id }) => kept.has(id)) }));
  });
  const message = `The elbow leaders of ${labelNames(problem, sites)} would cross or crowd each other.`;
  return { kind: "crossing", message, sites: [...sites], constraints: [], minimal: true };
}

/**
 * Drops ever smaller runs of items for as long as the conflict remains without them. What is left is a conflict at
 * every moment. Less never conflicts more, so once each item has been tried alone, it is a minimal one.
 */
function narrow<Item>(
  all: Item[],
  work: Work,
  steps: number,
  remains: Remains<Item>,
): { items: Item[]; minimal: boolean } {
  let items = all;
  let decided = true;
  const finished = work.within(steps, () => {
    for (let run = 2 ** Math.ceil(Math.log2(all.length)); run >= 1; run /= 2) {
      for (let from = 0; from < items.length;) {
        const fewer = [...items.slice(0, from), ...items.slice(from + run)];
        const verdict = remains(fewer);
        if (verdict) items = fewer;
        else from += run;
        if (verdict === undefined && run === 1) decided = false;
      }
    }
  });
  return { items, minimal: all.length === 0 || (finished && decided) };
}

export function constraintsOf({ groups, orders }: ValidProblem): Constraint[] {
  return [
    ...groups.map((_, index): Constraint => ({ kind: "group", index })),
    ...orders.map((_, index): Constraint => ({ kind: "order", index })),
  ];
}

export function isAmong(constraints: readonly Constraint[], { kind, index }: Constraint): boolean {
  return constraints.some((each) => each.kind === kind && each.index === index);
}

export function keeping(problem: ValidProblem, constraints: readonly Constraint[]): ValidProblem {
  const of = (kind: Constraint["kind"]): number[] =>
    constraints.filter((each) => each.kind === kind).map(({ index }) => index);
  return {
    ...problem,
    groups: of("group").map((i) => problem.groups[i]),
    orders: of("order").map((i) => problem.orders[i]),
  };
}

function sitesOf({ problem }: Figure, constraints: readonly Constraint[]): string[] {
  const { groups, orders } = keeping(problem, constraints);
  const ids = new Set<string>();
  for (const list of [...groups.map(({ sites }) => sites), ...orders.flatMap(stepsOf)])
    for (const id of list) ids.add(id);
  return [...ids];
}

/** The steps that it takes, for each site, to set up a variant of a figure. */
const SETUP = 300;

/** The strict figure with only some of its constraints, and the same room. */
function under(figure: Figure, constraints: readonly Constraint[], work: Work): Figure {
  const { problem, overhang } = figure;
  work.spend(SETUP * problem.sites.length);
  const variant = upright({
    ...keeping(problem, constraints),
    options: { ...problem.options, strict: true, overhang },
  });
  work.spend(30 * variant.bindings);
  return variant;
}
