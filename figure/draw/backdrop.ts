// What lies under the marks.
import type { Point } from "../../src/problem/types.js";
import { channels, fromChannels } from "../color.js";
import { median } from "../geometry.js";
import type { Color } from "../model/settings.js";
import { difference } from "../picture/raster.js";

/** The artwork's colour at a point of the figure. */
export type Backdrop = (point: Point) => Color;

/** Colours within this difference, from 0 to 255, are shades of one surface. */
const SHADE = 48;

/** The largest difference in any channel. */
export function differenceOf(a: Color, b: Color): number {
  return a === b ? 0 : difference(channels(a), channels(b));
}

/** The share of the samples that are not of this surface. */
export function shareUnlike(samples: readonly Color[], surface: Color): number {
  return samples.filter((sample) => differenceOf(sample, surface) > SHADE).length / samples.length;
}

/** The colour that prevails. Lines and specks leave it as it is. */
export function prevailing(samples: readonly Color[]): Color {
  if (samples.every((sample) => sample === samples[0])) return samples[0];
  const all = samples.map(channels);
  return fromChannels([0, 1, 2].map((channel) => Math.round(median(all.map((values) => values[channel])))));
}
