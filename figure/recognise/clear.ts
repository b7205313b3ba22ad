// Tells labels that have leaders from labels typed directly on the drawing. The first kind stands on empty background.
// The second is surrounded by strokes, some of which start near it by chance.
import { contrast } from "../color.js";
import { grow, intersect } from "../geometry.js";
import { encloses } from "../segments.js";
import type { Point } from "../../src/problem/types.js";
import type { SceneText } from "../scene/scene.js";
import { distanceToLine, type Stroke } from "./strokes.js";

/** Whether a text has no stroke through it, and no shape beneath it but a rectangle or one as pale as paper. */
export function standsClear({ box, size }: SceneText, strokes: readonly Stroke[]): boolean {
  const probes = [0.2, 0.5, 0.8].map((share): Point => [box.x + share * box.width, box.y + box.height / 2]);
  return !strokes.some(({ points, box: bounds, filled, color }) => {
    if (!intersect(grow(bounds, 1), box)) return false;
    const isDrawn = filled && points.length > 5 && contrast(color, "#ffffff") > 1.15;
    return probes.some((probe) => distanceToLine(points, probe) < 0.4 * size || (isDrawn && encloses(points, probe)));
  });
}
