// Splits a scene's shapes into the strokes among which leaders are sought.
import { contrast } from "../color.js";
import { boundsOf } from "../geometry.js";
import type { SceneShape } from "../scene/scene.js";
import type { Stroke } from "./strokes.js";
import { LARGEST_TIP } from "./tips.js";

/** `layer` is the shape's index in its scene, and `em` a font size. A shape as small as a tip has its fill's colour. */
export function strokesOf({ subpaths, size, fill, stroke, weight }: SceneShape, layer: number, em: number): Stroke[] {
  const color = size < LARGEST_TIP * em ? (fill ?? stroke) : (stroke ?? fill);
  if (color === null) return [];
  const hasEdge =
    fill !== null &&
    stroke !== null &&
    weight > 0 &&
    Math.min(contrast(stroke, fill), contrast(stroke, "#ffffff")) > 1.5;
  return subpaths.map((path) => ({
    ...path,
    layer,
    box: boundsOf(path.points),
    color,
    weight,
    filled: fill !== null && path.points.length > 2,
    edged: hasEdge && path.points.length > 2,
  }));
}
