// The fonts that Figma offers on this computer.
import { bucket } from "../../figure/bucket.js";
import { fontWeight, isItalic } from "../../figure/text/measure.js";
import { inTime } from "./look-up.js";

let families = new Map<string, FontName[]>();

/** The names of the families. Figma is asked until it has answered once. */
export async function listFonts(): Promise<string[]> {
  if (families.size === 0) {
    const fonts = (await inTime(() => figma.listAvailableFontsAsync())) ?? [];
    families = bucket(
      fonts.map(({ fontName }) => fontName),
      ({ family }) => family,
    );
  }
  return [...families.keys()];
}

/** Families name their styles differently: one's "Semi Bold Italic" is another's "Bold Oblique". Call `listFonts` first. */
export function nearestFont({ family, style }: FontName): FontName {
  // Of two that are as heavy, the shorter name is the plain one and not "Condensed".
  const misfit = ({ style: other }: FontName): number =>
    other === style
      ? 0
      : Math.abs(fontWeight(other) - fontWeight(style)) +
        (isItalic(other) === isItalic(style) ? 0 : 1000) +
        other.length;
  return [...(families.get(family) ?? [])].sort((a, b) => misfit(a) - misfit(b))[0] ?? { family, style };
}
