// The style of leaders and of their tips.
import { contrast, opposite } from "../color.js";
import type { LeaderMark, Stroke } from "../model/drawing.js";
import type { Term } from "../model/figure.js";
import type { Key } from "../model/settings.js";
import { homeOf } from "../plan/constraints.js";
import { dotSize, LINE_CONTRAST } from "../plan/metrics.js";
import type { Setup } from "../plan/setup.js";
import { baseStroke } from "../plan/base-stroke.js";

/** What the user has changed on this leader in Figma is kept, and its halo and tip follow. */
export function leaderStroke(setup: Setup, { key, restyled }: Term): Stroke {
  const { figure, style, metrics } = setup;
  const own = setup.colors.get(key);
  const base = { ...baseStroke(setup, homeOf(key, setup.groups)), ...(own && { color: own }) };
  const weight = restyled?.weight ?? base.weight;
  // Round caps add a weight to each dash and take one from each space. A dot is a dash that is all cap.
  const dash = { solid: [], dashed: [4 * weight, 4 * weight], dotted: [0.01, 3 * weight] }[style.dash];
  // In the background's colour, a halo shows only where it is needed: over the artwork.
  const ink = restyled?.color ?? own ?? metrics.color;
  const color = contrast(ink, figure.background) >= LINE_CONTRAST ? figure.background : opposite(ink);
  return { ...base, dash, halo: style.halo ? { weight: 3 * weight, color } : null, ...restyled };
}

/** An illustrator's dot is a mere swelling of the line. */
const LIGHT_DOT = 2.75;

export function tipOf(
  { style, metrics, groups, colors }: Setup,
  key: Key,
  anchor: Pick<Term["anchor"], "kind" | "box">,
  { weight }: Stroke,
): LeaderMark["tip"] {
  const { em } = metrics;
  if (style.tip === "none") return null;
  if (style.tip === "arrow") return { kind: "arrow", size: Math.max(Math.round(em / 2), 4 * weight) };
  const size = dotSize(style, em, weight);
  const isLight = style.fine && style.tip === "auto" && style.dotSize === undefined;
  if (anchor.kind !== "marker") return { kind: "dot", size: isLight ? LIGHT_DOT * weight : size };
  // A marker that is itself no more than a dot is covered whole. A coloured leader would cut a notch in it.
  const marker = Math.max(anchor.box.width, anchor.box.height);
  const isDot = marker <= em * 0.75;
  const isColored = colors.has(key) || (style.colorByGroup && homeOf(key, groups) !== undefined);
  if (style.tip === "auto" && !(isDot && isColored)) return null;
  return { kind: "dot", size: isDot ? Math.max(size, marker + weight / 2) : size };
}
