// The heuristic for all that the exact search cannot draw: stepped and straight leaders, and elbows that must clash.
import type { Figure } from "../problem/figure.js";
import { clamp } from "../problem/ports.js";
import { seededRandom, type Random } from "../search/random.js";
import type { Work } from "../search/work.js";
import { compareDrafts, draft, isFlawless, type Draft } from "./draft.js";
import { neighbour } from "./moves.js";

/** How many moves back late acceptance looks. On long sides there are too few moves to afford any setback. */
const PATIENCE = 20;
const LONG = 60;

/** The steps that the local search may take. */
export function sketchAllowance({ anchors }: Figure): number {
  return clamp(anchors.length * 1.5e6, 20e6, 300e6);
}

/** The best draft that a local search over the order of the labels finds in `steps`, from the starts that as many steps again afford. */
export function sketch(
  figure: Figure,
  starts: Iterable<Draft>,
  work: Work,
  steps: number,
  onBetter: (draft: Draft) => void,
): Draft {
  const drafts: Draft[] = [];
  let best!: Draft;
  const offer = (found: Draft): void => {
    if (drafts.length === 0 || compareDrafts(found, best) < 0) onBetter((best = found));
  };
  const begun = work.spent;
  for (const start of starts) {
    offer(start);
    drafts.push(start);
    if (work.spent - begun > steps && best.overflow === 0) break;
  }

  const random = seededRandom();
  const end = work.spent + steps;
  const tried = drafts.sort(compareDrafts).slice(0, figure.anchors.length > LONG ? 1 : 3);
  for (const [i, start] of tried.entries()) {
    work.within((end - work.spent) / (tried.length - i + 1), () => climb(figure, start, random, work, offer));
    if (isFlawless(best)) return best;
  }
  work.within(end - work.spent, () => climb(figure, best, random, work, offer));
  return best;
}

/** Late acceptance: a draft is taken if it is no worse than the one at hand, or than the one of a few moves ago. */
function climb(figure: Figure, start: Draft, random: Random, work: Work, offer: (draft: Draft) => void): void {
  const count = figure.anchors.length;
  const history = new Array<Draft>(count > LONG ? 1 : PATIENCE).fill(start);
  let [here, peak] = [start, start];
  for (let move = 0, idle = 0; idle < count * (isFlawless(peak) ? 8 : Math.min(8 * count, 80)); move++, idle++) {
    const next = draft(figure, neighbour(figure, here, random), work);
    if (compareDrafts(next, here) <= 0 || compareDrafts(next, history[move % history.length]) <= 0) here = next;
    history[move % history.length] = here;
    if (compareDrafts(here, peak) < 0) {
      [peak, idle] = [here, 0];
      offer(peak);
    }
  }
}
