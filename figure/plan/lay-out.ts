// Solves a problem, and widens the spacing that the user did not set until the layout is clean.
import { solve } from "../../src/index.js";
import type { Layout, Progress, Watcher } from "../../src/layout/types.js";
import type { Box, Problem } from "../../src/problem/types.js";
import { lengthOn, spanAlong, sum } from "../geometry.js";
import {
  type Solved,
  withAxisOrder,
  withHeadersMended,
  withSitesCleared,
  withSlants,
  withStemsFanned,
} from "./crowds.js";
import { keptOnSheet } from "./on-sheet.js";

/** Plain data, so that it can be sent to a worker. */
export interface LayoutRequest {
  problem: Problem;
  /** The options that the user did not set. */
  mayGrow: ("margin" | "overhang")[];
  /**
   * On more than two sides, the solver makes sure of the fewest breaks by solving every two of them, which takes
   * seconds. With this it gives a rule up once that saves twice the way round the frame, and is as quick as without rules.
   */
  quick?: boolean;
  /** A page that the labels keep to if they easily can. It counts only where the margin is left to us. */
  sheet?: Box;
  /** How far a straight leader should pass from another site. Given only where the clearance is left to us. */
  siteDistance?: number;
}

export type { Solved };

/** The shares of the most room that could help, which are tried in turn. */
const STEPS = [0.35, 1];

/** More lanes than this would leave the labels too far from the figure to be of use. */
const MOST_LANES = 40;

/** Those lanes serve a crowd both ways, on each of two sides. No margin parts more clashing leaders than that. */
const MOST_PARTED = 4 * MOST_LANES;

function pricedForSpeed(problem: Problem): Problem {
  const { frame, options = {} } = problem;
  if ((options.sides?.length ?? 1) <= 2 || options.strict) return problem;
  return { ...problem, options: { breakPrice: 4 * (frame.width + frame.height), ...options } };
}

/** Whether some label has no room to move a place farther past the end of its side. */
function reachesLimit({ frame }: Problem, { labels, overhang }: Layout): boolean {
  return labels.some(({ side, box }) => {
    const [along, label] = [spanAlong(side, frame), spanAlong(side, box)];
    return Math.max(along.start - label.start, label.end - along.end) + lengthOn(side, box) >= overhang;
  });
}

/** The options whose growth might mend the layout. Most breaks are not for lack of room, so they need a sign of it. */
function crampedBy(problem: Problem, layout: Layout): LayoutRequest["mayGrow"] {
  const { sides = [], page, breakPrice, leader, overhang } = problem.options ?? {};
  const { labels, clashes, breaks, reason } = layout;
  if (reason?.kind === "room") return page ? [] : ["overhang"];
  if (reason) return reason.kind === "contradiction" || page ? [] : ["margin", "overhang"];
  // On more than two sides, an automatic overhang has no limit.
  const hasLimit = sides.length <= 2 || typeof overhang === "number";
  const ends = hasLimit && (leader === "straight" || reachesLimit(problem, layout)) ? (["overhang"] as const) : [];
  if (clashes.length > 0) return new Set(clashes.flat()).size > MOST_PARTED ? [] : ["margin", ...ends];
  if (breaks === 0 || breakPrice !== undefined) return [];
  const lacksLanes = sides.length <= 2 && labels.some((label) => label.leader.length > 3);
  return lacksLanes ? ["margin", ...ends] : [...ends];
}

/** This share of the most that could help: a lane for each leader, and room for all the labels past the ends. */
function grownBy(share: number, problem: Problem, layout: Layout): Record<"margin" | "overhang", number> {
  const { sides = ["right"], margin = 16, clearance = 3, gap = 2 } = problem.options ?? {};
  const lanes = Math.max(clearance, 1) * Math.min(problem.sites.length + 1, MOST_LANES);
  const load = sum(problem.sites.map(({ label }) => lengthOn(sides[0], label) + gap));
  return {
    margin: margin + Math.ceil(share * lanes),
    overhang: Math.ceil(layout.overhang + (layout.reason?.shortfall ?? 0) + share * load),
  };
}

/** A larger figure is worth fewer clashes. For the sake of rules, it has to keep them all. */
function isBetter(a: Layout, b: Layout): boolean {
  if (a.reason || b.reason) return !a.reason;
  const mendsRules = a.breaks === 0 && b.breaks > 0;
  return a.clashes.length < b.clashes.length || (a.clashes.length === b.clashes.length && mendsRules);
}

function solved({ problem, quick }: LayoutRequest, watcher: Watcher): Solved {
  return { problem, layout: solve(quick ? pricedForSpeed(problem) : problem, watcher) };
}

/** The best layout with more room, or `first` if more room does not help. */
function grown(request: LayoutRequest, first: Solved, { onProgress }: Watcher): Solved {
  let best = first;
  // A later search starts afresh, so its layouts are shown only once they beat the best.
  const report = ({ layout, ...rest }: Progress): void =>
    onProgress?.(layout && isBetter(layout, best.layout) ? { ...rest, layout } : rest);
  for (const share of STEPS) {
    const names = crampedBy(best.problem, best.layout).filter((name) => request.mayGrow.includes(name));
    if (names.length === 0) break;
    const room = grownBy(share, first.problem, first.layout);
    const options = { ...best.problem.options, ...Object.fromEntries(names.map((name) => [name, room[name]])) };
    const wider = solved({ ...request, problem: { ...first.problem, options } }, { onProgress: onProgress && report });
    if (isBetter(wider.layout, best.layout)) best = wider;
    // If some room mends no clash at all, lack of room is not their cause.
    else if (best.layout.clashes.length > 0) break;
  }
  return best;
}

/** A problem whose first layout is clean comes back untouched. So does one that nothing here helps. */
export function layOut(request: LayoutRequest, watcher: Watcher = {}): Solved {
  // What the remedy for a crowd finds on its way is a layout of another problem, and so is not shown.
  const { onProgress } = watcher;
  const unseen: Watcher = { onProgress: onProgress && (({ layout, ...rest }): void => onProgress(rest)) };
  const solveOther = (problem: Problem, grows: boolean): Solved => {
    const other = solved({ ...request, problem }, unseen);
    return grows ? grown(request, other, unseen) : other;
  };
  const first = solved(request, watcher);
  // Afresh there may be a layout, or else a proof that says how much room is missing.
  const { previous, ...afresh } = request.problem;
  if (first.layout.reason && previous?.length) return layOut({ ...request, problem: afresh }, watcher);
  const mended = withHeadersMended(first, solveOther);
  const best = mended === first ? grown(request, first, watcher) : mended;
  const mayWiden = request.mayGrow.includes("margin");
  const slanted = mayWiden ? (withSlants(first, best, solveOther) ?? withAxisOrder(best, solveOther)) : undefined;
  const fanned = slanted ?? withStemsFanned(best, mayWiden, solveOther);
  const { sheet, siteDistance } = request;
  const clean = siteDistance === undefined ? fanned : withSitesCleared(fanned, siteDistance, solveOther);
  return sheet && mayWiden ? keptOnSheet(clean, sheet, (problem) => solveOther(problem, false)) : clean;
}
