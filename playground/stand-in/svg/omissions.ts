// What the stand-in cannot show of an SVG, so that the visitor is told.
import { listed, quoted } from "../../../src/explain/wording.js";
import { translation } from "../../../figure/matrix.js";
import { hrefOf } from "../../../figure/scene/svg/element.js";
import { cornersOfImage } from "../../../figure/scene/svg/tree.js";
import { parseSvg } from "./layers.js";
import { isEmbedded } from "./pictures.js";

const LEFT_OUT = { clipPath: "clips", mask: "masks", filter: "filters", style: "style sheets", foreignObject: "HTML" };

export function omissionsOf(svg: string): string[] {
  const root = parseSvg(svg);
  const images = [...root.getElementsByTagNameNS("*", "image")];
  const linked = images.filter((image) => !isEmbedded(image)).map((image) => hrefOf(image) ?? "");
  const isUnsized = images.some((image) => cornersOfImage(image, translation(0, 0)).length === 0);
  const others = Object.entries(LEFT_OUT).filter(([tag]) => root.getElementsByTagNameNS("*", tag).length > 0);
  return [
    linked.length > 0 &&
      `This SVG only links to ${listed([...new Set(linked)], quoted, 3)}. Embed its images to see them here.`,
    isUnsized && "An image in this SVG has no width and height, so it is left out.",
    others.length > 0 &&
      `The playground does not follow this SVG’s ${listed(
        others.map(([, name]) => name),
        undefined,
        others.length,
      )}, so it may look different.`,
  ].filter((sentence) => sentence !== false);
}
