// Each change is tried on the real solver, and only those that work are offered.
import { contradicts } from "../constraints/contradiction.js";
import { instanceOf } from "../instance/instance-of.js";
import { sharesColumns, type Instance } from "../instance/instance.js";
import type { Fix, Layout, Reason } from "../layout/types.js";
import { isPlain } from "../problem/plain.js";
import { validate, type ValidProblem } from "../problem/validate.js";
import {
  allSides,
  drop,
  largerPages,
  largerPagesWithMoreRoom,
  moreRoom,
  moreRows,
  otherLeaders,
  otherSides,
  turnedLabels,
  unpinnings,
} from "./changes.js";
import type { Trials } from "./trials.js";
import { atAnyLength, mayGiveWay, unpinned, withOptions, without } from "./variants.js";

const MOST_DROPS = 4;

const fits = (layout?: Layout): boolean => !!layout?.labels.length && layout.clashes.length === 0;
const keepsAll = (layout?: Layout): boolean => fits(layout) && layout?.breaks === 0;

/** Where the labels did not even fit, it is enough that they do so without a clash. */
export function goalAfter({ options }: ValidProblem, layout: Layout): (changed?: Layout) => boolean {
  return layout.labels.length === 0 && !options.strict ? fits : keepsAll;
}

export function fixesFor(instance: Instance, layout: Layout, reason: Reason, trials: Trials): Fix[] {
  const { problem } = instance;
  const suffices = goalAfter(problem, layout);
  const isPriced = mayGiveWay(problem);
  const works = (fix: Fix): boolean => {
    const changed = applied(problem, fix);
    if ((layout.labels.length > 0 || instance.strict) && isHopeless(instanceOf(validate(changed)), reason, trials))
      return false;
    if (!isPriced || suffices === fits) return suffices(trials.layout(changed, suffices));
    // A rule that could hold, and only gives way to its price, does not count against a fix.
    const priced = trials.layout(changed, fits);
    return keepsAll(priced) || (fits(priced) && keepsAll(trials.layout(atAnyLength(changed), keepsAll)));
  };
  const first = (fixes: readonly Fix[], most = 1): Fix[] => {
    const found: Fix[] = [];
    for (const fix of fixes) if (found.length < most && works(fix)) found.push(fix);
    return found;
  };

  const sides = otherSides(problem).filter(works);
  if (sides.length === 0) sides.push(...first(allSides(problem)));
  const rooms = [largerPages(problem), moreRoom(instance, reason), moreRows(problem), turnedLabels(problem)];
  const room = reason.kind === "contradiction" ? [] : rooms.flatMap((fixes) => first(fixes));
  if (reason.kind === "room" && room.length === 0) room.push(...first(largerPagesWithMoreRoom(instance, reason)));
  const leaders = first(otherLeaders(problem, reason));
  const singly = reason.constraints.slice(0, 3 * MOST_DROPS).map((constraint) => drop(problem, [constraint]));
  const drops = first(singly, MOST_DROPS);
  if (drops.length === 0 && (reason.constraints.length > 0 || reason.kind === "undecided")) {
    // Several conflicts at once: no one constraint will do, but all that the best layout gives up may.
    const fewestBreaks = withOptions(problem, { strict: false, breakPrice: undefined });
    const relaxed = instance.strict || isPriced ? trials.layout(fewestBreaks, () => false) : layout;
    const broken = relaxed?.broken.map(({ kind, index }) => ({ kind, index })) ?? [];
    if (broken.length > 0) drops.push(...first([drop(problem, broken)]));
  }
  return [...sides, ...room, ...leaders, ...drops, ...first(unpinnings(problem, reason))];
}

function applied(problem: ValidProblem, fix: Fix): ValidProblem {
  if (fix.kind === "drop") return without(problem, fix.constraints);
  if (fix.kind !== "unpin") return withOptions(problem, fix.options);
  return { ...problem, sites: problem.sites.map((site) => (fix.sites.includes(site.id) ? unpinned(site) : site)) };
}

/** Spares a full search for the fewest breaks where a quick one shows that some would remain. */
function isHopeless(instance: Instance, reason: Reason, trials: Trials): boolean {
  if (contradicts(instance)) return true;
  if (instance.sides.length > 1 || !isPlain(instance.problem)) return false;
  const { leader } = instance.problem.options;
  const staysElbow = leader === "elbow" || (leader === "auto" && !sharesColumns(instance));
  return staysElbow && reason.kind === "crossing" && reason.constraints.length > 0 && trials.refutes(instance);
}
