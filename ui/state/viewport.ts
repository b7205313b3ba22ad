import type { Box, Point } from "../../src/problem/types.js";
import { centre, type Size } from "../../figure/geometry.js";

/** The point of the figure at the middle of the preview, and how many screen pixels one of the figure's takes. */
export interface Viewport {
  center: Point;
  scale: number;
}

export const ZOOM_STEP = 1.5;
const PADDING = 16;
const [LEAST_SCALE, GREATEST_SCALE] = [0.002, 32];
/** The largest zoom at which a small figure is fitted to the preview. */
const GREATEST_FIT = 2;

/** Shows all of `bounds`, above a `footer` of so many screen pixels. */
export function fit(bounds: Box, window: Size, footer: number): Viewport {
  const [width, height] = [window.width - 2 * PADDING, window.height - 2 * PADDING - footer];
  const scale = Math.max(Math.min(width / bounds.width, height / bounds.height, GREATEST_FIT), LEAST_SCALE);
  return pan({ center: centre(bounds), scale }, [0, footer / 2]);
}

export function visibleBox({ center: [x, y], scale }: Viewport, window: Size): Box {
  const [width, height] = [window.width / scale, window.height / scale];
  return { x: x - width / 2, y: y - height / 2, width, height };
}

/** `fixed`, a point of the figure, stays where it is on the screen. */
export function zoom(viewport: Viewport, factor: number, fixed: Point = viewport.center): Viewport {
  const scale = Math.min(Math.max(viewport.scale * factor, LEAST_SCALE), GREATEST_SCALE);
  const toward = (axis: 0 | 1): number =>
    fixed[axis] + ((viewport.center[axis] - fixed[axis]) * viewport.scale) / scale;
  return { center: [toward(0), toward(1)], scale };
}

/** Moves the view by so many screen pixels. */
export function pan({ center: [x, y], scale }: Viewport, [dx, dy]: Point): Viewport {
  return { center: [x + dx / scale, y + dy / scale], scale };
}
