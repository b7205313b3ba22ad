// Brackets, braces and bars, which name a stretch of the drawing and not a point.
import type { Point } from "../../src/problem/types.js";
import { distance, sum } from "../geometry.js";
import { type Segment, segmentsOf } from "../segments.js";
import { lastOf } from "./strokes.js";

/** How far a segment goes in the direction of another. */
export function advance([a, b]: Segment, [from, to]: Segment): number {
  return ((b[0] - a[0]) * (to[0] - from[0]) + (b[1] - a[1]) * (to[1] - from[1])) / (distance(from, to) || 1);
}

/**
 * Whether two ways out from a text form a bracket: they run apart along one back, and either both hook at its ends or
 * the back is quite straight. The prongs of a fork head straight for their anchors.
 */
export function isBracket(ways: readonly Point[][]): boolean {
  if (ways.length !== 2) return false;
  const chord: Segment = [lastOf(ways[0]), lastOf(ways[1])];
  const length = distance(...chord);
  const slant = (segment: Segment): number => Math.abs(advance(segment, chord)) / (distance(...segment) || 1);
  const back = (way: Point[], least: number): number =>
    sum(
      segmentsOf(way)
        .filter((segment) => slant(segment) > least)
        .map((segment) => distance(...segment)),
    );
  const covers = (least: number, share: number): boolean =>
    sum(ways.map((way) => back(way, least))) > share * length && ways.every((way) => back(way, least) > 0.1 * length);
  const isHooked = ways.every((way) => slant(lastOf(segmentsOf(way))) < 0.7);
  return covers(0.995, 0.9) || (isHooked && covers(0.9, 0.65));
}
