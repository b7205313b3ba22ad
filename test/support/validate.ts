import type { Broken, Layout } from "../../src/layout/types.js";
import type { Problem } from "../../src/problem/types.js";
import { failures, type Checks } from "./checks.js";
import { drawingFaults } from "./drawing-faults.js";
import { leadersOf, measure, strikesOf, type Measures } from "./measure.js";
import { asksOnlyForLength, EPSILON, isPlain, optionsOf, railOf, sizeAlong } from "./rules.js";

/** Throws unless the layout is sound and reports itself truly. Returns what was measured. */
export function validate(problem: Problem, layout: Layout): Measures {
  const faults = faultsOf(problem, layout);
  if (faults.length > 0) throw new Error(`The layout is not sound:\n${faults.join("\n")}`);
  return measure(problem, layout.labels);
}

/** Every rule that the layout offends, judged from its geometry. Whether a better layout exists is not asked. */
export function faultsOf(problem: Problem, layout: Layout): string[] {
  const { status, labels, overhang } = layout;
  if (status === "infeasible" || status === "unknown") return failures(refusalChecks(problem, layout));
  if (labels.length !== problem.sites.length || labels.some(({ id }, i) => id !== problem.sites[i].id)) {
    return ["there is not one label for each site, in the order of the sites"];
  }
  if (labels.flatMap(leadersOf).some((leader) => leader.length < 2)) return ["a leader has fewer than two points"];

  const seen = measure(problem, labels);
  return [
    ...drawingFaults(problem, labels, overhang),
    ...failures({
      [`an overhang of ${overhang} is not what was asked for`]: isDueOverhang(problem, overhang),
      ...reportChecks(layout, seen),
      ...strikeChecks(problem, layout),
      ...statusChecks(problem, layout, seen),
    }),
  ];
}

function reportChecks(layout: Layout, seen: Measures): Checks {
  const pairs = (clashes: readonly string[][]): string => asSet(clashes.map(asSet));
  const list = (broken: readonly Broken[]): string =>
    asSet(broken.map(({ kind, index, sites }) => `${kind} ${index} ${asSet(sites)}`));
  return {
    [`it reports length ${layout.length} and draws ${seen.length}`]: Math.abs(layout.length - seen.length) < 1e-3,
    [`it reports ${layout.bends} bends and draws ${seen.bends}`]: layout.bends === seen.bends,
    [`it reports ${layout.breaks} breaks and has ${seen.breaks}`]: layout.breaks === seen.breaks,
    [`it lists as broken ${list(layout.broken)}, not ${list(seen.broken)}`]: list(layout.broken) === list(seen.broken),
    [`it lists the clashes ${pairs(layout.clashes)}, not ${pairs(seen.clashes)}`]:
      pairs(layout.clashes) === pairs(seen.clashes),
  };
}

/** Within a pixel of an obstacle's edge, a leader may or may not count as a strike. */
function strikeChecks(problem: Problem, { labels, strikes }: Layout): Checks {
  const named = (some: Measures["strikes"]): string[] => some.map(({ site, obstacle }) => `${site} ${obstacle}`);
  const listed = named(strikes ?? []);
  const missing = without(named(strikesOf(problem, labels, 1)), listed);
  const invented = without(listed, named(strikesOf(problem, labels, -1)));
  return {
    "it has obstacles and no list of strikes": !problem.obstacles?.length || strikes !== undefined,
    [`it does not list the strikes ${asSet(missing)}`]: missing.length === 0,
    [`it lists strikes that are none: ${asSet(invented)}`]: invented.length === 0,
  };
}

function statusChecks(problem: Problem, { status, labels, proven, leastBreaks = 0 }: Layout, seen: Measures): Checks {
  const { strict, leader } = optionsOf(problem);
  const flawed = seen.breaks > 0 || seen.clashes.length > 0;
  const elbowsOnly = leader !== "straight" && labels.every((label) => label.leader.length <= 3);
  const provable = isPlain(problem) && elbowsOnly && seen.clashes.length === 0;
  return {
    "its status is not one of the five": ["optimal", "feasible", "relaxed"].includes(status),
    [`it is ${status} despite breaks or clashes`]: !flawed || status === "relaxed",
    "it is relaxed without cause": flawed || status !== "relaxed",
    "it is relaxed although the problem is strict": !strict || status !== "relaxed",
    [`it is ${status} and proven is ${proven}`]: status === "relaxed" || proven === (status === "optimal"),
    "it is proven with leaders that no proof covers": !proven || provable,
    [`it says that ${leastBreaks} breaks are the least, and has fewer`]: !provable || leastBreaks <= seen.breaks,
  };
}

function refusalChecks(problem: Problem, { status, labels, proven, reason }: Layout): Checks {
  if (!reason) return { "it gives no reason": false };
  const { strict, leader } = optionsOf(problem);
  const unproven = isPlain(problem) ? ["undecided"] : ["undecided", "room"];
  const constraints = { group: problem.groups ?? [], order: problem.orders ?? [] };
  return {
    [`it is ${status} and has labels`]: labels.length === 0,
    [`it is ${status} and proven is ${proven}`]: proven === (status === "infeasible"),
    "its reason has no message": reason.message.trim() !== "",
    "its reason names an unknown site": reason.sites.every((id) => problem.sites.some((site) => site.id === id)),
    "its reason names an unknown constraint": reason.constraints.every(({ kind, index }) => index in constraints[kind]),
    [`it is ${status} for the reason ${reason.kind}`]:
      status === "unknown" ? unproven.includes(reason.kind) : reason.kind !== "undecided",
    "it is unknown and says impossible": status !== "unknown" || !/impossible/i.test(reason.message),
    "it is infeasible for clashes that no proof covers":
      reason.kind !== "crossing" || (leader === "elbow" && isPlain(problem)),
    "it is infeasible for what it may relax": strict || reason.kind === "room" || reason.kind === "undecided",
  };
}

/**
 * An automatic overhang is the largest label plus half of the excess. The excess lies between that of an even share of
 * the bare labels, and that of all of them on one side, each under all its headings and spaced out to a whole pixel.
 */
function isDueOverhang(problem: Problem, overhang: number): boolean {
  const { overhang: asked, sides, gap, clearance } = optionsOf(problem);
  if (asked !== "auto") return overhang === asked;
  // Round the artwork it sets no limit, and says how far the labels do reach.
  if (!asksOnlyForLength(problem)) return overhang >= 0 && Number.isFinite(overhang);
  const rail = railOf(problem, sides[0]);
  const sizes = problem.sites.map(({ label }) => sizeAlong(label, rail));
  const due = (needed: number): number => Math.max(0, ...sizes) + Math.max(0, needed - (rail.end - rail.start)) / 2;
  const bare = sizes.reduce((sum, size) => sum + size + gap, 0) / sides.length - gap;
  const spaced = sizes.reduce((sum, size) => sum + Math.max(size + gap, clearance) + 1.5, 0);
  const headings = (problem.groups ?? []).reduce((sum, { heading = 0, sites }) => sum + heading * sites.length, 0);
  return Number.isInteger(overhang) && overhang > due(bare) - EPSILON && overhang <= Math.ceil(due(spaced + headings));
}

function asSet(terms: readonly string[]): string {
  return `{${[...terms].sort().join(", ")}}`;
}

/** Each of `taken` takes one equal term away. */
function without(terms: readonly string[], taken: readonly string[]): string[] {
  const left = [...terms];
  for (const term of taken) if (left.includes(term)) left.splice(left.indexOf(term), 1);
  return left;
}
