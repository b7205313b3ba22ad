import { depth, type Anchor } from "../../problem/figure.js";
import type { Paired, Pairing } from "./pairing.js";
import { moved, UNDECIDED, type Sides } from "./sides.js";

/**
 * The complete search: gives the anchors their sides one at a time, and reports each layout that beats the budget.
 * Taking a label away never makes a layout worse, so the best layout of those placed so far bounds all that follow.
 */
export function exhaust(pairing: Pairing, budget: number, onBetter: (found: Paired) => void): void {
  const { anchors, rails } = pairing.figure;
  const leaning = (anchor: Anchor): number => depth(anchor, rails[0]) - depth(anchor, rails[1]);
  // The most decided come first, each followed by its groups, so that wrong turns cost much and end early.
  const decided = [...anchors].sort((a, b) => Math.abs(leaning(b)) - Math.abs(leaning(a)));
  const withGroups = decided.flatMap((anchor) => [anchor, ...anchor.groups.flatMap(({ members }) => members)]);
  const queue = [...new Set(withGroups)].filter((anchor) => anchor.rails.length > 1);

  let limit = budget;
  const visit = (sides: Sides, next: number): void => {
    const found = pairing.best(sides, limit);
    if (!found) return;
    if (next === queue.length) {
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
