// A label may be a title above a description. Its leader then meets the title.
import { invert } from "../../../figure/matrix.js";
import { boxOf, tidy } from "../../canvas/geometry.js";
import { lineHeightOf, textsOf } from "../../canvas/text.js";

/** A variable font may be made heavier by its axis alone, and keep the name of its style. */
function isBolder(title: FontName, body: FontName): boolean {
  const [weight, bodyWeight] = [title, body].map((font) => font.variationSettings?.wght);
  if (weight !== undefined && bodyWeight !== undefined && weight !== bodyWeight) return weight > bodyWeight;
  return /bold|medium|black|heavy/i.test(title.style) && title.style !== body.style;
}

/** A first paragraph that is larger than all the rest, or as large and in another font. */
function titleOfText(text: TextNode): number | null {
  const end = text.characters.search(/[\n\u2028]/);
  if (end <= 0 || (typeof text.fontName !== "symbol" && typeof text.fontSize !== "symbol")) return null;
  const runs = text.getStyledTextSegments(["fontName", "fontSize", "lineHeight"]);
  const [title] = runs;
  const body = runs.filter((run) => run.end > end + 1).sort((a, b) => b.end - b.start - (a.end - a.start))[0];
  if (body === undefined || title.end < end || title.end > end + 1) return null;
  return title.fontSize > body.fontSize || isBolder(title.fontName, body.fontName) ? lineHeightOf(title) : null;
}

/** The height of a label's top part, at whose middle the title stands. Null for a label with no title. */
export function titleHeightOf(label: SceneNode): number | null {
  if (label.type === "TEXT") return titleOfText(label);
  const toLabel = invert(label.absoluteTransform);
  const [first, second] = textsOf(label)
    .filter(({ visible }) => visible)
    .map((text) => boxOf(text, toLabel))
    .sort((a, b) => a.y - b.y);
  const isStacked = second !== undefined && second.y > first.y + first.height / 2;
  return isStacked ? tidy(Math.min(label.height, 2 * first.y + first.height)) : null;
}
