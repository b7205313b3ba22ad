// The pixels in an SVG: an `image`, or a shape that is filled with a pattern of one, as Figma exports a photo.
import { type Context, target } from "../../../figure/scene/svg/context.js";
import { hrefOf, withDescendants, type XmlElement } from "../../../figure/scene/svg/element.js";
import type { LayerSpec } from "../layer-spec.js";
import { matrixAttribute, serialize } from "../render/element.js";

/** These elements and all that they refer to, such as clips and patterns. */
function withReferences(elements: XmlElement[], context: Context): XmlElement[] {
  const found = new Set(elements);
  for (const element of found) {
    const values = withDescendants(element).flatMap(({ attributes }) => Object.values(attributes));
    for (const reference of values.flatMap((value) => value?.match(/(?<=^|url\(["']?)#[^"')]+/g) ?? [])) {
      const named = target(reference, context);
      if (named) found.add(named);
    }
  }
  return [...found];
}

/** The pattern that a shape is filled with, if that holds an image. */
export function imagePatternOf(context: Context): XmlElement | undefined {
  const { fill } = context.style;
  const pattern = fill?.startsWith("url(") ? target(fill, context) : undefined;
  const parts = pattern ? withReferences([pattern], context).flatMap(withDescendants) : [];
  return parts.some(({ localName }) => localName === "image") ? pattern : undefined;
}

/** An element without what needs a namespace, since it is shown apart from the root that declares them. */
function markupOf(element: XmlElement): string {
  const { localName, attributes, children } = element;
  if (localName.includes(":")) return "";
  const kept = Object.entries({ ...attributes, href: hrefOf(element) }).flatMap(([name, value]) =>
    value === undefined || /:|^xmlns$/.test(name) ? [] : ` ${name}="${serialize(value)}"`,
  );
  const content = children.map((child) => (typeof child === "string" ? serialize(child) : markupOf(child)));
  return `<${localName}${kept.join("")}>${content.join("")}</${localName}>`;
}

export function isEmbedded(image: XmlElement): boolean {
  return /^\s*data:/i.test(hrefOf(image) ?? "");
}

/** One layer round `corners` that shows an element as the browser draws it. `outer` is what the element inherits. */
export function pictureOf(element: XmlElement, outer: Context, corners: readonly Vector[]): LayerSpec[] {
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) - x, Math.max(...ys) - y];
  if (!(width > 0 && height > 0)) return [];
  const pattern = imagePatternOf(outer);
  const parts = withReferences(pattern ? [element, pattern] : [element], outer);
  const [shown, ...needed] = parts.map(markupOf);
  const svg = `<svg width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}">
    <defs>${needed.join("")}</defs>
    <g transform="${matrixAttribute(outer.transform)}" fill="${serialize(outer.style.fill ?? "black")}">${shown}</g>
  </svg>`;
  return [{ type: "SVG", name: "Image", svg, x, y, clipsContent: false }];
}
