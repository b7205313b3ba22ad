// What the stand-in cannot show of an SVG, so that the visitor is told.
import { listed, quoted } from "../../../src/explain/wording.js";
import { hrefOf, numberOf, withDescendants } from "../../../figure/scene/svg/element.js";
import { parseSvg } from "../../../figure/scene/svg/parse.js";
import { isEmbedded } from "./pictures.js";

const LEFT_OUT = { clipPath: "clips", mask: "masks", filter: "filters", foreignObject: "HTML" };

export function omissionsOf(svg: string): string[] {
  const elements = withDescendants(parseSvg(svg));
  const images = elements.filter(({ localName }) => localName === "image");
  const linked = images.filter((image) => !isEmbedded(image)).map((image) => hrefOf(image) ?? "");
  const isUnsized = images.some(({ attributes }) => !(numberOf(attributes.width) * numberOf(attributes.height) > 0));
  const others = Object.entries(LEFT_OUT).filter(([tag]) => elements.some(({ localName }) => localName === tag));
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
