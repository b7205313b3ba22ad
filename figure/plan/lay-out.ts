// Solves a problem. If it lacks room that the user has left to us, it is given more and solved once again.
import { solve } from "../../src/index.js";
import type { Layout, Progress, SolveOptions } from "../../src/layout/types.js";
import type { Options, Problem } from "../../src/problem/types.js";
import { USUAL } from "../../src/search/common/budget.js";
import { lengthOn, spanAlong, sum } from "../geometry.js";

/** What may give more room. A page cannot grow, but labels may be let past its edge. */
type Room = "margin" | "overhang" | "page";

/** Plain data, so that it can be sent to a worker. */
export interface LayoutRequest {
  problem: Problem;
  mayGrow: Room[];
}

export interface Solved {
  /** The request's problem, with the room that the layout was found in. */
  problem: Problem;
  layout: Layout;
}

/** Up to this many labels, a full search takes little longer than a sketch. */
export const FEW = 8;
/** More lanes than this would leave the labels too far from the figure to be of use. */
const MOST_LANES = 40;
/** Those lanes serve a crowd both ways, on each of two sides. No margin parts more clashing leaders than that. */
const MOST_PARTED = 4 * MOST_LANES;
/** The share of all leaders that may need a lane of their own, though only a few of them clash. */
const IN_LANES = 0.35;

/** Whether some label has no room to move a place farther past the end of its side. */
function reachesLimit({ frame }: Problem, { labels, overhang }: Layout): boolean {
  return labels.some(({ side, box }) => {
    const [along, label] = [spanAlong(side, frame), spanAlong(side, box)];
    return Math.max(along.start - label.start, label.end - along.end) + lengthOn(side, box) >= overhang;
  });
}

/** The room that might mend the layout. Most breaks are not for lack of room, so they need a sign of it. */
function roomLacking({ problem, layout }: Solved, isRough = false): Room[] {
  const { sides = [], page, breakPrice, leader, overhang } = problem.options ?? {};
  const { labels, clashes, breaks, reason, terms } = layout;
  if (reason?.kind === "contradiction") return [];
  if (reason) return page ? ["page"] : reason.kind === "room" ? ["overhang"] : ["margin", "overhang"];
  // On more than two sides, an automatic overhang has no limit.
  const hasLimit = sides.length <= 2 || typeof overhang === "number";
  const ends = hasLimit && (leader === "straight" || reachesLimit(problem, layout)) ? (["overhang"] as const) : [];
  if (isRough && (clashes.length === 0 || labels.length > USUAL)) return [];
  if (clashes.length > 0) return new Set(clashes.flat()).size > MOST_PARTED ? [] : ["margin", ...ends];
  if (terms?.stems) return ["margin"];
  if (breaks === 0 || breakPrice !== undefined) return [];
  const lacksLanes = sides.length <= 2 && labels.some((label) => label.leader.length > 3);
  return lacksLanes ? ["margin", ...ends] : [...ends];
}

/** A lane for each leader that may need one, room for all the labels past the ends, and a page that only attracts. */
function moreRoom({ problem, layout }: Solved): Record<Room, Options> {
  const { sides = ["right"], margin = 16, clearance = 3, gap = 2, page } = problem.options ?? {};
  const crowd = layout.clashes.length > 0 ? new Set(layout.clashes.flat()).size : layout.terms?.stems ? 4 : 0;
  const lanes = Math.max(crowd + 1, IN_LANES * (problem.sites.length + 1));
  const load = sum(problem.sites.map(({ label }) => lengthOn(sides[0], label) + gap));
  return {
    margin: { margin: margin + Math.ceil(Math.max(clearance, 1) * Math.min(lanes, MOST_LANES)) },
    overhang: { overhang: Math.ceil(layout.overhang + (layout.reason?.shortfall ?? 0) + load) },
    page: { page: undefined, sheet: page },
  };
}

/** A larger figure is worth fewer clashes, and leaders that can be told apart. For rules, it has to keep them all. */
function isWorthRoom(roomy: Layout, tight: Layout): boolean {
  if (roomy.reason || tight.reason) return !roomy.reason;
  if (roomy.clashes.length !== tight.clashes.length) return roomy.clashes.length < tight.clashes.length;
  const partsStems = roomy.terms !== undefined && (roomy.terms.stems ?? 0) < (tight.terms?.stems ?? 0);
  return (roomy.breaks === 0 && tight.breaks > 0) || (partsStems && roomy.breaks <= tight.breaks);
}

/**
 * Whether to search in full with more room. That doubles the wait, and is mostly in vain for rules and for the clashes
 * of a large figure. So there a sketch must first do better than the tight layout.
 */
function isPromising(roomier: Problem, tight: Layout, onProgress: SolveOptions["onProgress"]): boolean {
  const isForRules = tight.clashes.length === 0 && !tight.terms?.stems;
  if (tight.reason || roomier.sites.length <= (isForRules ? FEW : USUAL)) return true;
  const unseen = onProgress && (({ layout, ...rest }: Progress): void => onProgress(rest));
  const sketch = solve(roomier, { rough: true, onProgress: unseen });
  return isWorthRoom(sketch, tight) || (isForRules && !sketch.reason && sketch.breaks < tight.breaks);
}

/** A problem whose first layout is clean comes back untouched. So does one that more room does not help. */
export function layOut({ problem, mayGrow }: LayoutRequest, asked: SolveOptions = {}): Solved {
  const first = { problem, layout: solve(problem, asked) };
  const lacking = roomLacking(first, asked.rough).filter((room) => mayGrow.includes(room));
  // The places of an earlier layout take room too. Afresh there may be a layout, or a proof of what is missing.
  const { previous, ...afresh } = problem;
  const letsGo = first.layout.reason !== undefined && !!previous?.length;
  if (lacking.length === 0 && !letsGo) return first;

  const more = moreRoom(first);
  const options = lacking.reduce((all, room) => ({ ...all, ...more[room] }), { ...problem.options });
  const roomier = { ...(letsGo ? afresh : problem), options };
  const { onProgress } = asked;
  if (!asked.rough && !isPromising(roomier, first.layout, onProgress)) return first;
  // This search starts again, so its layouts are shown only once they beat the first.
  const report = ({ layout, ...rest }: Progress): void =>
    onProgress?.(layout && isWorthRoom(layout, first.layout) ? { ...rest, layout } : rest);
  const layout = solve(roomier, { ...asked, onProgress: onProgress && report });
  return isWorthRoom(layout, first.layout) || (letsGo && layout.proven) ? { problem: roomier, layout } : first;
}
