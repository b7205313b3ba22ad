import type { Figure, Seating } from "../../problem/figure.js";
import { allowance, USUAL } from "../allowance.js";
import type { Finding } from "../elbows.js";
import type { Work } from "../work.js";
import { exhaust } from "./exhaust.js";
import { Pairing, type Paired } from "./pairing.js";
import { fixedCost, UNDECIDED, type Sides } from "./sides.js";
import { Wanderer } from "./wander.js";

/** Up to here the complete search runs to its end. The limit is far above any need, and only rules out a hang. */
const ALWAYS_COMPLETE = 10;
const AT_ANY_COST = 1.5e9;
/** Past here it seldom ends, unless strict rules cut it short. */
const OFTEN_COMPLETE = 32;
/** While choosing sides, columns are solved to within this share of the total length. */
const HASTE = 0.005;

/** A quick descent, a try at a proof, a longer walk, and a last polish, each with its share of the work. */
export function searchTwoSides(figure: Figure, work: Work, onBetter: (seating: Seating) => void): Finding {
  const steps = allowance(figure);
  const end = work.spent + steps;
  const count = figure.anchors.length;
  let seating: Seating | null = null;
  let sides: Sides | null = null;
  let budget = figure.strict ? figure.prices.break : Infinity;
  const offer = (found: Paired): void => {
    if (found.cost >= budget) return;
    ({ seating, sides, cost: budget } = found);
    onBetter(found.seating);
  };

  // The heuristic needs a slope to walk down, so it counts breaks even where none are allowed.
  const slack = (HASTE * fixedCost(figure, new Array<number>(count).fill(UNDECIDED))) / Math.max(count, 1);
  // With groups and orders one hard column could swallow the walk, and its breaks are known long before its length.
  const forColumn = steps / (figure.bindings > 0 ? 48 : 16);
  const hasty = new Pairing({ ...figure, strict: false }, work, { steps: forColumn, slack, complete: false });
  const wanderer = new Wanderer(hasty, work, offer);
  work.within(steps / 2, () => wanderer.start());

  const forProof = count <= ALWAYS_COMPLETE ? AT_ANY_COST : count <= OFTEN_COMPLETE || figure.strict ? steps / 5 : 0;
  if (work.within(forProof, () => exhaust(figure, work, slack, budget, offer))) return { seating, proven: true };

  // On long sides few choices can be tried, and the work is better spent on the columns of the best one.
  const forPolish = steps * (count <= USUAL ? 0.1 : 0.4);
  const forWalk = end - forPolish - work.spent;
  work.within(wanderer.hasLayout ? forWalk : Math.min(forWalk, steps / 10), () => wanderer.roam());

  const careful = new Pairing(figure, work, { steps: forPolish / 2.5, slack: 0, complete: count <= USUAL });
  work.within(forPolish, () => {
    const polished = sides && careful.best(sides, budget);
    if (polished) offer(polished);
  });
  return { seating, proven: false };
}
