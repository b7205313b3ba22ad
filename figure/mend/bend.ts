// One shape may draw the leaders of several labels, so each of its points follows the leader that it lies on.
import type { Point } from "../../src/problem/types.js";
import { distance } from "../geometry.js";
import { carry, compose, invert, type Matrix, rotation, translation } from "../matrix.js";
import type { ReadLeader } from "../recognise/types.js";
import { follow, minus, plus } from "./follow.js";

export interface Bend {
  leader: ReadLeader;
  end: Point;
  /** All those of its label. */
  anchors: Point[];
}

/** Where a point goes. A handle follows the leader of its `vertex`. */
export function bent(point: Point, bends: readonly Bend[], vertex: Point = point): Point {
  const stretches = bends.flatMap((bend) =>
    bend.leader.path.slice(1).map((to, at) => ({ bend, from: bend.leader.path[at], to })),
  );
  const detour = ({ from, to }: { from: Point; to: Point }): number =>
    distance(from, vertex) + distance(vertex, to) - distance(from, to);
  const { bend, from, to } = stretches.reduce((a, b) => (detour(b) < detour(a) ? b : a));
  const moved = (at: Point): Point => follow(at, bend.leader, bend.end, bend.anchors);
  const [before, after] = [distance(from, to), distance(moved(from), moved(to))];
  if (before === 0 || after === 0) return moved(point);
  // A vertex keeps its distance from the stretch, or a line that is drawn as a thin shape would lose its width.
  const [along, across] = carry(invert(axesOf(from, to)), vertex);
  const kept = carry(axesOf(moved(from), moved(to)), [(along * after) / before, across]);
  return plus(kept, minus(moved(point), moved(vertex)));
}

function axesOf(from: Point, to: Point): Matrix {
  return compose(translation(...from), rotation(Math.atan2(to[1] - from[1], to[0] - from[0])));
}
