// How large the figure is on paper, which is known only once its artwork has been read.
import { DEFAULT_TYPOGRAPHY } from "../../figure/model/figure.js";
import { statedFrame } from "../../figure/plan/frame.js";
import type { Measure } from "../../figure/text/measure.js";
import { fitInto } from "../artwork/artwork.js";
import type { Flags } from "../flags/flags.js";
import type { Loaded } from "./load.js";
import { overridden } from "./override.js";

/** A picture's own resolution counts, unless it stands in for another in a frame of another size. */
function ownResolution(loaded: Loaded, flags: Flags, measure: Measure): number | undefined {
  const { artwork } = loaded;
  if (artwork?.pixelsPerInch === undefined || artwork.pixelsPerInch === 96) return undefined;
  const { canvas, figure } = overridden(loaded, flags, undefined, measure);
  return Math.abs(fitInto(canvas ?? statedFrame(figure), artwork).scale - 1) < 0.01 ? artwork.pixelsPerInch : undefined;
}

/** Gives the figure its size on paper, and reads the flags' lengths at that size. */
export function onPaper(loaded: Loaded, given: Flags, measure: Measure): [Loaded, Flags] {
  const resolution = ownResolution(loaded, given, measure);
  const places = resolution ? 96 / resolution : (loaded.pixelsPerUnit ?? 1);
  const sizes = given.width ? (loaded.pixelsPerUnit ?? 1) : places;
  const flags = given.measuredBy({ sizes, places });
  // A table's type would otherwise follow the size of the picture, which is about to change.
  if (given.width && loaded.rows) flags.fontSize ??= DEFAULT_TYPOGRAPHY.size;
  return [{ ...loaded, pixelsPerUnit: sizes, resolution }, flags];
}
