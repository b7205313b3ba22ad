// Dots and arrowheads that are shapes of their own.
import { centre, distance, toward } from "../../../figure/geometry.js";
import { channels } from "../../../figure/color.js";
import { difference } from "../../../figure/picture/raster.js";
import type { Point } from "../../../src/problem/types.js";
import { isNearInStack, lastOf, type Mark, sizeOfMark } from "./marks.js";
import type { Tree } from "./trees.js";

export interface Tip {
  kind: "dot" | "arrow";
  /** A dot's middle, or an arrow's point. */
  point: Point;
  mark: Mark;
}

export interface Tipped extends Tree {
  /** For each twig. */
  tips: (Tip | null)[];
}

/** In font sizes. */
export const LARGEST_TIP = 1.3;

/** The tip that a small mark would be at the end of an arm. It must sit squarely on that end. */
function tipOf(mark: Mark, arm: readonly Point[]): Tip | null {
  const [end, before] = [lastOf(arm), arm[arm.length - 2]];
  const [middle, size] = [centre(mark.box), sizeOfMark(mark)];
  if (distance(middle, end) > 0.8 * size) return null;
  const radii = mark.points.map((point) => distance(point, middle));
  const isRound = mark.points.length > 8 && Math.min(...radii) > 0.75 * Math.max(...radii);
  if (isRound) return distance(middle, end) < 0.6 * size ? { kind: "dot", point: middle, mark } : null;

  const ahead = toward(end, before, -10 * size);
  const point = mark.points.reduce((a, b) => (distance(b, ahead) < distance(a, ahead) ? b : a));
  const isOnAxis = distance(point, toward(ahead, end, distance(ahead, point))) < 0.2 * size;
  return isOnAxis && mark.points.length >= 3 && mark.points.length <= 14 ? { kind: "arrow", point, mark } : null;
}

/** A small shape of the line's colour is its tip if it was drawn with the line, or if most lines of the pen have one. */
export function withTips(trees: readonly Tree[], small: readonly Mark[]): Tipped[] {
  const tipsAt = ({ marks }: Tree, arm: readonly Point[]): Tip[] =>
    small
      .flatMap((mark) => tipOf(mark, arm) ?? [])
      .filter(({ mark }) => !marks.includes(mark) && difference(channels(mark.color), channels(marks[0].color)) < 32);
  const found = trees.map((tree) => tree.twigs.map((twig) => tipsAt(tree, twig)));
  const areUsual = trees.length > 2 && found.filter(([tips]) => tips.length > 0).length > 0.7 * trees.length;
  return trees.map((tree, at) => {
    const isOwn = ({ mark }: Tip): boolean => areUsual || isNearInStack(mark, tree.marks);
    const tips = found[at].map((candidates) => candidates.filter(isOwn).pop() ?? null);
    const atText = tipsAt(tree, [...tree.arms[0]].reverse()).filter(isOwn);
    return { ...tree, tips, marks: [...tree.marks, ...[...tips, ...atText].flatMap((tip) => tip?.mark ?? [])] };
  });
}
