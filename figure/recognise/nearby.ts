import { BoxIndex } from "../../src/geometry/box-index.js";
import type { Rect } from "../../src/geometry/plane.js";
import type { Box, Point } from "../../src/problem/types.js";

/** The things whose boxes are less than `reach` from a point or a box, in their own order. */
export type Nearby<Thing> = (place: Point | Box, reach: number) => Thing[];

function rectOf(place: Point | Box): Rect {
  if ("x" in place) return { x0: place.x, y0: place.y, x1: place.x + place.width, y1: place.y + place.height };
  return { x0: place[0], y0: place[1], x1: place[0], y1: place[1] };
}

export function nearby<Thing>(things: readonly Thing[], boxOf: (thing: Thing) => Box): Nearby<Thing> {
  const index = new BoxIndex(things.map((thing) => rectOf(boxOf(thing))));
  return (place, reach) => [...index.near(rectOf(place), reach)].sort((a, b) => a - b).map((at) => things[at]);
}
