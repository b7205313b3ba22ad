// The heuristic for all that the exact search cannot draw: stepped and straight leaders, and elbows that must clash.
import { clamp } from "../../boundary/ports.js";
import type { Instance } from "../../instance/instance.js";
import { seededRandom, type Random } from "../common/random.js";
import type { Work } from "../common/work.js";
import { neighbour } from "./moves.js";
import { compareSolutions, isFlawless, solutionOf, type Solution } from "./solution.js";

/** How many moves back late acceptance looks. On long sides there are too few moves to afford any setback. */
const PATIENCE = 20;
const LONG = 60;
/** There a move takes long, since it weighs every two leaders. The search ends once so many pairs were weighed in vain. */
const IDLE_PAIRS = 1e6;

/** The steps that the local search may take. */
export function localBudget({ sites }: Instance): number {
  return clamp(sites.length * 1.5e6, 20e6, 300e6);
}

/** The best solution that a local search over the order of the labels finds in `steps`, from the starts that as many steps again afford. */
export function lateAcceptance(
  instance: Instance,
  starts: Iterable<Solution>,
  work: Work,
  steps: number,
  onBetter: (solution: Solution) => void,
): Solution {
  const solutions: Solution[] = [];
  let best!: Solution;
  const offer = (found: Solution): void => {
    if (solutions.length === 0 || compareSolutions(found, best) < 0) onBetter((best = found));
  };
  const begun = work.spent;
  for (const start of starts) {
    offer(start);
    solutions.push(start);
    if (work.spent - begun > steps && best.overflow === 0) break;
  }

  const random = seededRandom();
  const end = work.spent + steps;
  const tried = solutions.sort(compareSolutions).slice(0, instance.sites.length > LONG ? 1 : 3);
  for (const [i, start] of tried.entries()) {
    work.within((end - work.spent) / (tried.length - i + 1), () => climb(instance, start, random, work, offer));
    if (isFlawless(best)) return best;
  }
  work.within(end - work.spent, () => climb(instance, best, random, work, offer));
  return best;
}

/** Late acceptance: a solution is taken if it is no worse than the one at hand, or than the one of a few moves ago. */
function climb(
  instance: Instance,
  start: Solution,
  random: Random,
  work: Work,
  offer: (solution: Solution) => void,
): void {
  const count = instance.sites.length;
  const history = new Array<Solution>(count > LONG ? 1 : PATIENCE).fill(start);
  let [here, peak] = [start, start];
  const mostIdle = (): number =>
    count > LONG ? IDLE_PAIRS / count ** 2 : count * (isFlawless(peak) ? 8 : Math.min(8 * count, 80));
  for (let move = 0, idle = 0; idle < mostIdle(); move++, idle++) {
    const next = solutionOf(instance, neighbour(instance, here, random), work);
    if (compareSolutions(next, here) <= 0 || compareSolutions(next, history[move % history.length]) <= 0) here = next;
    history[move % history.length] = here;
    if (compareSolutions(here, peak) < 0) {
      [peak, idle] = [here, 0];
      offer(peak);
    }
  }
}
