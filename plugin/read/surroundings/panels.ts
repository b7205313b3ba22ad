// The frames within a figure, which may each hold one drawing of a plate.
import { areaOf } from "../../../figure/geometry.js";
import type { Box } from "../../../src/problem/types.js";
import { tidyBox } from "../../canvas/geometry.js";
import type { Survey } from "./survey.js";

/** Shares of the figure's area. A smaller frame is an icon, and a larger one only wraps the whole. */
const [LEAST, MOST] = [1 / 50, 0.9];

/** They are taken from the layers that Figma has `found`, so that the strokes of a drawing are never looked at. */
export function framesWithin(survey: Survey, found: readonly SceneNode[], parent: SceneNode = survey.boundary): Box[] {
  return found.flatMap((child) => {
    const box = child.type === "FRAME" && child.parent === parent ? survey.shown(child) : null;
    const share = areaOf(box) / areaOf(survey.frame);
    if (box === null || !(share >= LEAST)) return [];
    return share > MOST ? framesWithin(survey, found, child) : [tidyBox(box)];
  });
}
