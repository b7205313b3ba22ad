// One shape may draw the leaders of several labels, so each of its points follows the leader that it lies on.
import type { Point } from "../../src/problem/types.js";
import { distance } from "../geometry.js";
import type { ReadLeader } from "../recognise/types.js";
import { follow } from "./follow.js";

export interface Bend {
  leader: ReadLeader;
  end: Point;
  /** All those of its label. */
  anchors: Point[];
}

/** Where a point goes. A handle follows the leader of its `vertex`. */
export function bent(point: Point, bends: readonly Bend[], vertex: Point = point): Point {
  const away = ({ leader: { path } }: Bend): number =>
    Math.min(
      ...path.slice(1).map((to, at) => distance(path[at], vertex) + distance(vertex, to) - distance(path[at], to)),
    );
  const { leader, end, anchors } = bends.reduce((a, b) => (away(b) < away(a) ? b : a));
  return follow(point, leader, end, anchors);
}
