import type { Typography } from "../model/figure.js";

/** The width of one line of text. */
export type Measure = (line: string, typography: Typography) => number;

/** Words of Figma's style names, the more specific first. */
const WEIGHTS: [word: RegExp, weight: number][] = [
  [/thin|hairline/i, 100],
  [/(extra|ultra)[ -]?light/i, 200],
  [/light/i, 300],
  [/medium/i, 500],
  [/(semi|demi)[ -]?bold/i, 600],
  [/(extra|ultra)[ -]?bold/i, 800],
  [/bold/i, 700],
  [/black|heavy/i, 900],
];

export function fontWeight(style: string): number {
  return WEIGHTS.find(([word]) => word.test(style))?.[1] ?? 400;
}

export function isItalic(style: string): boolean {
  return /italic|oblique/i.test(style);
}

/** The CSS `font` nearest to a typography. A font that only Figma has falls back to the panel's own. */
export function cssFont({ family, style, size }: Typography): string {
  const slant = isItalic(style) ? "italic" : "normal";
  return `${slant} ${fontWeight(style)} ${size}px ${JSON.stringify(family)}, Inter, system-ui, sans-serif`;
}

/** In ems, where a file names none: 12 px text stands on 16 px lines. */
export const LINE_HEIGHT = 4 / 3;

/** Bold text is at most this much wider. */
export const BOLD_WIDTH = 1.12;
