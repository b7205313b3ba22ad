// Solves a problem, and widens the spacing that the user did not set until the layout is clean.
import { solve } from "../../src/index.js";
import type { Layout, Watcher } from "../../src/layout/types.js";
import type { Problem } from "../../src/problem/types.js";
import { lengthOn, spanAlong, sum } from "../geometry.js";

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
}

export interface Solved {
  /** The request's problem, with the spacing that the layout was found in. */
  problem: Problem;
  layout: Layout;
}

/** The shares of the most room that could help, which are tried in turn. */
const STEPS = [0.35, 1];

/** More lanes than this would leave the labels too far from the figure to be of use. */
const MOST_LANES = 40;

function pricedForSpeed(problem: Problem): Problem {
  const { frame, options = {} } = problem;
  if ((options.sides?.length ?? 1) <= 2 || options.strict) return problem;
  return { ...problem, options: { breakPrice: 4 * (frame.width + frame.height), ...options } };
}

/** Whether more room might mend the layout. Rules give way to lack of room only where leaders have had to step aside. */
function isCramped({ options }: Problem, { labels, clashes, breaks, reason }: Layout): boolean {
  if (reason) return options?.page === undefined && (reason.kind === "room" || reason.kind === "undecided");
  return (
    clashes.length > 0 ||
    (breaks > 0 && options?.breakPrice === undefined && labels.some(({ leader }) => leader.length > 3))
  );
}

function isBetter(a: Layout, b: Layout): boolean {
  if (a.reason || b.reason) return !a.reason;
  return a.clashes.length < b.clashes.length || (a.clashes.length === b.clashes.length && a.breaks < b.breaks);
}

/** The problem with this share of what could help: a lane for each leader, and room for half the labels past each end. */
function widened({ problem, mayGrow }: LayoutRequest, layout: Layout, share: number): Problem {
  const { sides = ["right"], margin = 16, clearance = 3, gap = 2, overhang = "auto" } = problem.options ?? {};
  const lanes = Math.max(clearance, 1) * Math.min(problem.sites.length + 1, MOST_LANES);
  const load = sum(problem.sites.map(({ label }) => lengthOn(sides[0], label) + gap));
  const grown = {
    margin: margin + Math.ceil(share * lanes),
    overhang: layout.overhang + (layout.reason?.shortfall ?? 0) + Math.ceil((share * load) / 2),
  };
  // An automatic overhang that no label reached is not what is in the way.
  const reaches = layout.labels.map(({ side, box }) => {
    const [frame, label] = [spanAlong(side, problem.frame), spanAlong(side, box)];
    return Math.max(frame.start - label.start, label.end - frame.end) + lengthOn(side, box);
  });
  const isLimit = overhang !== "auto" || layout.reason !== undefined || Math.max(...reaches) >= layout.overhang;
  const names = mayGrow.filter((name) => (name === "margin" ? layout.reason?.kind !== "room" : isLimit));
  return {
    ...problem,
    options: { ...problem.options, ...Object.fromEntries(names.map((name) => [name, grown[name]])) },
  };
}

/** A problem whose first layout is clean comes back untouched. So does one that more room does not help. */
export function layOut(request: LayoutRequest, { onProgress }: Watcher = {}): Solved {
  const solved = (problem: Problem, watcher: Watcher): Solved => ({
    problem,
    layout: solve(request.quick ? pricedForSpeed(problem) : problem, watcher),
  });
  const first = solved(request.problem, { onProgress });
  let best = first;
  for (const share of request.mayGrow.length > 0 ? STEPS : []) {
    if (!isCramped(best.problem, best.layout)) break;
    // A later search starts afresh, so its layouts are shown only once they beat the best.
    const wider = solved(widened(request, first.layout, share), {
      onProgress:
        onProgress &&
        (({ layout, ...rest }): void =>
          onProgress(layout && isBetter(layout, best.layout) ? { ...rest, layout } : rest)),
    });
    if (isBetter(wider.layout, best.layout)) best = wider;
  }
  return best;
}
