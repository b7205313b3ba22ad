import type { LeaderMark, Stroke } from "../model/drawing.js";
import type { Item } from "../model/figure.js";
import type { Color } from "../model/settings.js";
import type { Layout, PlacedLabel } from "../../src/layout/types.js";
import type { Box } from "../../src/problem/types.js";
import { type ActiveGroup, homeOf } from "../plan/constraints.js";
import { centre, middle, pointAt, spanAlong, spanOutward, squareAround } from "../geometry.js";
import { cutCorner, extendTo, leaveAtCorner, startAt, trimTo } from "./leader-ends.js";
import { LINE_CONTRAST } from "../plan/metrics.js";
import { contrast, legible, opposite } from "../color.js";
import { labelOf, type Plan } from "../plan/plan.js";
import type { Setup } from "../plan/setup.js";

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

function tipOf({ style, metrics, groups }: Setup, { key, anchor }: Item, { weight }: Stroke): LeaderMark["tip"] {
  const { em } = metrics;
  if (style.tip === "none") return null;
  if (style.tip === "arrow") return { kind: "arrow", size: Math.max(Math.round(em / 2), 4 * weight) };
  const size = Math.max(Math.round(em * 0.35), 3 * weight);
  if (anchor.kind !== "marker") return { kind: "dot", size };
  // A marker that is itself no more than a dot is covered whole. A coloured leader would cut a notch in it.
  const marker = Math.max(anchor.box.width, anchor.box.height);
  const isDot = marker <= em * 0.75;
  const isColored = style.colorByGroup && homeOf(key, groups) !== undefined;
  if (style.tip === "auto" && !(isDot && isColored)) return null;
  return { kind: "dot", size: isDot ? Math.max(size, marker + weight / 2) : size };
}

/** A leader as it is drawn, to a label that stands in `box`. */
export function drawLeader(plan: Plan, layout: Layout, placed: PlacedLabel, box: Box): LeaderMark {
  const { id: key, side, leader } = placed;
  const { item } = labelOf(plan, key);
  const { anchor } = item;
  const stroke = leaderStroke(plan, item);
  const tip = tipOf(plan, item, stroke);
  const end = pointAt(side, middle(spanAlong(side, box)), spanOutward(side, box).start - plan.metrics.air);
  const straight = plan.problem.options?.leader === "straight";

  let points = extendTo(end, side, straight ? leader : startAt(centre(anchor.box), leader));
  const others = layout.labels.filter((other) => other !== placed).map((other) => other.leader);
  if (anchor.kind === "layer") {
    const { em, clearance } = plan.metrics;
    points = leaveAtCorner(anchor.box, side, trimTo(anchor.box, points, em), { reach: em, clearance }, others);
  }
  if (tip?.kind === "arrow") {
    // An arrow points at a marker's edge, and would be lost on top of it.
    const radius = anchor.kind === "marker" ? Math.max(anchor.box.width, anchor.box.height) / 2 : 0;
    if (!straight) points = cutCorner(points, radius + 1.5 * tip.size, others.flat());
    if (anchor.kind === "marker") points = trimTo(anchor.box, points, plan.metrics.em);
  }
  if (stroke.halo === null || anchor.kind !== "marker" || tip?.kind === "arrow")
    return { key, side, points, stroke, tip };
  // Its round cap included, the halo stays off the marker.
  const kept = squareAround(centre(anchor.box), Math.max(anchor.box.width, anchor.box.height) + stroke.halo.weight);
  return { key, side, points, stroke, tip, haloPoints: trimTo(kept, points, plan.metrics.em) };
}
