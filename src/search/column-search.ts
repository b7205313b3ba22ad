import { seat, type Rail, type Seat } from "../problem/figure.js";
import { PROVABLE, USUAL } from "./allowance.js";
import { BlockSearch, TOLERANCE } from "./block-search.js";
import { onCanonicalPorts } from "./canonical.js";
import type { Column } from "./column.js";
import { overcrowded } from "./crowding.js";
import type { Placement } from "./memory.js";
import type { Work } from "./work.js";

/** Costs leave out each leader's way out to the rail, which no port changes. */
export interface ColumnResult {
  seats: Seat[] | null;
  /** Infinite without seats. */
  cost: number;
  /** No layout costs less. */
  bound: number;
}

export interface ColumnGoal {
  /** The steps that the search may take. */
  steps: number;
  /** Layouts that cost this much are of no interest. */
  budget?: number;
  /** What each label may cost above the optimum. */
  slack?: number;
  onBetter?: (seats: Seat[]) => void;
}

/** More breaks than any label can be blamed for. */
const ANY = 1e12;

/** Searches with less and less slack, so that a sound layout comes first and the proof last. */
export function searchColumn(column: Column, work: Work, goal: ColumnGoal): ColumnResult {
  const { figure, members, rail } = column;
  if (members.length === 0) return { seats: [], cost: 0, bound: 0 };
  if (overcrowded(members)) return { seats: null, cost: Infinity, bound: Infinity };

  const { steps, budget = Infinity, slack: least = 0, onBetter } = goal;
  const result: ColumnResult = { seats: null, cost: Infinity, bound: 0 };
  work.within(steps, () => {
    const search = new BlockSearch(onCanonicalPorts(column), work);
    const run = (slack: number): void => {
      if (isSettled(result, budget)) return;
      const { best, bound } = search.run(Math.max(slack, least), budget);
      result.bound = bound;
      if (!best || best.cost >= result.cost) return;
      result.cost = best.cost;
      result.seats = seatsOf(best, figure.rails[rail.index], []);
      onBetter?.(result.seats);
    };
    const { prices } = figure;
    const count = members.length;
    if (figure.bindings > 0 && !figure.strict && budget === Infinity) {
      run(prices.break * ANY);
      // Ever fewer breaks. Where the fewest are within reach it is quicker to go straight for them.
      const descend = (): void => {
        for (let share = 4; share < 2 * count; share *= 2) run(prices.break / share);
      };
      if (count > USUAL) work.within(count <= PROVABLE ? steps / 10 : steps, descend);
    }
    // All the slack together is less than one break, and then less than one bend.
    run(prices.break / (2 * count));
    if (prices.bend > 0) run(prices.bend / (2 * count));
    // The last step is usually short. Where it is not, smaller ones bank what they can in case the work runs out.
    if (work.within(steps / 8, () => run(0))) return;
    for (let slack = members[0].half; slack > Math.max(least, 1); slack /= 8) run(slack);
    run(0);
  });
  return result;
}

/** Whether the result is proven the best, or nothing is within the budget. */
export function isSettled({ cost, bound }: ColumnResult, budget = Infinity): boolean {
  return bound >= Math.min(cost, budget) - TOLERANCE;
}

function seatsOf({ upper, pivot, port, lower }: Placement, rail: Rail, seats: Seat[]): Seat[] {
  if (upper) seatsOf(upper, rail, seats);
  seats.push(seat(pivot.anchor, rail, port));
  if (lower) seatsOf(lower, rail, seats);
  return seats;
}
