import { depth, type Anchor, type Figure } from "../../problem/figure.js";
import type { Work } from "../work.js";
import { Pairing, type Paired } from "./pairing.js";
import { moved, UNDECIDED, type Sides } from "./sides.js";

/**
 * The complete search: gives the anchors their sides one at a time, and reports each layout that beats the budget.
 * Taking a label away never makes a layout worse, so the best layout of those placed so far bounds all that follow.
 */
export function exhaust(
  figure: Figure,
  work: Work,
  slack: number,
  budget: number,
  onBetter: (found: Paired) => void,
): void {
  const { anchors, rails } = figure;
  const exact = new Pairing(figure, work, { steps: Infinity, slack: 0, complete: true });
  // To rule a choice out it is enough to solve it roughly, and to allow for all that the slack could hide.
  const rough = new Pairing(figure, work, { steps: Infinity, slack, complete: true });
  const leaning = (anchor: Anchor): number => depth(anchor, rails[0]) - depth(anchor, rails[1]);
  // The most decided come first, each followed by its groups, so that wrong turns cost much and end early.
  const decided = [...anchors].sort((a, b) => Math.abs(leaning(b)) - Math.abs(leaning(a)));
  const withGroups = decided.flatMap((anchor) => [anchor, ...anchor.groups.flatMap(({ members }) => members)]);
  const queue = [...new Set(withGroups)].filter((anchor) => anchor.rails.length > 1);

  let limit = budget;
  const visit = (sides: Sides, next: number): void => {
    if (!rough.best(sides, limit + slack * anchors.length)) return;
    if (next === queue.length) {
      const found = exact.best(sides, limit);
      if (!found) return;
      limit = found.cost;
      onBetter(found);
      return;
    }
    const anchor = queue[next];
    for (const side of leaning(anchor) > 0 ? [1, 0] : [0, 1]) visit(moved(sides, [anchor], side), next + 1);
  };
  visit(
    anchors.map((anchor) => (anchor.rails.length > 1 ? UNDECIDED : anchor.rails[0].index)),
    0,
  );
}
