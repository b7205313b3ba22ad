import type { Figure, Seating } from "../problem/figure.js";
import { allowance } from "./allowance.js";
import { columnOf } from "./column.js";
import { firstOf } from "./first.js";
import { isSettled, searchColumn } from "./column-search.js";
import { searchOneSide } from "./one-side.js";
import { searchTwoSides } from "./two-sides/search.js";
import type { Work } from "./work.js";

export interface Finding {
  /** Free of clashes, and with `strict` of breaks too. */
  readonly seating: Seating | null;
  /** Whether that is the best there is, or without a seating, that there is none. */
  readonly proven: boolean;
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
