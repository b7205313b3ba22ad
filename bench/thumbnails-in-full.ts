// Stands in for thumbnails.ts in a commit from before sketches, whose panel solved each thumbnail in full.
import { drawFigure } from "../figure/draw/drawing.js";
import { layOut } from "../figure/plan/lay-out.js";
import { type Plan, requestOf } from "../figure/plan/plan.js";

export function drawThumbnail(plan: Plan): void {
  drawFigure(plan, layOut(requestOf(plan)).layout);
}
