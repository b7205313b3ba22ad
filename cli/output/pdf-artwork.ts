// Artwork in the plain SVG that can be drawn into a PDF.
import { element, markupOf, styleOf, type SvgElement } from "../../figure/draw/svg-tree.js";
import { cascadeOf } from "../../figure/scene/svg/cascade.js";
import { withDescendants, type XmlElement } from "../../figure/scene/svg/element.js";
import { parseSvg } from "../../figure/scene/svg/parse.js";
import { listed } from "../../src/explain/wording.js";
import type { Box } from "../../src/index.js";
import { type Artwork, fitInto, refuseUnpaintable } from "../artwork/artwork.js";
import type { Paper } from "./page.js";

/** What cannot be drawn as vectors, and the markup that gives it away. */
const EFFECTS = {
  filters: /\bfilter\s*(:|=\s*["'])\s*(?!none)[a-z]/,
  "blend modes": /mix-blend-mode\s*:\s*(?!normal)[a-z]/,
  "embedded pictures": /["']data:image\/(?!png|jpe?g)/,
  "vertical or joined text": /writing-mode\W+(tb|vertical)|>[^<]*[\u0590-\u0FFF\u1780-\u17FF][^<]*<\/(text|tspan)/,
};
/** Fine enough for line art. */
const PAINTED_DPI = 600;
const MOST_PIXELS = 16e6;

/** Artwork that needs an effect is painted whole, so that it never looks otherwise than in the SVG. */
export async function artworkForPdf(artwork: Artwork, canvas: Box, paper: Paper, notices: string[]): Promise<Artwork> {
  if (artwork.bytes) return artwork;
  const { unpainted = [], width, height, markup } = artwork;
  if (unpainted.length > 0) notices.push(`The PDF cannot show the artwork's ${listed(unpainted)}. An SVG can.`);
  const effects = Object.entries(EFFECTS).flatMap(([name, sign]) => (sign.test(markup) ? [name] : []));
  if (effects.length === 0) {
    if (/<text[\s>]/.test(markup)) notices.push("In the PDF, the artwork's own text is set in the font of the labels.");
    return artwork;
  }
  refuseUnpaintable(artwork, "painting its effects");
  const [{ paintSvg }, { imageMarkup }] = await Promise.all([
    import("../artwork/paint.js"),
    import("../artwork/raster.js"),
  ]);
  const inches = ((paper.pixelsPerUnit ?? 1) * fitInto(canvas, artwork).scale) / 96;
  const scale = Math.min((paper.dpi ?? PAINTED_DPI) * inches, Math.sqrt(MOST_PIXELS / (width * height)));
  const size = `width="${Math.ceil(width * scale)}" height="${Math.ceil(height * scale)}" viewBox="0 0 ${width} ${height}"`;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" ${size} preserveAspectRatio="none">${markup}</svg>`;
  notices.push(
    `The artwork has ${listed(effects)}, so the PDF holds it as pixels, at ${Math.round(scale / inches)} dpi.`,
  );
  return { ...artwork, markup: imageMarkup(await paintSvg(svg, (picture) => picture.png()), "png", artwork) };
}

/** A text in pieces that one font can set, each with the name by which that font is asked for. */
type FamiliesOf = (text: string) => { text: string; family: string }[];

const HOLDS_TEXT = new Set(["text", "tspan", "textPath"]);

/** The converter knows only the simplest selectors, and one font to a span. The root is left to fill the page. */
export function flattened(svg: string, familiesOf: FamiliesOf): string {
  const root = parseSvg(svg);
  const cascade = cascadeOf(withDescendants(root).filter(({ localName }) => localName === "style"));
  const textOf = (text: string): SvgElement[] =>
    familiesOf(text.replace(/\s/g, " ")).map(({ text, family }) => element("tspan", { "font-family": family }, [text]));
  const copy = (node: XmlElement): SvgElement => {
    const { localName, attributes } = node;
    const { transform, ...properties } = cascade(node);
    const children = node.children.flatMap((child) => {
      if (typeof child === "string") return HOLDS_TEXT.has(localName) ? textOf(child) : [];
      return child.localName === "style" ? [] : [copy(child)];
    });
    const own = Object.entries(attributes).map(([name, value]) => [name, value?.replace(/\s/g, " ")] as const);
    const changes = { style: styleOf(properties), ...(transform && { transform }) };
    const size = node === root && { width: undefined, height: undefined };
    if (localName !== "switch")
      return element(localName, { ...Object.fromEntries(own), ...changes, ...size }, children);
    const shown = children.find(({ tag, attributes }) => tag !== "foreignObject" && !attributes.systemLanguage);
    return element("g", { ...Object.fromEntries(own), ...changes }, shown ? [shown] : []);
  };
  return markupOf(copy(root));
}
