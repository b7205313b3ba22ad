// Dots and arrowheads that are shapes of their own.
import { centre, distance, toward } from "../geometry.js";
import { channels } from "../color.js";
import { difference } from "../picture/raster.js";
import type { Point } from "../../src/problem/types.js";
import type { SceneShape } from "../scene/scene.js";
import type { Nearby } from "./nearby.js";
import { isNearInStack, lastOf, polylineLength, type Stroke, sizeOfStroke } from "./strokes.js";
import type { Tree } from "./trees.js";

interface Tip {
  kind: "dot" | "arrow";
  /** A dot's middle, or an arrow's point. */
  point: Point;
  stroke: Stroke;
}

export interface Tipped extends Tree {
  /** For each way. */
  tips: (Tip | null)[];
  /** The tips at its text. */
  tails: Tip[];
}

/** In font sizes. */
export const LARGEST_TIP = 1.3;

/** The tip that a small stroke would be at the end of an arm. It must sit squarely on that end. */
function tipOf(stroke: Stroke, arm: readonly Point[]): Tip | null {
  const [end, before] = [lastOf(arm), arm[arm.length - 2]];
  const [middle, size] = [centre(stroke.box), sizeOfStroke(stroke)];
  if (distance(middle, end) > 0.8 * size) return null;
  const radii = stroke.points.map((point) => distance(point, middle));
  const isRound = stroke.points.length > 8 && Math.min(...radii) > 0.75 * Math.max(...radii);
  if (isRound) return distance(middle, end) < 0.6 * size ? { kind: "dot", point: middle, stroke } : null;

  const ahead = toward(end, before, -10 * size);
  const point = stroke.points.reduce((a, b) => (distance(b, ahead) < distance(a, ahead) ? b : a));
  const isOnAxis = distance(point, toward(ahead, end, distance(ahead, point))) < 0.2 * size;
  return isOnAxis && stroke.points.length >= 3 && stroke.points.length <= 14 ? { kind: "arrow", point, stroke } : null;
}

/** A small shape of the line's colour is its tip if it was drawn with the line, or if most lines of the pen have one. */
export function withTips(trees: readonly Tree[], strokesNear: Nearby<Stroke>, em: number): Tipped[] {
  const strokesOf = ({ lines }: Tree): Stroke[] => lines.flatMap(({ strokes }) => strokes);
  const tipsAt = (tree: Tree, way: readonly Point[]): Tip[] =>
    strokesNear(lastOf(way), em)
      .filter(
        (stroke) =>
          sizeOfStroke(stroke) < LARGEST_TIP * Math.max(em, tree.text.size) && !strokesOf(tree).includes(stroke),
      )
      .flatMap((stroke) => tipOf(stroke, way) ?? [])
      .filter(({ stroke }) => difference(channels(stroke.color), channels(tree.line.strokes[0].color)) < 32);
  const found = trees.map((tree) => tree.ways.map((way) => tipsAt(tree, way)));
  const areUsual = trees.length > 2 && found.filter(([tips]) => tips.length > 0).length > 0.7 * trees.length;
  return trees.map((tree, at) => {
    const isOwn = ({ stroke }: Tip): boolean => areUsual || isNearInStack(stroke, strokesOf(tree));
    const tips = found[at].map((candidates) => candidates.filter(isOwn).pop() ?? null);
    return { ...tree, tips, tails: tipsAt(tree, [...tree.arms[0]].reverse()).filter(isOwn) };
  });
}

/** What the marker or cap of a tree's own lines draws at a point. */
export function markerAt({ lines }: Tree, point: Point, shapes: readonly SceneShape[]): Tip["kind"] | null {
  for (const {
    strokes: [{ layer, points }],
    points: course,
  } of lines) {
    const gaps = [points[0], lastOf(points)].map((end) => distance(end, point));
    const end = gaps[0] < gaps[1] ? 0 : 1;
    if (gaps[end] < 0.2 * polylineLength(course)) return shapes[layer].tips?.[end] ?? null;
  }
  return null;
}
