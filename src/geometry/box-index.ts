import { gapBetween, type Rect } from "./plane.js";

/** Finds the boxes that meet a rectangle, by a uniform grid. The outermost cells reach to infinity. */
export class BoxIndex {
  private readonly size: number;
  private readonly cells: number[][];
  /** For each box, the last query that met it, so that one in several cells is listed once. */
  private readonly seen: Int32Array;
  private query = 0;

  constructor(
    readonly boxes: readonly Rect[],
    private readonly extent: Rect,
  ) {
    this.size = Math.max(1, Math.round(Math.sqrt(boxes.length / 2)));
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
  near(rect: Rect, reach: number): number[] {
    const { boxes, cells, seen, size } = this;
    const found: number[] = [];
    if (boxes.length === 0) return found;
    const query = ++this.query;
    const left = this.column(rect.x0 - reach);
    const right = this.column(rect.x1 + reach);
    for (let row = this.row(rect.y0 - reach), last = this.row(rect.y1 + reach); row <= last; row++) {
      for (let column = left; column <= right; column++) {
        for (const index of cells[row * size + column]) {
          if (seen[index] !== query && gapBetween(boxes[index], rect) < reach) found.push(index);
          seen[index] = query;
        }
      }
    }
    return found;
  }

  private column(x: number): number {
    return this.cellAt((x - this.extent.x0) / (this.extent.x1 - this.extent.x0));
  }

  private row(y: number): number {
    return this.cellAt((y - this.extent.y0) / (this.extent.y1 - this.extent.y0));
  }

  private cellAt(share: number): number {
    return Math.max(0, Math.min(this.size - 1, Math.floor(share * this.size)));
  }
}
