// A site with its label, as each side sees them: measured from the frame's top left corner.
import { alongOf, extentOf, offsetOf, type Extent } from "../boundary/extent.js";
import type { BoundarySide } from "../boundary/side.js";
import type { Path, Rect } from "../geometry/plane.js";
import type { Box, Point, PreviousLabel, Site } from "../problem/types.js";
import type { ValidProblem } from "../problem/validate.js";

/** A point or a box from which a leader is routed. */
export interface Start extends Extent {
  /** The way from the site to there, as along and offset in turn, without its last point. Usually empty. */
  readonly leadIn: Path;
}

export interface Aspect {
  /** Where the leader may start. */
  readonly starts: Start[];
  /** The starts of its further leaders. */
  readonly others: readonly Extent[];
  /** How far the label reaches before and after its port, and outward from it. */
  readonly before: number;
  readonly after: number;
  readonly thickness: number;
  /** The room that the brackets of its groups take beyond it. */
  beyond: number;
  /** How many sites come before and after it in a row of sites that runs along this side. */
  rowBefore: number;
  rowAfter: number;
}

/** A port that is given, by a pin or by another layout. */
export interface Spot {
  readonly side: BoundarySide;
  readonly port: number;
  readonly offset: number;
  /** The leader that leads there. Empty if none is given. */
  readonly leader: Path;
}

const NO_WAY: Path = [];

/** `snap` rounds a coordinate as the ports ask. */
export function aspectsOf(
  { frame, options }: ValidProblem,
  sides: readonly BoundarySide[],
  site: Site,
  snap: (coordinate: number) => number,
): Aspect[] {
  const dot = ([x, y]: Point): Rect => {
    const [x0, y0] = [snap(x - frame.x), snap(y - frame.y)];
    return { x0, y0, x1: x0, y1: y0 };
  };
  const own = site.within ? [rectIn(frame, site.within)] : [dot([site.x, site.y]), ...(site.orAt ?? []).map(dot)];
  const further = (site.spanTo ? [site.spanTo] : (site.alsoAt ?? [])).map(dot);
  const { width, height, portY = height / 2 } = site.label;
  return sides.map((side): Aspect => {
    const [size, thickness] = side.upright || (options.rotate && !site.onPart) ? [height, width] : [width, height];
    const before = side.upright && !site.onPart ? portY : size / 2;
    const starts = own.map((rect): Start => {
      const { from, to, back, front } = extentOf(side, rect);
      return { from, to, back, front, leadIn: NO_WAY };
    });
    const others = further.map((rect) => extentOf(side, rect));
    return { starts, others, before, after: size - before, thickness, beyond: 0, rowBefore: 0, rowAfter: 0 };
  });
}

/** Where a leader of a layout ends, if that is on one of these sides. */
export function spotOf(frame: Box, sides: readonly BoundarySide[], placed: Omit<PreviousLabel, "id">): Spot | null {
  const side = sides.find(({ name }) => name === placed.side);
  if (!side) return null;
  const path = pathIn(frame, placed.leader);
  const [x, y] = path.slice(-2);
  return { side, port: alongOf(side, x, y), offset: offsetOf(side, x, y), leader: path.length > 2 ? path : [] };
}

/** Where along a side the label would stand if it were alone: level with a start, or at the middle of its span. */
export function levelOf({ starts, others }: Aspect, isSpan: boolean, start = 0): number {
  return (starts[start].from + (isSpan ? others[0].to : starts[start].to)) / 2;
}

export function rectIn(frame: Box, { x, y, width, height }: Box): Rect {
  return { x0: x - frame.x, y0: y - frame.y, x1: x - frame.x + width, y1: y - frame.y + height };
}

export function pathIn(frame: Box, points: readonly Point[]): Path {
  const path: number[] = [];
  for (const [x, y] of points) path.push(x - frame.x, y - frame.y);
  return path;
}

export function pointsOf(frame: Box, path: Path): Point[] {
  // Adding zero turns -0 into 0.
  return Array.from({ length: path.length / 2 }, (_, i) => [frame.x + path[2 * i] + 0, frame.y + path[2 * i + 1] + 0]);
}
