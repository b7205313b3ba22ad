import type { Point } from "../../src/problem/types.js";
import { distance, sum } from "../geometry.js";
import { segmentsOf } from "../segments.js";
import type { Shape } from "./inside.js";

/** How often a ring winds round a point: its crossings of the ray to the right, each signed by its direction. */
function winding(ring: readonly Point[], [x, y]: Point): number {
  return sum(
    ring.map(([fromX, fromY], at) => {
      const [toX, toY] = ring[(at + 1) % ring.length];
      const crosses = fromY <= y !== toY <= y && fromX + ((y - fromY) * (toX - fromX)) / (toY - fromY) > x;
      return crosses ? Math.sign(toY - fromY) : 0;
    }),
  );
}

function distanceToSegment(point: Point, [from, to]: readonly Point[]): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const along = ((point[0] - from[0]) * dx + (point[1] - from[1]) * dy) / (dx * dx + dy * dy || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return distance(point, [from[0] + share * dx, from[1] + share * dy]);
}

/** Whether a point lies in a shape's area, or within `reach` of one of its lines. */
export function isOnShape({ regions, lines }: Shape, point: Point, reach: number): boolean {
  const isInside = regions.some(({ rings, evenOdd }) => {
    const turns = sum(rings.map((ring) => winding(ring, point)));
    return (evenOdd ? turns % 2 : turns) !== 0;
  });
  return (
    isInside || lines.some((line) => segmentsOf(line).some((segment) => distanceToSegment(point, segment) <= reach))
  );
}
