// A site with its label, as the search round the artwork reads them: measured from the frame's top left corner.
import { alongOf, extentOf, offsetOf, type Extent } from "../../boundary/extent.js";
import { nearestPort, PIXELS } from "../../boundary/ports.js";
import type { BoundarySide } from "../../boundary/side.js";
import type { Path, Rect } from "../../geometry/plane.js";
import type { Box, Point, PreviousLabel, Site } from "../../problem/types.js";
import { sidesOpenTo, type ValidProblem } from "../../problem/validate.js";

/** A site with its label, as one side sees them. */
export interface Aspect {
  /** Where the leader may start: each a point or a box. */
  readonly starts: readonly Extent[];
  /** The starts of its further leaders. */
  readonly others: readonly Extent[];
  /** How far the label reaches before and after its port, and outward from it. */
  readonly before: number;
  readonly after: number;
  readonly thickness: number;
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

export interface Label {
  readonly id: string;
  readonly index: number;
  readonly site: Site;
  /** The site's own point. */
  readonly x: number;
  readonly y: number;
  /** The sides that it may take. */
  readonly sides: readonly BoundarySide[];
  /** By the index of a side. */
  readonly aspects: readonly Aspect[];
  /** The port that it is pinned to. */
  readonly pin: number | null;
  /** The very point that it is pinned to. */
  readonly fixed: Spot | null;
  readonly previous: Spot | null;
  readonly groups: LabelGroup[];
  /** The labels that an order, or a row or bunch of sites, ties it to. */
  readonly related: Label[];
}

export interface LabelGroup {
  readonly members: readonly Label[];
  readonly required: boolean;
  readonly heading: number;
}

export function labelFor(
  problem: ValidProblem,
  all: BoundarySide[],
  site: Site,
  index: number,
  previous?: PreviousLabel,
): Label {
  const { frame, options } = problem;
  const snap = all.some(({ ports }) => ports === PIXELS) ? Math.round : Number;
  const dot = ([x, y]: Point): Rect => {
    const [x0, y0] = [snap(x - frame.x), snap(y - frame.y)];
    return { x0, y0, x1: x0, y1: y0 };
  };
  const own = dot([site.x, site.y]);
  const starts = site.within ? [rectIn(frame, site.within)] : [own, ...(site.orAt ?? []).map(dot)];
  const others = (site.alsoAt ?? []).map(dot);
  const { width, height, portY = height / 2 } = site.label;
  const aspects = all.map((side): Aspect => {
    const [size, thickness] = side.upright || options.rotate ? [height, width] : [width, height];
    const before = side.upright ? portY : size / 2;
    const seen = (rects: Rect[]): Extent[] => rects.map((rect) => extentOf(side, rect));
    const after = size - before;
    return { starts: seen(starts), others: seen(others), before, after, thickness, rowBefore: 0, rowAfter: 0 };
  });

  const sides = all.filter(({ name }) => sidesOpenTo(site, options.sides).includes(name));
  const leader = site.portAt && [...(site.route?.slice(0, -1) ?? []), site.portAt];
  return {
    id: site.id,
    index,
    site,
    x: own.x0,
    y: own.y0,
    sides,
    aspects,
    pin: site.port === undefined ? null : pinnedPort(sides[0], site.port - alongOf(sides[0], frame.x, frame.y)),
    fixed: leader ? spotOf(frame, sides, { id: site.id, side: sides[0].name, leader }) : null,
    previous: previous ? spotOf(frame, sides, previous) : null,
    groups: [],
    related: [],
  };
}

/** A pin means the port within half a pixel of it. If there is none, it cannot be met. */
function pinnedPort({ ports }: BoundarySide, pin: number): number {
  const port = nearestPort(ports, pin);
  return Math.abs(port - pin) <= 0.5 ? port : Infinity;
}

/** Where a leader of a layout ends, if that is on one of these sides. */
export function spotOf(frame: Box, sides: readonly BoundarySide[], placed: PreviousLabel): Spot | null {
  const side = sides.find(({ name }) => name === placed.side);
  if (!side) return null;
  const path = pathIn(frame, placed.leader);
  const [x, y] = path.slice(-2);
  return { side, port: alongOf(side, x, y), offset: offsetOf(side, x, y), leader: path.length > 2 ? path : [] };
}

export function rectIn(frame: Box, { x, y, width, height }: Box): Rect {
  return { x0: x - frame.x, y0: y - frame.y, x1: x - frame.x + width, y1: y - frame.y + height };
}

export function pathIn(frame: Box, points: readonly Point[]): Path {
  const path: number[] = [];
  for (const [x, y] of points) path.push(x - frame.x, y - frame.y);
  return path;
}
