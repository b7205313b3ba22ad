// First solutions for the local search, each good in its own way.
import type { BoundarySide } from "../../boundary/side.js";
import { consistentOrdering } from "../../constraints/contradiction.js";
import { instanceOf } from "../../instance/instance-of.js";
import type { IndexedSite, Instance, Labeling, Leader } from "../../instance/instance.js";
import { leaderShapeOf } from "../../leaders/kinds.js";
import { poLeader } from "../../leaders/po-leader.js";
import { USUAL } from "../common/budget.js";
import type { Work } from "../common/work.js";
import { searchExact } from "../exact/search.js";
import { searchOneSide } from "../exact/one-side/search.js";
import { subproblemOf } from "../exact/one-side/subproblem.js";
import { cuts, gathered, moved, ranked, sitesBySide, type Assignment } from "../exact/two-sides/assignment.js";
import { fannedOut } from "./fan.js";
import { isFlawless, judge, solutionOf, type Solution } from "./solution.js";
import { untangle } from "./untangle.js";

/** Solutions for one likely choice of sides after another, until one is flawless. Each search on the way gets `steps`. */
export function* startingSolutions(instance: Instance, work: Work, steps: number): Generator<Solution> {
  const tried = new Set<string>();
  for (const assignment of likelyAssignments(instance, work, steps)) {
    if (tried.has(assignment.join(""))) continue;
    tried.add(assignment.join(""));
    let flawless = false;
    for (const start of solutionsFor(instance, assignment, work, steps)) {
      flawless ||= isFlawless(start);
      yield start;
    }
    if (flawless) return;
  }
}

/** The ordering that geometry wants, the one that the constraints want, and the one that the block search finds. */
function* solutionsFor(instance: Instance, assignment: Assignment, work: Work, steps: number): Generator<Solution> {
  const { sides, problem } = instance;
  const bySide = sitesBySide(instance, assignment);
  const sorted = (key: (site: IndexedSite) => number): IndexedSite[][] =>
    bySide.map((sites) => [...sites].sort((a, b) => key(a) - key(b)));
  const untangled = sorted(({ pin, along }) => pin ?? along).map((order, side) =>
    untangle(instance, sides[side], order, work),
  );
  const natural = solutionOf(instance, untangled, work);
  yield natural;
  if (instance.bindings > 0) {
    const consistent = untangled.map((order) => consistentOrdering(instance, order) ?? order);
    yield solutionOf(instance, consistent, work);
  }
  if (natural.overflow > 0) {
    // Labels of one size waste the fewest candidates when they stand together.
    for (const sign of [1, -1]) {
      const bySize = sorted(({ half }) => sign * half);
      yield solutionOf(instance, bySize, work);
    }
  } else if (problem.options.leader !== "elbow") {
    const asIs = (side: number): Leader[] =>
      natural.labeling[side].map(({ site, side, port }) => poLeader(site, side, port));
    const labeling = bySide.map(
      (sites, side) => searched(instance, sides[side], sites, work, steps / sides.length) ?? asIs(side),
    );
    yield judge(instance, labeling, 0, work);
  }
}

function searched(
  instance: Instance,
  side: BoundarySide,
  sites: readonly IndexedSite[],
  work: Work,
  steps: number,
): Leader[] | undefined {
  const starts = leaderShapeOf(instance).hasLanes ? fannedOut(instance, side, sites) : sites;
  const subproblem = subproblemOf({ ...instance, strict: false }, side, starts);
  const { leaders } = searchOneSide(subproblem, work, { steps, slack: (sites[0]?.half ?? 0) / 8 });
  return leaders?.map(({ site, port }) => poLeader(instance.sites[site.index], side, port));
}

function* likelyAssignments(instance: Instance, work: Work, steps: number): Generator<Assignment> {
  const { sites, sides, problem } = instance;
  if (sides.length === 1) {
    yield sites.map(() => 0);
    return;
  }
  // The best upright cut, and the best one with its groups together.
  const upright = cuts(instance);
  const together = (choices: readonly Assignment[]): Assignment[] => {
    const whole = choices.map((assignment) => gathered(instance, assignment));
    return ranked(instance, whole, Infinity, work);
  };
  yield ranked({ ...instance, groups: [] }, upright, Infinity, work).at(0) ?? upright[upright.length >> 1];
  if (instance.bindings > 0) yield* together(upright).slice(0, 1);
  if (sites.length > USUAL) return;
  if (instance.bindings > 0 && problem.options.leader === "straight") yield* assignmentOfElbows(instance, work, steps);

  // No upright line parts a column of sites well. It may go whole to one side, or half to each.
  const [allRight, allLeft] = [upright[0], upright[upright.length - 1]];
  const upper = sites.slice(0, sites.length >> 1);
  yield* together([allRight, allLeft, moved(allRight, upper, 0), moved(allLeft, upper, 1)]);
}

/** The sides on which elbows keep the most constraints often suit straight leaders too. */
function assignmentOfElbows({ problem }: Instance, work: Work, steps: number): Assignment[] {
  const options = { ...problem.options, leader: "elbow", objective: "length", strict: false } as const;
  const elbows = instanceOf({ ...problem, options });
  const assignment: number[] = [];
  const note = (labeling: Labeling): void =>
    labeling.flat().forEach(({ site, side }) => (assignment[site.index] = side.index));
  work.within(steps, () => searchExact(elbows, work, note));
  return assignment.length > 0 ? [assignment] : [];
}
