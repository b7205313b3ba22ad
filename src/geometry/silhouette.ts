import { rectAround, norm, type Path, type Rect } from "./plane.js";

/** A direction: along x if `upright`, as from an upright side, and else along y; forward if `outward` is 1. */
interface Heading {
  readonly upright: boolean;
  readonly outward: number;
}

/** The raster has at most this many cells each way, however large the artwork is beside its text. */
const MOST_CELLS = 640;
const PIECES = 3;
const MOSTLY = 0.7;

/**
 * The area within an outline, as a raster with a summed-area table, so that the artwork under any rectangle is known in
 * constant time. A cell counts if the outline so much as touches it: a rectangle that is clear here is truly clear.
 */
export class Silhouette {
  private readonly rows: number;
  /** At each corner of the raster, the sum of the cells above and to the left of it. */
  private readonly sums: Int32Array;

  /** The area within some rings, in cells no smaller than `finest`. */
  static within(rings: readonly Path[], finest: number): Silhouette {
    const bounds = rectAround(rings);
    const { x0, y0, x1, y1 } = bounds;
    const cell = Math.max(finest, Math.max(x1 - x0, y1 - y0) / MOST_CELLS);
    const columns = Math.floor((x1 - x0) / cell) + 1;
    const filled = new Uint8Array(columns * (Math.floor((y1 - y0) / cell) + 1));
    for (const ring of rings) fill({ bounds, cell, columns }, filled, ring);
    return new Silhouette(bounds, cell, columns, filled);
  }

  /** `filled` has the cells in rows from the top. A value above 1 counts so many times over. */
  constructor(
    readonly bounds: Rect,
    readonly cell: number,
    readonly columns: number,
    filled: ArrayLike<number>,
  ) {
    const rows = (this.rows = filled.length / columns);
    const sums = (this.sums = new Int32Array((columns + 1) * (rows + 1)));
    for (let row = 0; row < rows; row++) {
      for (let column = 0, inRow = 0, at = (row + 1) * (columns + 1) + 1; column < columns; column++, at++) {
        inRow += filled[row * columns + column];
        sums[at] = sums[at - columns - 1] + inRow;
      }
    }
  }

  /** The area of the filled cells that a rectangle touches. */
  areaUnder(x0: number, y0: number, x1: number, y1: number): number {
    const { bounds, cell, columns, rows, sums } = this;
    const left = Math.max(0, Math.floor((x0 - bounds.x0) / cell));
    const right = Math.min(columns, Math.floor((x1 - bounds.x0) / cell) + 1);
    const top = Math.max(0, Math.floor((y0 - bounds.y0) / cell)) * (columns + 1);
    const bottom = Math.min(rows, Math.floor((y1 - bounds.y0) / cell) + 1) * (columns + 1);
    if (left >= right || top >= bottom) return 0;
    return (sums[bottom + right] - sums[bottom + left] - sums[top + right] + sums[top + left]) * cell * cell;
  }

  /** The area without what is thin: the cells round which a square of this size is mostly filled. */
  withoutLines(size: number): Silhouette {
    const { bounds, cell, columns, rows, sums } = this;
    const reach = Math.max(1, Math.round(size / cell / 2));
    const filled = new Uint8Array(columns * rows);
    for (let row = 0; row < rows; row++) {
      const top = Math.max(0, row - reach) * (columns + 1);
      const bottom = Math.min(rows, row + reach + 1) * (columns + 1);
      for (let column = 0; column < columns; column++) {
        const left = Math.max(0, column - reach);
        const right = Math.min(columns, column + reach + 1);
        const count = sums[bottom + right] - sums[bottom + left] - sums[top + right] + sums[top + left];
        if (count > MOSTLY * (2 * reach + 1) ** 2) filled[row * columns + column] = 1;
      }
    }
    return new Silhouette(bounds, cell, columns, filled);
  }

  /** About how much of a path lies over the area. Each of a few pieces of a segment counts by the share of its bounds. */
  lengthOver(path: Path): number {
    const { cell } = this;
    let length = 0;
    for (let i = 2; i < path.length; i += 2) {
      const dx = (path[i] - path[i - 2]) / PIECES;
      const dy = (path[i + 1] - path[i - 1]) / PIECES;
      const width = Math.abs(dx);
      const height = Math.abs(dy);
      let area = 0;
      for (let piece = 0; piece < PIECES; piece++) {
        const x = path[i - 2] + piece * dx + Math.min(0, dx);
        const y = path[i - 1] + piece * dy + Math.min(0, dy);
        area += this.areaUnder(x, y, x + width, y + height);
      }
      length += (norm(dx, dy) * area) / ((width + cell) * (height + cell));
    }
    return length;
  }

  /**
   * Slides a rectangle in a heading until it is clear, and returns where its back edge then is. It spans `from` to `to`
   * beside its way and `size` along it. `back` and the answer are x or y, times the sign of the heading.
   */
  firstGap({ upright, outward }: Heading, from: number, to: number, back: number, size: number): number {
    const { bounds, cell, sums } = this;
    const lines = upright ? this.rows : this.columns;
    const steps = upright ? this.columns : this.rows;
    const beside = upright ? bounds.y0 : bounds.x0;
    const first = Math.max(0, Math.floor((from - beside) / cell)) * (upright ? this.columns + 1 : 1);
    const last = Math.min(lines, Math.floor((to - beside) / cell) + 1) * (upright ? this.columns + 1 : 1);
    if (first >= last) return back;

    // The band of cells that the rectangle sweeps, numbered in the order in which it meets them.
    const stride = outward * (upright ? 1 : this.columns + 1);
    const corner = outward > 0 ? 0 : -stride * steps;
    const origin = outward * (upright ? bounds.x0 : bounds.y0) - (outward > 0 ? 0 : steps * cell);
    for (let at = back; ;) {
      let blocked = Math.max(0, Math.floor((at - origin) / cell));
      let clear = Math.min(steps, Math.floor((at + size - origin) / cell) + 1);
      if (blocked >= clear) return at;
      const total = sums[corner + last + clear * stride] - sums[corner + first + clear * stride];
      if (sums[corner + last + blocked * stride] - sums[corner + first + blocked * stride] === total) return at;
      // Bisect for the last filled cell under the rectangle, and leap past it.
      while (clear - blocked > 1) {
        const middle = (blocked + clear) >> 1;
        if (sums[corner + last + middle * stride] - sums[corner + first + middle * stride] === total) clear = middle;
        else blocked = middle;
      }
      at = origin + (clear + 1e-3) * cell;
    }
  }
}

/** Marks the cells that each edge passes through, and then those whose row's middle line is inside the ring. */
function fill(
  { bounds, cell, columns }: Pick<Silhouette, "bounds" | "cell" | "columns">,
  filled: Uint8Array,
  ring: Path,
): void {
  const mark = (row: number, from: number, to: number): void => {
    const [first, last] = [Math.max(0, Math.min(from, to)), Math.min(columns - 1, Math.max(from, to))];
    filled.fill(1, row * columns + Math.floor(first), row * columns + Math.floor(last) + 1);
  };
  const crossings = new Map<number, number[]>();
  for (let i = 0, last = ring.length - 2; i < ring.length; last = i, i += 2) {
    const [a, b] = ring[last + 1] <= ring[i + 1] ? [last, i] : [i, last];
    const [ax, ay] = [(ring[a] - bounds.x0) / cell, (ring[a + 1] - bounds.y0) / cell];
    const [bx, by] = [(ring[b] - bounds.x0) / cell, (ring[b + 1] - bounds.y0) / cell];
    const xAt = (y: number): number => ax + ((y - ay) * (bx - ax)) / (by - ay);
    for (let row = Math.floor(ay); row <= by; row++) {
      mark(row, row > ay ? xAt(row) : ax, row + 1 < by ? xAt(row + 1) : bx);
      if (ay > row + 0.5 || by <= row + 0.5) continue;
      if (!crossings.has(row)) crossings.set(row, []);
      crossings.get(row)!.push(xAt(row + 0.5));
    }
  }
  for (const [row, xs] of crossings) {
    xs.sort((a, b) => a - b);
    for (let i = 1; i < xs.length; i += 2) mark(row, xs[i - 1], xs[i]);
  }
}
