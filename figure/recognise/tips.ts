// Dots and arrowheads that are shapes of their own.
import { centre, distance, toward } from "../geometry.js";
import { channels } from "../color.js";
import { difference } from "../picture/raster.js";
import type { Point } from "../../src/problem/types.js";
import { isNearInStack, lastOf, type Stroke, sizeOfStroke } from "./strokes.js";
import type { Tree } from "./trees.js";

export interface Tip {
  kind: "dot" | "arrow";
  /** A dot's middle, or an arrow's point. */
  point: Point;
  stroke: Stroke;
}

export interface Tipped extends Tree {
  /** For each twig. */
  tips: (Tip | null)[];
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
export function withTips(trees: readonly Tree[], small: readonly Stroke[]): Tipped[] {
  const tipsAt = ({ strokes }: Tree, arm: readonly Point[]): Tip[] =>
    small
      .flatMap((stroke) => tipOf(stroke, arm) ?? [])
      .filter(
        ({ stroke }) =>
          !strokes.includes(stroke) && difference(channels(stroke.color), channels(strokes[0].color)) < 32,
      );
  const found = trees.map((tree) => tree.twigs.map((twig) => tipsAt(tree, twig)));
  const areUsual = trees.length > 2 && found.filter(([tips]) => tips.length > 0).length > 0.7 * trees.length;
  return trees.map((tree, at) => {
    const isOwn = ({ stroke }: Tip): boolean => areUsual || isNearInStack(stroke, tree.strokes);
    const tips = found[at].map((candidates) => candidates.filter(isOwn).pop() ?? null);
    const atText = tipsAt(tree, [...tree.arms[0]].reverse()).filter(isOwn);
    return { ...tree, tips, strokes: [...tree.strokes, ...[...tips, ...atText].flatMap((tip) => tip?.stroke ?? [])] };
  });
}
