// Changes that might end a conflict. Each is tried on the real solver, and only those that work are offered.
import { AXES } from "../boundary/axes.js";
import { PIXELS } from "../boundary/ports.js";
import { contradicts } from "../constraints/contradiction.js";
import { instanceOf } from "../instance/instance-of.js";
import { sharesColumns, type Instance } from "../instance/instance.js";
import type { Constraint, Fix, Layout, Reason, Watcher } from "../layout/types.js";
import { LIMITS } from "../problem/limits.js";
import type { Options, Problem, Side } from "../problem/types.js";
import { validate, type ValidProblem } from "../problem/validate.js";
import { firstOf, Work } from "../search/common/work.js";
import { anyElbows } from "../search/exact.js";
import { constraintsOf, isAmong, keeping } from "./conflict.js";
import { constraintNames, counted, labelNames } from "./wording.js";

export type Solve = (problem: Problem, watcher?: Watcher) => Layout;

const MOST_DROPS = 4;

export function fixesFor(instance: Instance, layout: Layout, reason: Reason, solve: Solve): Fix[] {
  const { problem } = instance;
  const mustFit = layout.labels.length === 0 && !instance.strict;
  const suffices = ({ labels, clashes, breaks }: Layout): boolean =>
    labels.length > 0 && clashes.length === 0 && (mustFit || breaks === 0);
  const works = (fix: Fix): boolean => {
    const changed = applied(problem, fix);
    if (!mustFit && isHopeless(instanceOf(validate(changed)), reason)) return false;
    // A search only ever improves on what it has reported, so the first layout that suffices settles it.
    return firstOf<boolean>((found) =>
      suffices(
        solve(changed, { onProgress: (progress) => progress.layout && suffices(progress.layout) && found(true) }),
      ),
    );
  };

  const drops = reason.constraints.slice(0, 3 * MOST_DROPS).map((constraint) => drop(problem, [constraint]));
  const singly: Fix[] = [];
  for (const fix of drops) if (singly.length < MOST_DROPS && works(fix)) singly.push(fix);
  // Several conflicts at once: no one constraint will do, but all that the best layout gives up may.
  const broken =
    singly.length > 0 || (reason.constraints.length === 0 && reason.kind !== "undecided")
      ? []
      : brokenIn(problem, layout, solve);
  return [
    ...otherSides(problem).filter(works),
    ...firstThat(works, moreRoom(instance, reason)),
    ...firstThat(works, otherLeaders(problem, reason)),
    ...singly,
    ...firstThat(works, broken.length > 0 ? [drop(problem, broken)] : []),
    ...firstThat(works, unpinnings(problem, reason)),
  ];
}

function applied(problem: ValidProblem, fix: Fix): Problem {
  if (fix.kind === "drop") {
    const isKept = (constraint: Constraint): boolean => !isAmong(fix.constraints, constraint);
    return keeping(problem, constraintsOf(problem).filter(isKept));
  }
  if (fix.kind === "unpin") {
    const sites = problem.sites.map((site) =>
      fix.sites.includes(site.id) ? { ...site, side: undefined, port: undefined } : site,
    );
    return { ...problem, sites };
  }
  return { ...problem, options: { ...problem.options, ...fix.options } };
}

/** Spares a full search for the fewest breaks where a quick one shows that some would remain. */
function isHopeless(instance: Instance, reason: Reason): boolean {
  if (contradicts(instance)) return true;
  const { leader } = instance.problem.options;
  const staysElbow = leader === "elbow" || (leader === "auto" && !sharesColumns(instance));
  const aboutElbows = staysElbow && reason.kind === "crossing" && reason.constraints.length > 0;
  return aboutElbows && instance.sides.length === 1 && !anyElbows({ ...instance, strict: true }, new Work()).labeling;
}

function firstThat(works: (fix: Fix) => boolean, fixes: readonly Fix[]): Fix[] {
  const fix = fixes.find(works);
  return fix ? [fix] : [];
}

function brokenIn(problem: ValidProblem, layout: Layout, solve: Solve): Constraint[] {
  const { broken } = problem.options.strict
    ? solve({ ...problem, options: { ...problem.options, strict: false } })
    : layout;
  return broken.map(({ kind, index }) => ({ kind, index }));
}

function drop(problem: ValidProblem, constraints: Constraint[]): Fix {
  const what = constraints.length > 2 ? counted(constraints) : constraintNames(problem, constraints);
  return { kind: "drop", message: `Ignore ${what}`, constraints };
}

function otherSides({ sites, options }: ValidProblem): Fix[] {
  if (options.sides.length > 1) return [];
  const [side] = options.sides;
  const other = AXES[side].opposite;
  const own = options.candidates[side];
  const candidates = own && !options.candidates[other] ? { candidates: { ...options.candidates, [other]: own } } : {};
  const fix = (message: string, sides: Side[]): Fix => ({ kind: "sides", message, options: { sides, ...candidates } });
  const both: Side[] = side === "left" || side === "top" ? [side, other] : [other, side];
  return [
    ...(sites.some((site) => site.side) ? [] : [fix(`Use the ${other} side`, [other])]),
    ...(sites.some((site) => site.port !== undefined && !site.side) ? [] : [fix("Use both sides", both)]),
  ];
}

/** From the least that could do to room enough for every label at either end. */
function moreRoom({ problem, sites, sides, overhang, clearance }: Instance, reason: Reason): Fix[] {
  if (reason.kind === "contradiction") return [];
  const load = sites.reduce((sum, { half }) => sum + 2 * half, 0);
  const least = (reason.shortfall ?? 0) / (2 * sides.length);
  const extras = new Set([least, least + 1, least + load / 8, least + load / 2, least + load].map(Math.ceil));
  const fix = (message: string, options: Options): Fix => ({ kind: "room", message, options });
  const longer = [...extras]
    .filter((extra) => extra > 0 && overhang + extra <= LIMITS.length)
    .map((extra) => fix(`Add ${extra} px at each end`, { overhang: overhang + extra }));
  const sliding = sides.some(({ ports }) => ports !== PIXELS) ? [fix("Let the labels slide", { candidates: {} })] : [];
  const lanes = Math.ceil(Math.max(clearance, 1) * sites.length);
  const { leader, margin } = problem.options;
  const wider = leader === "auto" && reason.kind === "undecided" && margin + lanes <= LIMITS.length;
  return [
    ...(sides.every(({ ports }) => ports !== PIXELS) && reason.kind !== "room" ? [] : longer),
    ...sliding,
    ...(wider ? [fix(`Move the labels ${lanes} px farther out`, { margin: margin + lanes })] : []),
  ];
}

function otherLeaders({ options }: ValidProblem, reason: Reason): Fix[] {
  if (reason.kind === "room" || reason.kind === "contradiction") return [];
  const stepped: Fix = { kind: "leader", message: "Let leaders step aside", options: { leader: "auto" } };
  const straight: Fix = { kind: "leader", message: "Use straight leaders", options: { leader: "straight" } };
  const elbows: Fix = { ...stepped, message: "Use elbow leaders" };
  return { elbow: [stepped, straight], auto: [straight], straight: [elbows], angled: [straight] }[options.leader];
}

/** The pins that the reason names, one at a time and then together, and last all pins. */
function unpinnings(problem: ValidProblem, reason: Reason): Fix[] {
  const pinned = problem.sites.filter(({ side, port }) => side !== undefined || port !== undefined).map(({ id }) => id);
  const named = pinned.filter((id) => reason.sites.includes(id));
  const choices = [
    ...named.slice(0, 3).map((id) => [id]),
    named.length > 1 ? named : [],
    pinned.length > named.length ? pinned : [],
  ];
  return choices
    .filter((sites) => sites.length > 0)
    .map((sites) => ({
      kind: "unpin",
      message: `Unpin ${sites.length > 2 ? `${sites.length} labels` : labelNames(problem, sites)}`,
      sites,
    }));
}
