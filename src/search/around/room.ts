// Where a label may stand: off the artwork, off the obstacles, and on the page.
import { EPSILON } from "../../problem/limits.js";
import { extentOf, rectOf, type Axes } from "./axes.js";
import type { Rect } from "./plane.js";
import type { Label, Scene } from "./scene.js";
import type { Silhouette } from "./silhouette.js";

/** A label faces the artwork at the full margin. Its other three edges may come this much of the margin near. */
const BESIDE = 0.5;

/**
 * The least depth, of `least` or more, at which a box from `from` to `to` is clear of the artwork and the obstacles.
 * Coming from a site this is the first pocket of the outline that holds the box, and at the latest the open margin.
 */
export function clearDepth(
  scene: Scene,
  axes: Axes,
  from: number,
  to: number,
  thickness: number,
  least: number,
): number {
  const { silhouette, obstacles, problem, em } = scene;
  const { margin } = problem.options;
  for (let depth = least; ;) {
    if (silhouette) depth = pastArtwork(silhouette, axes, from, to, thickness, depth, margin);
    const covered = obstacles.near(rectOf(axes, from, to, depth, depth + thickness), -EPSILON);
    if (covered.length === 0) return depth;
    for (const index of covered)
      depth = Math.max(depth, Math.ceil(extentOf(axes, obstacles.boxes[index]).front + em / 2));
  }
}

// prettier-ignore
function pastArtwork(art: Silhouette, axes: Axes, from: number, to: number, thickness: number, least: number, margin: number): number {
  const beside = BESIDE * margin;
  // The raster already errs outward, by up to a cell.
  const facing = Math.max(beside, margin - art.cell);
  const isClear = (back: number, front: number): boolean =>
    areaUnder(art, rectOf(axes, from - beside, to + beside, back, front)) === 0;
  for (let depth = least; ; ) {
    const front = depth + thickness + beside;
    let blocked = depth - facing;
    if (isClear(blocked, front)) return depth;
    // Bisect for the outermost artwork under the box, and leap past it.
    let clear = front + art.cell;
    while (clear - blocked > art.cell / 2) {
      const middle = (blocked + clear) / 2;
      if (middle < front && !isClear(middle, front)) blocked = middle;
      else clear = middle;
    }
    depth = Math.max(depth + 1, Math.ceil(blocked + facing));
  }
}

/** The shortest level leader that a label could have, were it alone. */
export function wayOut(scene: Scene, { sides, aspects }: Label): number {
  const lengths = sides.map((axes) => {
    const { starts: [{ from, to, front }], before, after, thickness } = aspects[axes.index];
    const least = scene.silhouette ? front : axes.edge + scene.problem.options.margin;
    return clearDepth(scene, axes, (from + to) / 2 - before, (from + to) / 2 + after, thickness, least) - front;
  });
  return Math.min(...lengths);
}

export function areaUnder(art: Silhouette, { x0, y0, x1, y1 }: Rect): number {
  return art.areaUnder(x0, y0, x1, y1);
}

export function isOnPage({ page }: Scene, { x0, y0, x1, y1 }: Rect): boolean {
  return !page || Math.max(page.x0 - x0, page.y0 - y0, x1 - page.x1, y1 - page.y1) <= EPSILON;
}

/** How far a stretch of a side reaches past either end of it. */
export function overhangOf({ length }: Axes, from: number, to: number): number {
  return Math.max(0, -from, to - length);
}

/** Whether a stretch of a side keeps to the overhang that was asked for. */
export function isWithinOverhang({ problem }: Scene, axes: Axes, from: number, to: number): boolean {
  const { overhang } = problem.options;
  return overhang === "auto" || overhangOf(axes, from, to) <= overhang + EPSILON;
}
