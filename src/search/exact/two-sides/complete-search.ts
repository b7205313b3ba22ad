import { depth, type IndexedSite, type Instance } from "../../../instance/instance.js";
import type { Work } from "../../common/work.js";
import { AssignmentSolver, type SolvedAssignment } from "./assignment-solver.js";
import { moved, UNDECIDED, type Assignment } from "./assignment.js";

/**
 * The complete search: gives the sites their sides one at a time, and reports each layout that beats the cutoff.
 * Taking a label away never makes a layout worse, so the best layout of those placed so far bounds all that follow.
 */
export function completeSearch(
  instance: Instance,
  work: Work,
  slack: number,
  cutoff: number,
  onBetter: (found: SolvedAssignment) => void,
): void {
  const { sites, sides } = instance;
  const exact = new AssignmentSolver(instance, work, { steps: Infinity, slack: 0, complete: true });
  // To rule a choice out it is enough to solve it roughly, and to allow for all that the slack could hide.
  const rough = new AssignmentSolver(instance, work, { steps: Infinity, slack, complete: true });
  const leaning = (site: IndexedSite): number => depth(site, sides[0]) - depth(site, sides[1]);
  // The most decided come first, each followed by its groups, so that wrong turns cost much and end early.
  const decided = [...sites].sort((a, b) => Math.abs(leaning(b)) - Math.abs(leaning(a)));
  const withGroups = decided.flatMap((site) => [site, ...site.groups.flatMap(({ members }) => members)]);
  const queue = [...new Set(withGroups)].filter((site) => site.sides.length > 1);

  let limit = cutoff;
  const visit = (assignment: Assignment, next: number): void => {
    if (!rough.best(assignment, limit + slack * sites.length)) return;
    if (next === queue.length) {
      const found = exact.best(assignment, limit);
      if (!found) return;
      limit = found.cost;
      onBetter(found);
      return;
    }
    const site = queue[next];
    for (const side of leaning(site) > 0 ? [1, 0] : [0, 1]) visit(moved(assignment, [site], side), next + 1);
  };
  visit(
    sites.map((site) => (site.sides.length > 1 ? UNDECIDED : site.sides[0].index)),
    0,
  );
}
