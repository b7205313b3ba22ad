import type { Color } from "./model/settings.js";

/** Red, green and blue, from 0 to 255. */
export function channels(color: Color): number[] {
  return [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
}

export function fromChannels(values: readonly number[]): Color {
  return `#${values.map((value) => value.toString(16).padStart(2, "0")).join("")}`;
}

function luminance(color: Color): number {
  const [red, green, blue] = channels(color)
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's contrast ratio, from 1 to 21. */
export function contrast(a: Color, b: Color): number {
  const ratio = (luminance(a) + 0.05) / (luminance(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Black or white, whichever stands out more from the colour. */
export function opposite(color: Color): Color {
  return contrast(color, "#000000") > contrast(color, "#ffffff") ? "#000000" : "#ffffff";
}

/** The colour, darkened or lightened no more than it takes to reach this contrast with the background. */
export function legible(color: Color, background: Color, ratio: number): Color {
  const limit = opposite(background);
  const [target] = channels(limit);
  for (let share = 0; share < 1; share += 0.05) {
    const mixed = fromChannels(channels(color).map((value) => Math.round(value + (target - value) * share)));
    if (contrast(mixed, background) >= ratio) return mixed;
  }
  return limit;
}
