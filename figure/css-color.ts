import { colord, extend } from "colord";
import names from "colord/plugins/names";
import type { Color } from "./model/settings.js";

extend([names]);

/** A CSS colour in hex, with two more digits if it is not opaque. Undefined for anything else. */
export function readColor(css: string): Color | undefined {
  const color = colord(css.trim());
  return color.isValid() ? color.toHex() : undefined;
}
