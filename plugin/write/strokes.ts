import type { Stroke } from "../../figure/model/drawing.js";
import { colorOf, solid } from "../canvas/paint.js";
import { isLeaderModel } from "../read/models.js";
import { type Appearance, imprint, takenOver } from "../record/restyled.js";
import { type DrawContext, restyle } from "./piece.js";

export function strokeAppearance({ color, weight, dash }: Stroke): Appearance {
  return { strokes: solid(color), strokeWeight: weight, dashPattern: dash };
}

/** As `restyle`. What has the colour of the leaders' model takes its very paint, with its style or variable. */
export async function restyleLikeModel(
  { models: { leader: model } }: DrawContext,
  node: VectorNode | EllipseNode | RectangleNode | ConnectorNode,
  appearance: Appearance,
  taken = takenOver(node),
): Promise<Record<string, string>> {
  const property = appearance.strokes?.length ? "strokes" : "fills";
  const paints = appearance[property] ?? [];
  if (model === null || !isLeaderModel(model) || property in taken || colorOf(paints) !== colorOf(model.strokes)) {
    return restyle(node, appearance, taken);
  }
  const { strokes, strokeStyleId } = model;
  const style = restyle(node, { ...appearance, [property]: strokes }, taken);
  if (strokeStyleId === "") Object.assign(node, { [property]: strokes });
  else if (property === "strokes") await node.setStrokeStyleIdAsync(strokeStyleId);
  else if ("fills" in node) await node.setFillStyleIdAsync(strokeStyleId);
  return { ...style, [property]: imprint(node, property) };
}
