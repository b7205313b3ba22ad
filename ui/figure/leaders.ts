import type { Item, LeaderMark, Stroke } from "../../plugin/messages.js";
import type { Color } from "../../plugin/settings.js";
import type { PlacedLabel } from "../../src/layout/types.js";
import type { Box, Point, Side } from "../../src/problem/types.js";
import { type ActiveGroup, homeOf } from "./constraints.js";
import { centre, distance, isUpright, middle, pointAt, spanAlong, spanOutward, toward } from "./geometry.js";
import { LINE_CONTRAST } from "./metrics.js";
import { contrast, legible, opposite } from "./palette.js";
import type { Plan, Setup } from "./plan.js";

/** Every colour of the palette reaches this on white, so on paper they stay exactly as published. */
const GROUP_CONTRAST = 2.2;

/** A solid line in the figure's style, or in the group's colour where the style asks for that. */
export function plainStroke({ figure, style, metrics }: Setup, group: ActiveGroup | undefined): Stroke {
  const color: Color =
    group !== undefined && style.colorByGroup ? legible(group.color, figure.background, GROUP_CONTRAST) : metrics.color;
  return { weight: metrics.weight, color, dash: [], cornerRadius: metrics.cornerRadius, halo: null };
}

/** What the user has changed on this leader in Figma is kept, and its halo and tip follow. */
function leaderStroke(setup: Setup, { key, restyled }: Item): Stroke {
  const { figure, style, metrics } = setup;
  const plain = plainStroke(setup, homeOf(key, setup.groups));
  const weight = restyled?.weight ?? plain.weight;
  // Round caps add a weight to each dash and take one from each space. A dot is a dash that is all cap.
  const dash = { solid: [], dashed: [4 * weight, 4 * weight], dotted: [0.01, 3 * weight] }[style.dash];
  // In the background's colour, a halo shows only where it is needed: over the artwork.
  const ink = restyled?.color ?? metrics.color;
  const color = contrast(ink, figure.background) >= LINE_CONTRAST ? figure.background : opposite(ink);
  return { ...plain, dash, halo: style.halo ? { weight: 3 * weight, color } : null, ...restyled };
}

function tipOf({ style, metrics: { em } }: Setup, { anchor }: Item, { weight }: Stroke): LeaderMark["tip"] {
  if (style.tip === "arrow") return { kind: "arrow", size: Math.max(Math.round(em / 2), 4 * weight) };
  if (style.tip === "none" || (style.tip === "auto" && anchor.kind === "marker")) return null;
  return { kind: "dot", size: Math.max(Math.round(em * 0.35), 3 * weight) };
}

/**
 * The solver rounds a site to a whole pixel. This moves the first segment of an upright or level leader back onto the
 * site, by half a pixel at most, which cannot make it cross a leader that was a pixel away.
 */
function startAt(site: Point, points: readonly Point[]): Point[] {
  const [first, second, ...rest] = points;
  const shared = [0, 1].map((axis) => second[axis] === first[axis]);
  if (shared[0] === shared[1]) return [...points];
  return [site, shared[0] ? [site[0], second[1]] : [second[0], site[1]], ...rest];
}

/** The part of a leader after it leaves the box in which it starts. One that never does keeps its last `stub`. */
function trimTo(box: Box, points: readonly Point[], stub: number): Point[] {
  const [low, high] = [
    [box.x, box.y],
    [box.x + box.width, box.y + box.height],
  ];
  for (let at = 1; at < points.length; at++) {
    const [from, to] = [points[at - 1], points[at]];
    const shares = [0, 1].map((axis) => {
      const step = to[axis] - from[axis];
      return step === 0 ? Infinity : ((step > 0 ? high : low)[axis] - from[axis]) / step;
    });
    const share = Math.max(0, Math.min(...shares));
    if (share < 1) return [toward(from, to, share * distance(from, to)), ...points.slice(at)];
  }
  const [before, last] = points.slice(-2);
  return [toward(last, before, Math.min(stub, distance(last, before))), last];
}

/** Carries a leader straight out to `end`, which an indented label has moved beyond its port. */
function extendTo(end: Point, side: Side, points: readonly Point[]): Point[] {
  const [before, last] = points.slice(-2);
  const along = isUpright(side) ? 1 : 0;
  const reached: Point = along === 1 ? [end[0], last[1]] : [last[0], end[1]];
  if (distance(last, reached) < 1e-6) return [...points];
  return [...(before[along] === last[along] ? points.slice(0, -1) : points), reached];
}

/** A leader as it is drawn, to a label that stands in `box`. */
export function drawLeader(plan: Plan, item: Item, { side, leader }: PlacedLabel, box: Box): LeaderMark {
  const { anchor, key } = item;
  const stroke = leaderStroke(plan, item);
  const tip = tipOf(plan, item, stroke);
  const end = pointAt(side, middle(spanAlong(side, box)), spanOutward(side, box).start - plan.metrics.air);
  const exact = plan.problem.options?.leader === "straight" ? leader : startAt(centre(anchor.box), leader);
  const whole = extendTo(end, side, exact);
  // An arrow points at a marker, and would be lost on top of it.
  const stopsAtEdge = anchor.kind === "layer" || (anchor.kind === "marker" && tip?.kind === "arrow");
  const points = stopsAtEdge ? trimTo(anchor.box, whole, plan.metrics.em) : whole;
  return { key, side, points, stroke, tip };
}
