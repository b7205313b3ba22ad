// Where a label may stand: off the artwork, off the obstacles, and on the page.
import { extentOf, portLineOf, rectOf } from "../boundary/extent.js";
import type { BoundarySide } from "../boundary/side.js";
import type { BoxIndex } from "../geometry/box-index.js";
import type { Rect } from "../geometry/plane.js";
import type { Silhouette } from "../geometry/silhouette.js";
import { EPSILON } from "../problem/limits.js";
import type { ValidProblem } from "../problem/validate.js";
import type { IndexedSite } from "../instance/instance.js";

export interface Room {
  readonly problem: ValidProblem;
  /** The size of the text, judged from the labels. Every comfortable distance is a multiple of it. */
  readonly em: number;
  /** The artwork, where labels follow its outline. */
  readonly silhouette: Silhouette | null;
  readonly obstacles: BoxIndex;
  readonly page: Rect | null;
}

/** A label faces the artwork at the full margin. Its other three edges may come this much of the margin near. */
const BESIDE = 0.5;

/**
 * The least offset, of `least` or more, at which a box from `from` to `to` is clear of the artwork and the obstacles.
 * The obstacles must also leave room `beyond` it.
 * Coming from a site this is the first pocket of the outline that holds the box, and at the latest the open margin.
 */
export function clearOffset(
  room: Room,
  side: BoundarySide,
  from: number,
  to: number,
  thickness: number,
  least: number,
  beyond = 0,
): number {
  const { silhouette, obstacles, problem, em } = room;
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
    const covered = obstacles.near(rectOf(side, from, to, offset, offset + thickness + beyond), -EPSILON);
    if (covered.length === 0) return offset;
    for (const index of covered)
      offset = Math.max(offset, Math.ceil(extentOf(side, obstacles.boxes[index]).front + em / 2));
  }
}

/** The length of a label's level leader to one side, were it alone. */
export function wayOut(room: Room, { aspects }: IndexedSite, side: BoundarySide): number {
  const { starts, before, after, thickness } = aspects[side.index];
  const lengths = starts.map(({ from, to, front }) => {
    const middle = (from + to) / 2;
    if (!room.silhouette) return portLineOf(side) - front;
    return clearOffset(room, side, middle - before, middle + after, thickness, front) - front;
  });
  return Math.min(...lengths);
}

export function isOnPage({ page }: Room, { x0, y0, x1, y1 }: Rect): boolean {
  return !page || Math.max(page.x0 - x0, page.y0 - y0, x1 - page.x1, y1 - page.y1) <= EPSILON;
}

/** How far a stretch of a side reaches past either end of it. */
export function overhangOf({ length }: BoundarySide, from: number, to: number): number {
  return Math.max(0, -from, to - length);
}

/** Whether a stretch of a side keeps to the overhang that was asked for. */
export function isWithinOverhang({ problem }: Room, side: BoundarySide, from: number, to: number): boolean {
  const { overhang } = problem.options;
  return overhang === "auto" || overhangOf(side, from, to) <= overhang + EPSILON;
}
