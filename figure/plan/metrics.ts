import type { Figure, Item, Typography } from "../model/figure.js";
import type { Color, Settings } from "../model/settings.js";
import type { Side } from "../../src/problem/types.js";
import { isUpright } from "../geometry.js";
import { contrast, opposite } from "../color.js";
import { ownLines } from "../text/wrap.js";

/** The lengths and the colour in force: the user's where set, and otherwise in proportion to the text. */
export interface Metrics {
  /** The size of the figure's usual text. */
  em: number;
  /** That text's typography, in a colour that shows on the background. */
  typography: Typography;
  gap: number;
  /** From the frame to the labels, air included. */
  margin: number;
  air: number;
  clearance: number;
  weight: number;
  cornerRadius: number;
  color: Color;
}

/** WCAG's least contrast for a line that carries meaning. */
export const LINE_CONTRAST = 3;

const PLAIN: Typography = { family: "Inter", style: "Regular", size: 12, lineHeight: 15, color: "#000000" };

/** The typography that most labels share. Text inside a badge counts only when there is no other. */
export function usualTypography({ items, typography }: Figure): Typography {
  const texts = items.filter((item) => item.label.kind !== "object");
  const counts = new Map<string, number>();
  let [usual, most] = [typography ?? PLAIN, 0];
  for (const { label } of texts.length > 0 ? texts : items) {
    const { family, style, size, color } = label.typography;
    const name = [family, style, size, color].join();
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    if (count > most) [usual, most] = [label.typography, count];
  }
  return usual;
}

/** The median radius of the markers, or 0 when there are none. */
function markerRadius(items: readonly Item[]): number {
  const markers = items.filter(({ anchor }) => anchor.kind === "marker");
  const radii = markers.map(({ anchor: { box } }) => Math.max(box.width, box.height) / 2).sort((a, b) => a - b);
  return radii[radii.length >> 1] ?? 0;
}

export function metricsOf(figure: Figure, { arrangement, style }: Settings, side: Side): Metrics {
  const { items, background } = figure;
  const usual = usualTypography(figure);
  const ink = contrast(usual.color, background) >= LINE_CONTRAST ? usual.color : opposite(background);
  const em = usual.size;
  // About the thickness of a letter's stem, in the quarter pixels that a designer would type.
  const weight = style.weight ?? Math.max(0.25, Math.round((em / 13) * 4) / 4);
  // A line's height already holds some space above and below its letters. Its width holds none beside them.
  const air = style.air ?? Math.round(em * (isUpright(side) ? 0.4 : 0.25));
  // Labels of several lines run together, unless they are farther apart than their lines.
  const tall = style.wrapWidth !== null || items.some((item) => ownLines(item.text).length > 1);
  const gap = em * (!isUpright(side) ? 1.2 : tall && !style.numbered ? 0.55 : 0.35);
  // A leader that grazes another's marker looks as if it started there. A large marker is artwork, not a dot.
  const radius = Math.min(Math.max(markerRadius(items), em * 0.2), em * 0.4);
  // Labels at even steps cannot slide to make room between their leaders, and a near miss is better than a clash.
  const spare = em * (arrangement.positions === "even" ? 0.1 : 0.2);
  return {
    em,
    typography: { ...usual, color: ink },
    gap: arrangement.gap ?? Math.round(gap),
    margin: arrangement.margin ?? Math.round(em * 1.25) + air,
    air,
    // Twice the weight keeps a leader's halo off its neighbour.
    clearance: Math.max(Math.round(radius + spare), Math.ceil(2 * weight)),
    weight,
    cornerRadius: style.cornerRadius ?? Math.round(em / 3),
    color: style.color ?? ink,
  };
}
