// The widths of a drawing's text, which names fonts that are not at hand.
import type { Measure } from "../../figure/text/measure.js";
import { type Font, fontsWith } from "../font.js";

/** In ems. */
const FIXED_WIDTH = 0.6;
/** Inkscape's usual fonts and their like are this much wider than Arial. */
const WIDE = 1.14;

/** Text in the family of `given` is measured in it. All other text is measured in Arial's widths, unless far from them. */
export async function measureWith(given: Font | undefined): Promise<Measure> {
  const { measure } = await fontsWith(given);
  // A drawing often names a font as PostScript does: "MyriadPro-Bold".
  const keyOf = (family: string): string => family.replace(/-\w+$|\W/g, "").toLowerCase();
  return (line, typography) => {
    const { family, size } = typography;
    const style = /bold/i.test(family) ? "Bold" : typography.style;
    if (given && keyOf(family) === keyOf(given.family))
      return measure(line, { ...typography, style, family: given.family });
    const width = measure(line, { ...typography, style });
    if (/mono\b|monospace|courier|consolas|menlo/i.test(family))
      return Math.max(width, FIXED_WIDTH * size * line.length);
    return /verdana|dejavu|bitstream vera/i.test(family) ? WIDE * width : width;
  };
}
