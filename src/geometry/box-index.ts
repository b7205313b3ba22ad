import { gapBetween, rectAround, type Rect } from "./plane.js";

const NONE: readonly number[] = [];

/** Finds the boxes that meet a rectangle, by a uniform grid over them all. */
export class BoxIndex {
  private readonly size: number;
  private readonly extent: Rect;
  /** The cells to a pixel, in x and in y. */
  private readonly perX: number;
  private readonly perY: number;
  private readonly cells: number[][];
  /** For each box: x0, y0, x1, y1. */
  private readonly corners: Float64Array;
  /** For each box, the last query that met it, so that one in several cells is listed once. */
  private readonly seen: Int32Array;
  private query = 0;

  constructor(readonly boxes: readonly Rect[]) {
    const corners = boxes.flatMap(({ x0, y0, x1, y1 }) => [x0, y0, x1, y1]);
    this.corners = Float64Array.from(corners);
    const { x0, y0, x1, y1 } = (this.extent = rectAround([corners]));
    // Cells are no smaller than the usual box, or each box would be listed in a great many.
    const share = (box: Rect): number => Math.min((box.x1 - box.x0) / (x1 - x0), (box.y1 - box.y0) / (y1 - y0)) || 0;
    const across = boxes.length / boxes.reduce((sum, box) => sum + share(box), 0) || 1;
    this.size = Math.max(1, Math.round(Math.min(Math.sqrt(boxes.length), across)));
    this.perX = this.size / Math.max(1, x1 - x0);
    this.perY = this.size / Math.max(1, y1 - y0);
    this.cells = Array.from({ length: this.size ** 2 }, () => []);
    this.seen = new Int32Array(boxes.length);
    boxes.forEach(({ x0, y0, x1, y1 }, index) => {
      for (let row = this.row(y0); row <= this.row(y1); row++) {
        for (let column = this.column(x0); column <= this.column(x1); column++) {
          this.cells[row * this.size + column].push(index);
        }
      }
    });
  }

  /** The places in `boxes` of those that are less than `reach` from a rectangle. */
  near(rect: Rect, reach: number): readonly number[] {
    if (gapBetween(this.extent, rect) >= reach) return NONE;
    const { corners, cells, seen, size } = this;
    const { x0, y0, x1, y1 } = rect;
    const query = ++this.query;
    const left = this.column(x0 - reach);
    const right = this.column(x1 + reach);
    let found: number[] | undefined;
    for (let row = this.row(y0 - reach), last = this.row(y1 + reach); row <= last; row++) {
      for (let column = left; column <= right; column++) {
        const cell = cells[row * size + column];
        for (let i = 0; i < cell.length; i++) {
          const index = cell[i];
          if (corners[4 * index] - x1 >= reach || x0 - corners[4 * index + 2] >= reach) continue;
          if (corners[4 * index + 1] - y1 >= reach || y0 - corners[4 * index + 3] >= reach) continue;
          if (seen[index] !== query) (found ??= []).push(index);
          seen[index] = query;
        }
      }
    }
    return found ?? NONE;
  }

  private column(x: number): number {
    return this.cellAt((x - this.extent.x0) * this.perX);
  }

  private row(y: number): number {
    return this.cellAt((y - this.extent.y0) * this.perY);
  }

  private cellAt(cells: number): number {
    return cells <= 0 ? 0 : cells >= this.size ? this.size - 1 : cells | 0;
  }
}
