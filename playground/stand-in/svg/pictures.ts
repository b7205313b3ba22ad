// The pixels in an SVG: an `image`, or a shape that is filled with a pattern of one, as Figma exports a photo.
import { type Element, XMLSerializer } from "@xmldom/xmldom";
import type { LayerSpec } from "../layer-spec.js";
import { mapPoint } from "../model/matrix.js";
import { matrixAttribute, serialize } from "../render/element.js";
import { type Context, hrefOf, numberOf, target } from "./context.js";

function withDescendants(element: Element): Element[] {
  return [element, ...element.getElementsByTagName("*")];
}

/** These elements and all that they refer to, such as clips and patterns. */
function withReferences(elements: Element[], context: Context): Element[] {
  const found = new Set(elements);
  for (const element of found) {
    const values = withDescendants(element).flatMap(({ attributes }) => [...attributes].map(({ value }) => value));
    for (const reference of values.flatMap((value) => value.match(/(?<=^|url\(["']?)#[^"')]+/g) ?? [])) {
      const named = target(reference, context);
      if (named) found.add(named);
    }
  }
  return [...found];
}

/** The pattern that a shape is filled with, if that holds an image. */
export function imagePatternOf(context: Context): Element | undefined {
  const { fill } = context.style;
  const pattern = fill?.startsWith("url(") ? target(fill, context) : undefined;
  const parts = pattern ? withReferences([pattern], context).flatMap(withDescendants) : [];
  return parts.some(({ localName }) => localName === "image") ? pattern : undefined;
}

export function isEmbedded(image: Element): boolean {
  return /^\s*data:/i.test(hrefOf(image) ?? "");
}

/** In the frame. None if it does not say how large it is. */
export function cornersOfImage(image: Element, { transform }: Pick<Context, "transform">): Vector[] {
  const [x, y, width, height] = ["x", "y", "width", "height"].map((name) => numberOf(image.getAttribute(name)));
  if (!(width > 0 && height > 0)) return [];
  return [x, x + width].flatMap((across) => [y, y + height].map((down) => mapPoint(transform, { x: across, y: down })));
}

/** One layer round `corners` that shows an element as the browser draws it. `outer` is what the element inherits. */
export function pictureOf(element: Element, outer: Context, corners: readonly Vector[]): LayerSpec | null {
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) - x, Math.max(...ys) - y];
  if (!(width > 0 && height > 0)) return null;
  const pattern = imagePatternOf(outer);
  const parts = withReferences(pattern ? [element, pattern] : [element], outer);
  const [shown, ...needed] = parts.map((part) => new XMLSerializer().serializeToString(part));
  const svg = `<svg width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}">
    <defs>${needed.join("")}</defs>
    <g transform="${matrixAttribute(outer.transform)}" fill="${serialize(outer.style.fill ?? "black")}">${shown}</g>
  </svg>`;
  return { type: "SVG", name: "Image", svg, x, y, clipsContent: false };
}
