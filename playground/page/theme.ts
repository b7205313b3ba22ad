declare const __THEME_CSS__: string;

export type Theme = "light" | "dark";

/** Figma's colour variables. It puts the theme's class on the root element itself. */
export const THEME_CSS = __THEME_CSS__.replaceAll(":root .", ":root.");

export function themeClass(theme: Theme): string {
  return `figma-${theme}`;
}
