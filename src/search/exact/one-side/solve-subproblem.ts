import type { BoundarySide } from "../../../boundary/side.js";
import type { Leader } from "../../../instance/instance.js";
import { poLeader } from "../../../leaders/po-leader.js";
import { exactBudget, PROVABLE, USUAL } from "../../common/budget.js";
import type { Work } from "../../common/work.js";
import { BlockSearch, TOLERANCE } from "./block-search.js";
import { Blocks } from "./blocks.js";
import { onCanonicalPorts } from "./canonical.js";
import { overcrowded } from "./crowding.js";
import { FewestBreaks } from "./fewest-breaks.js";
import type { BlockLabeling } from "./memo.js";
import type { Subproblem } from "./subproblem.js";

/** Costs leave out each leader's way out to the side, which no port changes. */
export interface SideResult {
  leaders: Leader[] | null;
  /** Infinite without leaders. */
  cost: number;
  /** No layout costs less. */
  bound: number;
  /** With `stepsForBreaks`: no layout has fewer breaks, counted by their weights. */
  leastBreaks?: number;
}

export interface SideGoal {
  /** The steps that the search may take. */
  steps: number;
  /** Layouts that cost this much are of no interest. */
  cutoff?: number;
  /** What each label may cost above the optimum. */
  slack?: number;
  /** Of the steps, those for a search for the fewest breaks alone. If that does not end, no more is tried. */
  stepsForBreaks?: number;
  onBetter?: (leaders: Leader[]) => void;
}

/** More breaks than any label can be blamed for. */
const ANY = 1e12;

/** Searches with less and less slack, so that a sound layout comes first and the proof last. */
export function solveSubproblem(subproblem: Subproblem, work: Work, goal: SideGoal): SideResult {
  const { instance, members, side } = subproblem;
  if (members.length === 0) return { leaders: [], cost: 0, bound: 0 };
  if (overcrowded(members)) return { leaders: null, cost: Infinity, bound: Infinity };

  const { steps, cutoff = Infinity, slack: least = 0, stepsForBreaks, onBetter } = goal;
  const result: SideResult = { leaders: null, cost: Infinity, bound: 0 };
  work.within(steps, () => {
    const canonical = onCanonicalPorts(subproblem);
    const blocks = new Blocks(canonical, work);
    const search = new BlockSearch(canonical, blocks, work);
    let breaks = Infinity;
    const run = (slack: number): void => {
      if (isSettled(result, cutoff)) return;
      const { best, bound } = search.run(Math.max(slack, least), cutoff);
      result.bound = bound;
      if (!best || best.cost >= result.cost) return;
      ({ cost: result.cost, breaks } = best);
      result.leaders = leadersOf(best, instance.sides[side.index], []);
      onBetter?.(result.leaders);
    };
    const { prices } = instance;
    const count = members.length;
    if (instance.bindings > 0 && !instance.strict && cutoff === Infinity) {
      run(Math.max(prices.break, 1) * ANY);
      // Ever fewer breaks. Where the fewest are within reach it is quicker to go straight for them.
      const descend = (): void => {
        for (let part = 4; part < 2 * count; part *= 2) run(prices.break / part);
      };
      const share = stepsForBreaks ? 1 / 16 : count <= PROVABLE ? 1 / 10 : 1;
      if (count > USUAL) work.within(share * Math.min(steps, exactBudget(instance)), descend);
    }
    if (stepsForBreaks) {
      const fewest = new FewestBreaks(canonical, blocks, work);
      const ended = work.within(stepsForBreaks, () => {
        const leaders = fewest.run(breaks - 1);
        if (leaders) onBetter?.(leaders);
      });
      result.leastBreaks = fewest.bound;
      if (!ended) return;
    }
    // All the slack together is less than one break, and then less than one bend.
    if (!prices.traded) run(prices.break / (2 * count));
    if (prices.bend > 0) run(prices.bend / (2 * count));
    // The last step is usually short. Where it is not, smaller ones bank what they can in case the work runs out.
    if (work.within(steps / 8, () => run(0))) return;
    for (let slack = members[0].half; slack > Math.max(least, 1); slack /= 8) run(slack);
    run(0);
  });
  return result;
}

/** Whether the result is proven the best, or nothing is within the cutoff. */
export function isSettled({ cost, bound }: SideResult, cutoff = Infinity): boolean {
  return bound >= Math.min(cost, cutoff) - TOLERANCE;
}

function leadersOf({ upper, pivot, port, lower }: BlockLabeling, side: BoundarySide, leaders: Leader[]): Leader[] {
  if (upper) leadersOf(upper, side, leaders);
  leaders.push(poLeader(pivot.site, side, port));
  if (lower) leadersOf(lower, side, leaders);
  return leaders;
}
