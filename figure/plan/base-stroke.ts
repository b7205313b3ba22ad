import { legible } from "../color.js";
import type { Stroke } from "../model/drawing.js";
import type { Color } from "../model/settings.js";
import type { ActiveGroup } from "./constraints.js";
import type { Setup } from "./setup.js";

/** Every colour of the palette reaches this on white, so on paper they stay exactly as published. */
const GROUP_CONTRAST = 2.2;

/** A solid line in the figure's style, or in the group's colour where the style asks for that. */
export function baseStroke({ figure, style, metrics }: Setup, group: ActiveGroup | undefined): Stroke {
  const color: Color =
    group !== undefined && style.colorByGroup ? legible(group.color, figure.background, GROUP_CONTRAST) : metrics.color;
  return { weight: metrics.weight, color, dash: [], cornerRadius: metrics.cornerRadius, halo: null };
}
