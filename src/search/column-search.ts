import { seat, type Rail, type Seat } from "../problem/figure.js";
import { USUAL } from "./allowance.js";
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

/** Searches with less and less slack, so that a sound layout comes first and the proof last. */
export function searchColumn(column: Column, work: Work, goal: ColumnGoal): ColumnResult {
  const { figure, members, rail } = column;
  if (members.length === 0) return { seats: [], cost: 0, bound: 0 };
  if (overcrowded(members)) return { seats: null, cost: Infinity, bound: Infinity };

  const { steps, budget = Infinity, slack: least = 0, onBetter } = goal;
  const result: ColumnResult = { seats: null, cost: Infinity, bound: 0 };
  work.within(steps, () => {
    const search = new BlockSearch(onCanonicalPorts(column), work);
    for (const slack of slacks(column, budget, least)) {
      const { best, bound } = search.run(slack, budget);
      result.bound = bound;
      if (best && best.cost < result.cost) {
        result.cost = best.cost;
        result.seats = seatsOf(best, figure.rails[rail.index], []);
        onBetter?.(result.seats);
      }
      if (isSettled(result, budget)) break;
    }
  });
  return result;
}

/** Whether the result is proven the best, or nothing is within the budget. */
export function isSettled({ cost, bound }: ColumnResult, budget = Infinity): boolean {
  return bound >= Math.min(cost, budget) - TOLERANCE;
}

/** Any layout; then fewer and fewer breaks; then the fewest bends; then nearly the least length; then the least. */
function slacks({ figure, members }: Column, budget: number, least: number): number[] {
  const { prices } = figure;
  const count = members.length;
  const steps: number[] = [];
  if (figure.bindings > 0 && !figure.strict && budget === Infinity) {
    steps.push(prices.break * 1e6);
    if (count > USUAL) for (let share = 4; share < 2 * count; share *= 2) steps.push(prices.break / share);
  }
  steps.push(prices.break / (2 * count));
  if (prices.bend > 0) steps.push(prices.bend / (2 * count));
  steps.push(members[0].half, members[0].half / 8, ...(members[0].half > 40 ? [members[0].half / 64] : []));
  return least >= steps[0] ? [steps[0]] : [...steps.filter((slack) => slack > least), least];
}

function seatsOf({ upper, pivot, port, lower }: Placement, rail: Rail, seats: Seat[]): Seat[] {
  if (upper) seatsOf(upper, rail, seats);
  seats.push(seat(pivot.anchor, rail, port));
  if (lower) seatsOf(lower, rail, seats);
  return seats;
}
