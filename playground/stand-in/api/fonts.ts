import { is, NOTES, subtreeOf, TEXTS, type Layer } from "../model/layer.js";
import { fontsOf } from "../model/text.js";
import type { Host } from "../session/host.js";

const keyOf = ({ family, style }: FontName): string => `${family} ${style}`;

/** The axes that a font's style stands for, or null if the font is static. Only Inter may be variable. */
function namedAxes(host: Host, { family, style }: FontName): Record<string, number> | null {
  if (family !== "Inter" || !host.options.facts.interHasAxes) return null;
  return { slnt: style.includes("Italic") ? -10 : 0, wght: style.includes("Bold") ? 700 : 400 };
}

/** A font as the plugin reads it, with every axis. */
export function fontAsRead(host: Host, font: FontName): FontName {
  const named = namedAxes(host, font);
  return named ? { ...font, variationSettings: { ...named, ...font.variationSettings } } : font;
}

/** A font as the document keeps it, with only the axes that depart from its style. */
export function fontAsKept(host: Host, { variationSettings = {}, ...font }: FontName): FontName {
  const named = namedAxes(host, font) ?? {};
  const own = Object.entries(variationSettings).filter(([axis, value]) => named[axis] !== value);
  if (own.some(([axis]) => !(axis in named))) throw new Error(`The font "${keyOf(font)}" has no such axis`);
  return own.length > 0 ? { ...font, variationSettings: Object.fromEntries(own) } : font;
}

/** A few families to choose from, which name their styles as the real ones do. Any other loads too, unless it is missing. */
const LISTED = {
  Arial: ["Regular", "Italic", "Bold", "Bold Italic"],
  "Courier New": ["Regular", "Italic", "Bold", "Bold Italic"],
  Helvetica: ["Regular", "Oblique", "Bold", "Bold Oblique"],
  Inter: ["Light", "Regular", "Medium", "Semi Bold", "Bold"].flatMap((weight) => [
    weight,
    `${weight} Italic`.replace("Regular ", ""),
  ]),
  "Times New Roman": ["Regular", "Italic", "Bold", "Bold Italic"],
};

export function availableFonts(host: Host): Font[] {
  return Object.entries(LISTED)
    .filter(([family]) => !host.options.missingFonts.includes(family))
    .flatMap(([family, styles]) => styles.map((style) => ({ fontName: { family, style } })));
}

export function loadFont(host: Host, font: FontName): void {
  if (host.options.missingFonts.includes(font.family)) throw new Error(`The font "${keyOf(font)}" could not be loaded`);
  host.loadedFonts.add(keyOf(font));
}

export function checkFonts(host: Host, fonts: FontName[]): void {
  const unloaded = host.isUser ? undefined : fonts.find((font) => !host.loadedFonts.has(keyOf(font)));
  if (unloaded) {
    throw new Error(`Cannot write to node with unloaded font "${keyOf(unloaded)}". Call figma.loadFontAsync first`);
  }
}

export function checkFontsOf(host: Host, layer: Layer): void {
  if (is(layer, TEXTS) || is(layer, NOTES)) checkFonts(host, fontsOf(layer));
}

export function checkReparenting(host: Host, layers: Layer[]): void {
  if (!host.options.facts.reparentingTextNeedsFont) return;
  for (const layer of layers.flatMap(subtreeOf)) checkFontsOf(host, layer);
}
