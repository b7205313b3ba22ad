import type { Axes } from "./axes.js";
import type { Path, Rect } from "./plane.js";
import type { Label } from "./scene.js";

/** One way to place one label: its box and its leaders. It never changes. */
export interface Placement {
  readonly label: Label;
  readonly axes: Axes;
  /** Where the port is along the side, and how far out. */
  readonly port: number;
  readonly depth: number;
  /** The stretch of the side that the box takes, and the depth of its outer edge. */
  readonly from: number;
  readonly to: number;
  readonly front: number;
  /** The depth at which the first leader turns toward the port. */
  readonly lane: number;
  /** Which of the label's starts the first leader takes. */
  readonly start: number;
  /** How much the first leader rises for each pixel outward. */
  readonly slope: number;
  readonly box: Rect;
  readonly leaders: readonly Path[];
  /** Round the box and the leaders. */
  readonly bounds: Rect;
  /** What it costs by itself, whatever the other labels do. */
  cost: number;
}
