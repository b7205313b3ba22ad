import type { Figure, Seating } from "../problem/figure.js";
import { columnOf } from "./column.js";
import { firstOf } from "./first.js";
import { isSettled, searchColumn } from "./column-search.js";
import { searchOneSide } from "./one-side.js";
import { exhaust } from "./two-sides/exhaust.js";
import { Pairing, type Paired } from "./two-sides/pairing.js";
import { Wanderer } from "./two-sides/wander.js";
import type { Work } from "./work.js";

export interface Finding {
  /** Free of clashes, and with `strict` of breaks too. */
  readonly seating: Seating | null;
  /** Whether that is the best there is, or without a seating, that there is none. */
  readonly proven: boolean;
}

/** Up to here two sides are searched to the end, whatever it takes. */
const ALWAYS_COMPLETE = 10;
/** Figures seldom have more anchors than this. */
const USUAL = 50;

/** The steps that a search for elbows may take. Figures of the usual size get what exactness or a fluent preview needs. */
export function allowance({ anchors, rails }: Figure): number {
  const count = anchors.length;
  if (rails.length === 1 && count <= USUAL) return 400e6;
  return count <= USUAL ? 60e6 : Math.min(count * 2e6, 400e6);
}

/** The best layout with elbow leaders. `onBetter` hears of each improvement on the way. */
export function searchElbows(figure: Figure, work: Work, onBetter: (seating: Seating) => void): Finding {
  if (figure.rails.length === 2) return searchTwoSides(figure, work, onBetter);
  const column = columnOf(figure, figure.rails[0], figure.anchors);
  const result = searchOneSide(column, work, { steps: allowance(figure), onBetter: (seats) => onBetter([seats]) });
  return { seating: result.seats && [result.seats], proven: isSettled(result) };
}

/** The first layout with elbow leaders that comes to hand, or a proof that there is none. */
export function anyElbows(figure: Figure, work: Work): Finding {
  const steps = allowance(figure);
  if (figure.rails.length === 1) {
    const result = searchColumn(columnOf(figure, figure.rails[0], figure.anchors), work, { steps, slack: Infinity });
    return { seating: result.seats && [result.seats], proven: isSettled(result) };
  }
  return firstOf<Finding>((found) => searchTwoSides(figure, work, (seating) => found({ seating, proven: false })));
}

function searchTwoSides(figure: Figure, work: Work, onBetter: (seating: Seating) => void): Finding {
  const steps = allowance(figure);
  const count = figure.anchors.length;
  let seating: Seating | null = null;
  let budget = figure.strict ? figure.prices.break : Infinity;
  let sides: Paired["sides"] | null = null;
  const offer = (found: Paired): void => {
    if (found.cost >= budget) return;
    ({ seating, sides, cost: budget } = found);
    onBetter(found.seating);
  };

  // The heuristic needs a slope to walk down, so it counts breaks even where none are allowed.
  const slack = count > 0 ? figure.anchors[0].half / ((globalThis as any).SL ?? 4) : 0;
  const hasty = new Pairing({ ...figure, strict: false }, work, { steps: steps / 16, slack, complete: false });
  const wanderer = new Wanderer(hasty, work, offer);
  const begun = work.spent;
  work.within(steps * 0.5, () => wanderer.start());

  const thorough = new Pairing(figure, work, { steps: Infinity, slack: 0, complete: true });
  const forProof = count <= ALWAYS_COMPLETE ? Infinity : count <= 32 || figure.strict ? steps * 0.2 : 0;
  if (work.within(forProof, () => exhaust(thorough, budget, offer))) return { seating, proven: true };

  // On long sides few choices can be tried, and the work is better spent on the columns of the best one.
  const forPolish = steps * (count <= USUAL ? 0.1 : 0.4);
  work.within(Math.min(steps - forPolish - (work.spent - begun), wanderer.hasLayout ? Infinity : steps / 10), () =>
    wanderer.roam(),
  );
  const careful = new Pairing(figure, work, { steps: forPolish / 2.5, slack: 0, complete: count <= USUAL });
  work.within(forPolish, () => {
    const polished = sides && careful.best(sides, budget);
    if (polished) offer(polished);
  });
  return { seating, proven: false };
}
