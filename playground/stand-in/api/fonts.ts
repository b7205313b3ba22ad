import { is, NOTES, subtreeOf, TEXTS, type Layer } from "../model/layer.js";
import { fontsOf } from "../model/text.js";
import type { Host } from "../session/host.js";

const keyOf = ({ family, style }: FontName): string => `${family} ${style}`;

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
