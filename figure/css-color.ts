import { colord, extend } from "colord";
import hwb from "colord/plugins/hwb";
import lab from "colord/plugins/lab";
import lch from "colord/plugins/lch";
import names from "colord/plugins/names";
import oklab from "colord/plugins/oklab";
import oklch from "colord/plugins/oklch";
import type { Color } from "./model/settings.js";

extend([names, hwb, lab, lch, oklab, oklch]);

/** A CSS colour in hex, with two more digits if it is not opaque. Undefined for anything else. */
export function readColor(css: string): Color | undefined {
  const color = colord(css.trim());
  return color.isValid() ? color.toHex() : undefined;
}
