// What lets a text read on the picture: another fill, or an outside stroke. Its tag remembers both, so that they can be
// taken off again. Whatever the user has changed since is theirs, and stays.
import type { TextMark } from "../../figure/model/drawing.js";
import type { Color } from "../../figure/model/settings.js";
import { solid } from "../canvas/paint.js";
import { colorBeforeRelief, imprint, OWN_COLOR, takenOver } from "../record/restyled.js";
import { readTag } from "../record/tags.js";

/** Takes off what `addRelief` put on. */
export function clearRelief(node: SceneNode): void {
  if (node.type !== "TEXT") return;
  const [color, taken] = [colorBeforeRelief(node), takenOver(node)];
  if (color !== undefined) node.fills = solid(color);
  if (readTag(node)?.style?.strokes !== undefined && !("strokes" in taken || "strokeWeight" in taken)) {
    Object.assign(node, { strokes: [], strokeWeight: 1, strokeJoin: "MITER" });
  }
}

/** Whether the fill can be given back whole from its colour. A style, a variable or a coloured word could not. */
function hasPlainFill(text: TextNode, color: Color): boolean {
  return text.fillStyleId === "" && imprint(text, "fills") === imprint({ fills: solid(color) }, "fills");
}

/** Gives a text whose colour is `own` the colour and the halo of its mark. Returns what its tag should remember. */
export function addRelief(node: SceneNode, mark: TextMark, own: Color): Record<string, string> {
  if (node.type !== "TEXT") return {};
  const { color, size } = mark.typography;
  const recolors = color !== own && hasPlainFill(node, own);
  if (recolors) node.fills = solid(color);
  const fill = recolors && { fills: imprint(node, "fills"), [OWN_COLOR]: own };
  // A fill that has to stay is edged in the colour that it could not take. A stroke of the user's serves as it is.
  const halo = color === own || recolors ? mark.halo : { color, reach: size / 8 };
  if (halo === undefined || node.strokes.length > 0) return { ...fill };
  const edge = { strokes: solid(halo.color), strokeWeight: halo.reach, strokeAlign: "OUTSIDE", strokeJoin: "ROUND" };
  Object.assign(node, edge);
  return { ...fill, strokes: imprint(node, "strokes"), strokeWeight: imprint(node, "strokeWeight") };
}
