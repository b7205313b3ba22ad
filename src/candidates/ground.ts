// What lies beneath labels and leaders: how busy the picture is, and where it leaves quiet ground.
import { norm, type Path, type Rect } from "../geometry/plane.js";
import { Silhouette } from "../geometry/silhouette.js";
import { rectIn } from "../instance/aspect.js";
import type { Box, Ground } from "../problem/types.js";

/** The detail of a cell that is all edge. */
const FULL = 255;

export class GroundMap {
  private readonly bounds: Rect;
  private readonly cell: number;
  private readonly columns: number;
  private readonly rows: number;
  private readonly detail: Uint8Array;
  private readonly solid: Uint8Array;
  private readonly detailSums: Silhouette;

  constructor(frame: Box, ground: Ground) {
    this.bounds = rectIn(frame, ground.box);
    this.columns = ground.columns;
    this.rows = ground.detail.length / ground.columns;
    this.cell = ground.box.width / ground.columns;
    this.detail = Uint8Array.from(ground.detail);
    this.solid = new Uint8Array(this.detail.length);
    for (let at = 0; at < this.solid.length; at++) if (ground.solid[at]) this.solid[at] = 1;
    this.detailSums = new Silhouette(this.bounds, this.cell, this.columns, this.detail);
  }

  /** The length of a path that lies on edges of the drawing. Crossing one squarely adds little, and following it much. */
  detailAlong(path: Path): number {
    const { bounds, cell, columns, rows, detail } = this;
    let length = 0;
    for (let i = 2; i < path.length; i += 2) {
      const dx = (path[i] - path[i - 2]) / cell;
      const dy = (path[i + 1] - path[i - 1]) / cell;
      const cells = norm(dx, dy);
      const steps = Math.ceil(cells);
      const stepX = dx / steps;
      const stepY = dy / steps;
      let x = (path[i - 2] - bounds.x0) / cell + stepX / 2;
      let y = (path[i - 1] - bounds.y0) / cell + stepY / 2;
      let sum = 0;
      for (let step = 0; step < steps; step++, x += stepX, y += stepY)
        if (x >= 0 && y >= 0 && x < columns && y < rows) sum += detail[(y | 0) * columns + (x | 0)];
      if (sum > 0) length += (sum * cells) / steps;
    }
    return (length * cell) / FULL;
  }

  /** The area within a rectangle that lies on edges. */
  detailUnder({ x0, y0, x1, y1 }: Rect): number {
    return this.detailSums.areaUnder(x0, y0, x1, y1) / FULL;
  }

  /**
   * Where no label may stand: the solid cells, and the parts that have a name, since a label there would be taken for
   * theirs. A part is the even stretch of the `artwork` that holds an anchor, as far as `reach` from it.
   */
  taken(anchors: readonly { x: number; y: number }[], artwork: Silhouette | null, reach: number): Silhouette {
    const { bounds, cell, columns, rows, detail } = this;
    const filled = this.solid.slice();
    const reachedBy = new Int32Array(detail.length).fill(-1);
    anchors.forEach((anchor, index) => {
      const [x0, y0] = [(anchor.x - bounds.x0) / cell, (anchor.y - bounds.y0) / cell];
      const open: number[] = [];
      const enter = (x: number, y: number): void => {
        const at = y * columns + x;
        if (x < 0 || y < 0 || x >= columns || y >= rows || reachedBy[at] === index || detail[at] > 0) return;
        reachedBy[at] = index;
        const [left, top] = [bounds.x0 + (x + 0.5) * cell, bounds.y0 + (y + 0.5) * cell];
        if (norm(x - x0, y - y0) * cell > reach || artwork?.areaUnder(left, top, left, top) === 0) return;
        if (this.solid[at]) return;
        filled[at] = 1;
        open.push(x, y);
      };
      enter(Math.floor(x0), Math.floor(y0));
      while (open.length > 0) {
        const [y, x] = [open.pop()!, open.pop()!];
        enter(x - 1, y);
        enter(x + 1, y);
        enter(x, y - 1);
        enter(x, y + 1);
      }
    });
    return new Silhouette(bounds, cell, columns, filled);
  }
}
