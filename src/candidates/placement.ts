import { alongOf, offsetOf, rectOf } from "../boundary/extent.js";
import type { BoundarySide } from "../boundary/side.js";
import { rectAround, type Path, type Rect } from "../geometry/plane.js";
import { standsInLine, type IndexedSite } from "../instance/instance.js";
import type { Routing } from "../leaders/shape.js";

/** One way to place one label: its box and its leaders. Once it is priced it never changes. */
export class Placement {
  /** The stretch of the side that the box takes, and the offset of its outer edge. */
  readonly from: number;
  readonly to: number;
  readonly front: number;
  /** How much the first leader rises for each pixel outward. */
  readonly slope: number;
  readonly box: Rect;
  /** The index of the side among whose labels it stands. -1 for a label on its part, which stands among none. */
  readonly column: number;
  /** What it costs by itself, whatever the other labels do. */
  cost = Infinity;
  private knownBounds: Rect | null = null;

  constructor(
    readonly site: IndexedSite,
    readonly side: BoundarySide,
    /** Where the port is along the side, and how far out. */
    readonly port: number,
    readonly offset: number,
    /** The offset at which the first leader turns toward the port. */
    readonly lane: number,
    /** Which of the label's starts the first leader takes. */
    readonly start: number,
    readonly routing: Routing,
    readonly leaders: readonly Path[],
  ) {
    const { before, after, thickness } = site.aspects[side.index];
    const x = leaders[0][0];
    const y = leaders[0][1];
    this.column = standsInLine(site) ? side.index : -1;
    this.from = port - before;
    this.to = port + after;
    this.front = offset + thickness;
    this.slope = (port - alongOf(side, x, y)) / (Math.abs(offset - offsetOf(side, x, y)) + 1);
    this.box = rectOf(side, this.from, this.to, offset, this.front);
  }

  /** Round the box and the leaders. Most placements are turned down before this is asked for. */
  get bounds(): Rect {
    return (this.knownBounds ??= rectAround(this.leaders, this.box));
  }
}
