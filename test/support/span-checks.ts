import type { PlacedLabel } from "../../src/layout/types.js";
import type { Point, Site } from "../../src/problem/types.js";
import type { Checks } from "./checks.js";
import { pierces, samePoint } from "./geometry.js";

const step = (from: Point, to: Point): Point => [to[0] - from[0], to[1] - from[1]];
const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1];
const isAt = (a: Point, b: Point): boolean => step(a, b).every((by) => Math.abs(by) <= 0.5 + 1e-6);

/** Two arms from the ends, square to one spine, and one stem from the middle two thirds of that. */
export function spanChecks(
  { x, y, portAt }: Site,
  spanTo: Point,
  { leader, moreLeaders = [], box }: PlacedLabel,
): Checks {
  const [other] = moreLeaders;
  if (moreLeaders.length !== 1 || leader.length < 4 || other.length !== leader.length)
    return { "its span is not two halves of a bracket": false };
  const arms = [leader, other].map(([end, corner]) => step(end, corner));
  const spine = step(leader[1], other[1]);
  const [length, toStem] = [Math.hypot(...spine), step(leader[1], leader[2])];
  return {
    "its bracket does not start at its ends": isAt(leader[0], [x, y]) && isAt(other[0], spanTo),
    "its arms point different ways": dot(arms[0], arms[1]) > 0,
    "its arms are not square to its spine": arms.every((arm) => Math.abs(dot(arm, spine)) < 1e-3),
    "its halves have different stems": leader.slice(2).every((point, i) => samePoint(point, other[i + 2])),
    "its stem does not start on its spine": Math.abs(dot(toStem, arms[0])) < 1e-3,
    "its stem is far from the middle": Math.abs(Math.hypot(...toStem) - length / 2) <= length / 3 + 0.5,
    "its bracket runs through its own label":
      portAt !== undefined || ![leader, other].some((line) => pierces(line, box)),
  };
}
