// Where a label may stand: off the artwork, off the obstacles, and on the page.
import { extentOf, portLineOf, rectOf } from "../../boundary/extent.js";
import type { BoundarySide } from "../../boundary/side.js";
import type { Rect } from "../../geometry/plane.js";
import { EPSILON } from "../../problem/limits.js";
import type { Label } from "./label.js";
import type { Scene } from "./scene.js";

/** A label faces the artwork at the full margin. Its other three edges may come this much of the margin near. */
const BESIDE = 0.5;

/**
 * The least offset, of `least` or more, at which a box from `from` to `to` is clear of the artwork and the obstacles.
 * Coming from a site this is the first pocket of the outline that holds the box, and at the latest the open margin.
 */
export function clearOffset(
  scene: Scene,
  side: BoundarySide,
  from: number,
  to: number,
  thickness: number,
  least: number,
): number {
  const { silhouette, obstacles, problem, em } = scene;
  const { margin } = problem.options;
  const beside = BESIDE * margin;
  for (let offset = least; ;) {
    if (silhouette) {
      // The raster already errs outward, by up to a cell.
      const facing = Math.max(beside, margin - silhouette.cell);
      const gap = silhouette.firstGap(
        side,
        from - beside,
        to + beside,
        offset - facing,
        facing + thickness + beside + 1,
      );
      if (gap > offset - facing) offset = Math.ceil(gap + facing);
    }
    if (obstacles.boxes.length === 0) return offset;
    const covered = obstacles.near(rectOf(side, from, to, offset, offset + thickness), -EPSILON);
    if (covered.length === 0) return offset;
    for (const index of covered)
      offset = Math.max(offset, Math.ceil(extentOf(side, obstacles.boxes[index]).front + em / 2));
  }
}

/** The shortest level leader that a label could have, were it alone. */
export function wayOut(scene: Scene, { sides, aspects }: Label): number {
  const lengths = sides.map((side) => {
    const { starts, before, after, thickness } = aspects[side.index];
    const { from, to, front } = starts[0];
    const least = scene.silhouette ? front : portLineOf(side);
    return clearOffset(scene, side, (from + to) / 2 - before, (from + to) / 2 + after, thickness, least) - front;
  });
  return Math.min(...lengths);
}

export function isOnPage({ page }: Scene, { x0, y0, x1, y1 }: Rect): boolean {
  return !page || Math.max(page.x0 - x0, page.y0 - y0, x1 - page.x1, y1 - page.y1) <= EPSILON;
}

/** How far a stretch of a side reaches past either end of it. */
export function overhangOf({ length }: BoundarySide, from: number, to: number): number {
  return Math.max(0, -from, to - length);
}

/** Whether a stretch of a side keeps to the overhang that was asked for. */
export function isWithinOverhang({ problem }: Scene, side: BoundarySide, from: number, to: number): boolean {
  const { overhang } = problem.options;
  return overhang === "auto" || overhangOf(side, from, to) <= overhang + EPSILON;
}
