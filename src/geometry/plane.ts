// Rectangles and polylines, in the flat forms that hot loops like.

export interface Rect {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

/** A polyline, as x and y in turn. */
export type Path = readonly number[];

const NOWHERE: Rect = { x0: Infinity, y0: Infinity, x1: -Infinity, y1: -Infinity };

export function grow({ x0, y0, x1, y1 }: Rect, by: number): Rect {
  return { x0: x0 - by, y0: y0 - by, x1: x1 + by, y1: y1 + by };
}

export function hasPoint({ x0, y0, x1, y1 }: Rect, x: number, y: number): boolean {
  return x >= x0 && x <= x1 && y >= y0 && y <= y1;
}

export function holds(outer: Rect, { x0, y0, x1, y1 }: Rect): boolean {
  return x0 >= outer.x0 && y0 >= outer.y0 && x1 <= outer.x1 && y1 <= outer.y1;
}

/** The larger of the horizontal and the vertical space between two rectangles. Negative where they overlap. */
export function gapBetween(a: Rect, b: Rect): number {
  return Math.max(a.x0 - b.x1, b.x0 - a.x1, a.y0 - b.y1, b.y0 - a.y1);
}

export function rectAround(paths: readonly Path[], first = NOWHERE): Rect {
  let { x0, y0, x1, y1 } = first;
  for (const path of paths) {
    for (let i = 0; i < path.length; i += 2) {
      x0 = Math.min(x0, path[i]);
      x1 = Math.max(x1, path[i]);
      y0 = Math.min(y0, path[i + 1]);
      y1 = Math.max(y1, path[i + 1]);
    }
  }
  return { x0, y0, x1, y1 };
}

export function norm(dx: number, dy: number): number {
  return Math.sqrt(dx * dx + dy * dy);
}

export function lengthOf(path: Path): number {
  let length = 0;
  for (let i = 2; i < path.length; i += 2) length += norm(path[i] - path[i - 2], path[i + 1] - path[i - 1]);
  return length;
}

export function lengthOfAll(paths: readonly Path[]): number {
  return paths.reduce((sum, path) => sum + lengthOf(path), 0);
}

/** The path without the points at which it neither turns nor ends. */
export function withoutIdlePoints(path: Path): number[] {
  const kept = path.slice(0, 2);
  for (let i = 2; i < path.length - 2; i += 2) {
    const [dx, dy] = [path[i] - kept[kept.length - 2], path[i + 1] - kept[kept.length - 1]];
    if (dx * (path[i + 3] - path[i + 1]) !== dy * (path[i + 2] - path[i])) kept.push(path[i], path[i + 1]);
  }
  return [...kept, ...path.slice(-2)];
}

/** The length of a path that lies strictly inside a rectangle grown by `by`, by Liang and Barsky's clipping. */
export function lengthInside(path: Path, rect: Rect, by: number): number {
  const x0 = rect.x0 - by;
  const y0 = rect.y0 - by;
  const x1 = rect.x1 + by;
  const y1 = rect.y1 + by;
  let length = 0;
  for (let i = 2; i < path.length; i += 2) {
    const ax = path[i - 2];
    const ay = path[i - 1];
    const dx = path[i] - ax;
    const dy = path[i + 1] - ay;
    if (Math.max(ax, ax + dx) <= x0 || Math.min(ax, ax + dx) >= x1) continue;
    if (Math.max(ay, ay + dy) <= y0 || Math.min(ay, ay + dy) >= y1) continue;
    let from = 0;
    let to = 1;
    if (dx !== 0) {
      from = Math.max(from, ((dx > 0 ? x0 : x1) - ax) / dx);
      to = Math.min(to, ((dx > 0 ? x1 : x0) - ax) / dx);
    }
    if (dy !== 0) {
      from = Math.max(from, ((dy > 0 ? y0 : y1) - ay) / dy);
      to = Math.min(to, ((dy > 0 ? y1 : y0) - ay) / dy);
    }
    if (to > from) length += (to - from) * norm(dx, dy);
  }
  return length;
}

/**
 * The distance between two paths, or `reach` if that is less. With `chebyshev`, that between two axis-parallel
 * segments is the larger of dx and dy, which is the gap between their bounding boxes.
 */
export function distanceBetween(a: Path, b: Path, reach: number, chebyshev: boolean): number {
  let least = reach;
  for (let i = 2; i < a.length; i += 2) {
    const px = a[i - 2];
    const py = a[i - 1];
    const qx = a[i];
    const qy = a[i + 1];
    for (let j = 2; j < b.length; j += 2) {
      const rx = b[j - 2];
      const ry = b[j - 1];
      const sx = b[j];
      const sy = b[j + 1];
      const gap = Math.max(spaceBetween(px, qx, rx, sx), spaceBetween(py, qy, ry, sy), 0);
      if (gap >= least) continue;
      if (chebyshev && (px === qx || py === qy) && (rx === sx || ry === sy)) least = gap;
      else if (isAside(px, py, qx, qy, rx, ry, sx, sy, least)) continue;
      else if (straddles(px, py, qx, qy, rx, ry, sx, sy) && straddles(rx, ry, sx, sy, px, py, qx, qy)) return 0;
      else {
        const ends = Math.min(squareTo(px, py, rx, ry, sx, sy), squareTo(qx, qy, rx, ry, sx, sy));
        const others = Math.min(squareTo(rx, ry, px, py, qx, qy), squareTo(sx, sy, px, py, qx, qy));
        least = Math.min(least, Math.sqrt(Math.min(ends, others)));
      }
    }
  }
  return least;
}

export function distanceTo(path: Path, x: number, y: number): number {
  let least = Infinity;
  for (let i = 2; i < path.length; i += 2)
    least = Math.min(least, squareTo(x, y, path[i - 2], path[i - 1], path[i], path[i + 1]));
  return Math.sqrt(least);
}

/** The space between two intervals, each given by its ends in any order. */
function spaceBetween(a: number, b: number, c: number, d: number): number {
  return Math.max((a < b ? a : b) - (c > d ? c : d), (c < d ? c : d) - (a > b ? a : b));
}

/** Whether r and s lie on opposite sides of the line through p and q. */
// prettier-ignore
function straddles(px: number, py: number, qx: number, qy: number, rx: number, ry: number, sx: number, sy: number): boolean {
  return ((qx - px) * (ry - py) - (qy - py) * (rx - px)) * ((qx - px) * (sy - py) - (qy - py) * (sx - px)) < 0;
}

/** Whether r and s both lie more than `by` to one side of the line through p and q. */
// prettier-ignore
function isAside(px: number, py: number, qx: number, qy: number, rx: number, ry: number, sx: number, sy: number, by: number): boolean {
  const r = (qx - px) * (ry - py) - (qy - py) * (rx - px);
  const s = (qx - px) * (sy - py) - (qy - py) * (sx - px);
  return r * s > 0 && Math.min(r * r, s * s) > by * by * ((qx - px) ** 2 + (qy - py) ** 2);
}

/** The square of the distance from a point to the segment from a to b. */
function squareTo(x: number, y: number, ax: number, ay: number, bx: number, by: number): number {
  const dx = bx - ax;
  const dy = by - ay;
  const share = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
  return (ax + share * dx - x) ** 2 + (ay + share * dy - y) ** 2;
}
