// How the panel makes its thumbnails and chooses a look. Each commit is measured with its own version of this file.
import { drawFigure } from "../figure/draw/drawing.js";
import type { Look } from "../figure/model/settings.js";
import { layOut } from "../figure/plan/lay-out.js";
import { type Plan, requestOf } from "../figure/plan/plan.js";
import { isWorthSketching, raceLooks } from "../figure/plan/race.js";

export function drawThumbnail(plan: Plan): void {
  drawFigure(plan, layOut(requestOf(plan), { rough: isWorthSketching(plan) }).layout);
}

export function winnerOf(plans: readonly Plan[]): Look | undefined {
  return raceLooks(plans, (plan, rough) => layOut(requestOf(plan), { rough })).plan.look;
}
