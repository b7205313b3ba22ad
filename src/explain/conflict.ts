// Narrowing a problem whose rules cannot all hold to the few that are to blame.
import { contradicts } from "../constraints/contradiction.js";
import { instanceOf } from "../instance/instance-of.js";
import { idsOf, type Instance } from "../instance/instance.js";
import type { Constraint, Reason } from "../layout/types.js";
import { stepsOf } from "../problem/orders.js";
import type { Finding } from "../search/common/progress.js";
import type { Work } from "../search/common/work.js";
import { anyElbows, packing } from "../search/exact/search.js";
import { unpackable } from "./room.js";
import { constraintsOf, keeping, unpinned, withOptions } from "./variants.js";
import { capitalised, constraintNames, counted, labelNames } from "./wording.js";

/** Whether a conflict remains among some items. Undefined if that could not be decided. */
type Remains<Item> = (items: readonly Item[]) => boolean | undefined;

/** For an instance that `contradicts` itself: a minimal set of constraints that still does. */
export function contradictionIn(instance: Instance, work: Work, steps: number): Reason {
  const { items, minimal } = narrow(constraintsOf(instance.problem), work, steps, (some) =>
    contradicts(under(instance, some, work)),
  );
  const sites = sitesOf(instance, items);
  const pinned = sites
    .map(instance.siteOf)
    .filter(({ pin, sides }) => pin !== null || sides.length < instance.problem.options.sides.length);
  const free = { ...instance.problem, sites: instance.problem.sites.map(unpinned) };
  const needsPins = pinned.length > 0 && !contradicts(under({ ...instance, problem: free }, items, work));
  const names = capitalised(constraintNames(instance.problem, items));
  const message = needsPins
    ? `${names} cannot hold with the pins of ${labelNames(instance.problem, idsOf(pinned))}.`
    : `${names} ${items.length > 1 ? "contradict each other" : "contradicts itself"}.`;
  return { kind: "contradiction", message, sites, constraints: items, minimal };
}

/** For an instance that is proven to have no strict layout of elbows: a minimal set of constraints that still has none. */
export function crossingIn(instance: Instance, work: Work, steps: number): Reason {
  const { problem } = instance;
  const fails = (smaller: Instance): boolean | undefined => {
    const { labeling, proven } = anyElbows(smaller, work);
    return labeling ? false : proven || undefined;
  };
  const { items, minimal } = narrow(constraintsOf(problem), work, steps, (some) => fails(under(instance, some, work)));
  let packed: Finding | undefined;
  work.within(steps, () => (packed = packing(under(instance, items, work), work)));
  if (packed?.proven && !packed.labeling) {
    if (items.length === 0) return unpackable(instance);
    const message = `There is not enough room to keep ${constraintNames(problem, items)}.`;
    return { kind: "room", message, sites: sitesOf(instance, items), constraints: items, minimal };
  }
  if (items.length > 0) {
    const message =
      minimal || items.length === 1
        ? `${capitalised(constraintNames(problem, items))} ${items.length > 1 ? "together " : ""}would make leaders cross.`
        : `The ${counted(items)} cannot all be kept without leaders crossing.`;
    return { kind: "crossing", message, sites: sitesOf(instance, items), constraints: items, minimal };
  }
  const bare = under(instance, [], work).problem;
  const ids = idsOf(instance.sites);
  const { items: sites } = narrow(ids, work, steps, (some) => {
    const kept = new Set(some);
    work.spend(SETUP * problem.sites.length);
    return fails(instanceOf({ ...bare, sites: problem.sites.filter(({ id }) => kept.has(id)) }));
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

function sitesOf({ problem }: Instance, constraints: readonly Constraint[]): string[] {
  const { groups, orders } = keeping(problem, constraints);
  const ids = new Set<string>();
  for (const list of [...groups.map(({ sites }) => sites), ...orders.flatMap(stepsOf)])
    for (const id of list) ids.add(id);
  return [...ids];
}

/** The steps that it takes, for each site, to set up a variant of an instance. */
const SETUP = 300;

/** The strict instance with only some of its constraints, and the same room. */
function under(instance: Instance, constraints: readonly Constraint[], work: Work): Instance {
  const { problem, overhang } = instance;
  work.spend(SETUP * problem.sites.length);
  const variant = instanceOf(withOptions(keeping(problem, constraints), { strict: true, overhang }));
  work.spend(30 * variant.bindings);
  return variant;
}
