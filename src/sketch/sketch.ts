// The heuristic for all that the exact search cannot draw: stepped and straight leaders, and elbows that must clash.
import type { Figure } from "../problem/figure.js";
import { seededRandom } from "../search/random.js";
import type { Work } from "../search/work.js";
import { compareDrafts, draft, isFlawless, type Draft, type Lineup } from "./draft.js";
import { neighbour } from "./moves.js";
import { startingLineups } from "./starts.js";

const G = globalThis as any;

export function sketchAllowance({ anchors }: Figure): number {
  return Math.min(Math.max(anchors.length * 1.5e6, 20e6), 300e6);
}

/** The best draft that a local search over the order of the labels finds. `hint` is one more place to start from. */
export function sketch(figure: Figure, hint: Lineup | null, work: Work, onBetter: (draft: Draft) => void): Draft {
  const lineups = startingLineups(figure, work);
  if (hint) lineups.push(hint);
  const starts = lineups.map((lineup) => draft(figure, lineup, work)).sort(compareDrafts);
  let best = starts[0];
  onBetter(best);
  const random = seededRandom();
  const count = figure.anchors.length;

  /** Late acceptance: a draft is taken if it is no worse than the one at hand, or the one of a few moves ago. */
  const climb = (start: Draft): void => {
    const history = new Array<Draft>(count > 60 ? 1 : (G.LA ?? 20)).fill(start);
    let [here, peak] = [start, start];
    for (let move = 0, idle = 0; idle < count * (isFlawless(best) ? 8 : 80); move++, idle++) {
      const next = draft(figure, neighbour(figure, here, random), work);
      if (compareDrafts(next, here) <= 0 || compareDrafts(next, history[move % history.length]) <= 0) here = next;
      history[move % history.length] = here;
      if (compareDrafts(here, peak) < 0) [peak, idle] = [here, 0];
      if (compareDrafts(here, best) < 0) onBetter((best = here));
    }
  };
  const end = work.spent + sketchAllowance(figure);
  for (const [i, start] of starts.entries()) {
    work.within((end - work.spent) / (starts.length - i + 1), () => climb(start));
    if (isFlawless(best)) return best;
  }
  work.within(end - work.spent, () => climb(best));
  return best;
}
