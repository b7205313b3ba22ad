// A layout lists its clashes as bare pairs. The user is told which of three things is wrong with each.
import { gapBetween, lengthInside, type Rect } from "../geometry/plane.js";
import type { Problem } from "../problem/types.js";
import type { Layout, PlacedLabel } from "./types.js";

/** Two pinned `labels` overlap or crowd each other, one's leader runs `through` the other, or their `leaders` meet. */
type ClashKind = "labels" | "through" | "leaders";

/** What only touches, give or take rounding, does not count. */
const SLACK = 0.01;

function rectOf({ box: { x, y, width, height } }: PlacedLabel): Rect {
  return { x0: x, y0: y, x1: x + width, y1: y + height };
}

function runsThrough({ leader, moreLeaders = [] }: PlacedLabel, other: PlacedLabel): boolean {
  return [leader, ...moreLeaders].some((points) => lengthInside(points.flat(), rectOf(other), -SLACK) > 0);
}

function kindOf(a: PlacedLabel, b: PlacedLabel, gap: number): ClashKind {
  if (gapBetween(rectOf(a), rectOf(b)) < gap - SLACK) return "labels";
  return runsThrough(a, b) || runsThrough(b, a) ? "through" : "leaders";
}

export function clashesByKind({ options }: Problem, { labels, clashes }: Layout): Record<ClashKind, Layout["clashes"]> {
  const kinds: Record<ClashKind, Layout["clashes"]> = { labels: [], through: [], leaders: [] };
  for (const pair of clashes) {
    const [a, b] = labels.filter(({ id }) => pair.includes(id));
    kinds[a && b ? kindOf(a, b, options?.gap ?? 0) : "leaders"].push(pair);
  }
  return kinds;
}
