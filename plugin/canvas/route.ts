import { bezier } from "../../figure/picture/path.js";
import type { Point } from "../../src/problem/types.js";
import { carry, compose } from "../../figure/matrix.js";

/** Points at which a curved segment is sampled. */
const SAMPLES = 8;

function sample(from: Vector, to: Vector, leaving?: Vector, arriving?: Vector): Point[] {
  const [out, back] = [leaving ?? { x: 0, y: 0 }, arriving ?? { x: 0, y: 0 }];
  if (Math.hypot(out.x, out.y, back.x, back.y) === 0) return [[to.x, to.y]];
  const controls: Point[] = [
    [from.x, from.y],
    [from.x + out.x, from.y + out.y],
    [to.x + back.x, to.y + back.y],
    [to.x, to.y],
  ];
  return Array.from({ length: SAMPLES }, (_, step) => bezier(controls, (step + 1) / SAMPLES));
}

/**
 * A vector from end to end, in the space that `fromPage` leads to. Null unless it is one open line.
 * Figma lists a vertex that the user added last, wherever on the line it lies, so the segments are followed.
 */
export function routeOf(line: SceneNode, fromPage: Transform): Point[] | null {
  if (line.type !== "VECTOR") return null;
  const { vertices, segments } = line.vectorNetwork;
  const left = new Set(segments);
  const meeting = (vertex: number): VectorSegment[] =>
    [...left].filter(({ start, end }) => start === vertex || end === vertex);
  let at = vertices.findIndex((_, vertex) => meeting(vertex).length === 1);
  if (at === -1) return null;
  const points: Point[] = [[vertices[at].x, vertices[at].y]];
  while (left.size > 0) {
    const [segment, fork] = meeting(at);
    if (segment === undefined || fork !== undefined) return null;
    const { start, end, tangentStart, tangentEnd } = segment;
    const [next, leaving, arriving] =
      start === at ? [end, tangentStart, tangentEnd] : [start, tangentEnd, tangentStart];
    points.push(...sample(vertices[at], vertices[next], leaving, arriving));
    left.delete(segment);
    at = next;
  }
  const transform = compose(fromPage, line.absoluteTransform);
  return points.map((point) => carry(transform, point));
}

/** Whether two routes differ only by where they start. */
export function isSameShape(a: readonly Point[], b: readonly Point[], tolerance: number): boolean {
  const differs = (at: number, axis: number): boolean =>
    Math.abs(a[at][axis] - a[0][axis] - (b[at][axis] - b[0][axis])) > tolerance;
  return a.length === b.length && !a.some((_, at) => differs(at, 0) || differs(at, 1));
}
