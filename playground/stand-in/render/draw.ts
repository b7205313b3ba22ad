import { containerTransform, placementOf, STROKE_REACH } from "../model/geometry.js";
import { GROUPS, is, NOTES, TEXTS, type Layer } from "../model/layer.js";
import { drawImage } from "./draw-image.js";
import { drawPath } from "./draw-path.js";
import { drawText } from "./draw-text.js";
import { element, matrixAttribute, type Attributes, type SvgElement } from "./element.js";
import { fillAttributes, strokeAttributes } from "./paint.js";

/** A whole SVG of one layer or page, cut to a box on the page. */
export function drawAlone(layer: Layer, { x, y, width, height }: Rect): SvgElement {
  const viewBox = `${x} ${y} ${width} ${height}`;
  return element("svg", { xmlns: "http://www.w3.org/2000/svg", width, height, viewBox, preserveAspectRatio: "none" }, [
    element("g", { transform: matrixAttribute(containerTransform(layer)) }, [draw(layer)]),
  ]);
}

/** A layer in its container's coordinates. A boolean is drawn as its operands, and a mask as a plain shape. */
export function draw(layer: Layer): SvgElement {
  const children = layer.children.filter(({ visible }) => visible).map(draw);
  const attributes = { "data-layer": layer.id, opacity: layer.opacity < 1 ? layer.opacity : undefined };
  if (is(layer, GROUPS) || layer.type === "PAGE") return element("g", attributes, children);
  const transform = matrixAttribute(placementOf(layer).relativeTransform);
  const contents = layer.clipsContent ? clip(layer, children) : children;
  return element("g", { ...attributes, transform }, [...drawBody(layer), ...contents]);
}

function clip(layer: Layer, children: SvgElement[]): SvgElement[] {
  const id = `clip-${layer.id.replace(/\W/g, "-")}`;
  return [element("clipPath", { id }, [outline(layer, {})]), element("g", { "clip-path": `url(#${id})` }, children)];
}

function drawBody(layer: Layer): SvgElement[] {
  const { width, height, picture } = layer;
  if (picture) return [element("image", { width, height, href: picture, preserveAspectRatio: "none" })];
  if (is(layer, ["VECTOR", "LINE", "CONNECTOR"])) return drawPath(layer);
  // The whole box of a text answers to the pointer.
  if (is(layer, TEXTS)) return [outline(layer, { fill: "none", "pointer-events": "all" }), ...drawText(layer)];
  const fill = outline(layer, fillAttributes(layer.fills));
  // SVG centres a stroke on its path, so the path moves to where Figma's stroke lies.
  const offset = (STROKE_REACH[layer.strokeAlign] - 0.5) * layer.strokeWeight;
  const stroke = layer.strokes.length > 0 ? [outline(layer, { fill: "none", ...strokeAttributes(layer) }, offset)] : [];
  return [
    ...drawImage(layer, (paint) => outline(layer, paint)),
    fill,
    ...stroke,
    ...(is(layer, NOTES) ? drawText(layer) : []),
  ];
}

function outline({ type, width, height, cornerRadius }: Layer, paint: Attributes, offset = 0): SvgElement {
  const [cx, cy] = [width / 2, height / 2];
  const [rx, ry] = [Math.max(0, cx + offset), Math.max(0, cy + offset)];
  if (type === "ELLIPSE") return element("ellipse", { cx, cy, rx, ry, ...paint });
  if (type === "POLYGON") return element("path", { d: `M ${cx} 0 L ${width} ${height} L 0 ${height} Z`, ...paint });
  const box = { x: cx - rx, y: cy - ry, width: 2 * rx, height: 2 * ry };
  return element("rect", { ...box, rx: Math.min(cornerRadius, rx, ry), ...paint });
}
