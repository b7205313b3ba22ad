// A straight leader to a pinned label has no way round another label's anchor. So a dragged label skips the few pixels
// that such an anchor shades.
import { distanceTo } from "../../src/geometry/plane.js";
import { textSizeOf } from "../../src/problem/text-size.js";
import type { Point, Problem, Side, Site } from "../../src/problem/types.js";
import { distance, outwardOf, pointAt, positionAlong } from "../geometry.js";

/** In ems. A label that is held deeper in a shadow than this stays under the pointer, and its clash is shown. */
const MOST_SKIPPED = 1.5;

/** How far along its side a label must move from this port for its leader to pass the other anchors. Usually 0. */
export function wayOutOfShadow({ sites, options }: Problem, site: Site, side: Side, port: Point): number {
  if (options?.leader !== "straight" || (site.within ?? site.spanTo) || site.orAt?.length) return 0;
  const { clearance = 0 } = options;
  const start: Point = [site.x, site.y];
  const others = sites
    .filter(({ id, within, onPart }) => id !== site.id && !(within ?? onPart))
    .flatMap(({ x, y, alsoAt = [] }): Point[] => [[x, y], ...alsoAt]);
  const isClear = (by: number): boolean => {
    const leader = [...start, ...pointAt(side, positionAlong(side, port) + by, outwardOf(side, port))];
    // The solver rounds sites to whole pixels, so this keeps one more.
    return others.every(([x, y]) => {
      const apart = distance(start, [x, y]);
      return distanceTo(leader, x, y) >= Math.min(Math.min(clearance, apart) / 2 + 1, 0.9 * apart);
    });
  };
  const most = MOST_SKIPPED * textSizeOf(sites);
  for (let by = 0; by <= most; by++) {
    if (isClear(by)) return by;
    if (isClear(-by)) return -by;
  }
  return 0;
}
