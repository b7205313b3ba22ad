import type { Layer } from "../model/layer.js";
import { invert, compose, translation } from "../../../figure/matrix.js";
import { rotation } from "../model/matrix.js";
import { element, matrixAttribute, type Attributes, type SvgElement } from "./element.js";
import { topmostPaint } from "./paint.js";
import { sizeOfPng } from "./png.js";

const urls = new WeakMap<Uint8Array, string>();

export function base64Of(bytes: Uint8Array): string {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

function scaling(across: number, down: number): Transform {
  return [
    [across, 0, 0],
    [0, down, 0],
  ];
}

/** From the image's pixels to the layer. Tiles start at its corner. */
function placementOfImage(paint: ImagePaint, image: { width: number; height: number }, layer: Layer): Transform {
  const { scaleMode, imageTransform = translation(0, 0), scalingFactor = 1, rotation: degrees = 0 } = paint;
  const chain = (...steps: Transform[]): Transform => steps.reduce(compose);
  if (scaleMode === "CROP") {
    return chain(
      scaling(layer.width, layer.height),
      invert(imageTransform),
      scaling(1 / image.width, 1 / image.height),
    );
  }
  if (scaleMode === "TILE") return chain(rotation(-degrees), scaling(scalingFactor, scalingFactor));
  const [across, down] = degrees % 180 === 0 ? [image.width, image.height] : [image.height, image.width];
  const scale = (scaleMode === "FIT" ? Math.min : Math.max)(layer.width / across, layer.height / down);
  const centred = translation(-image.width / 2, -image.height / 2);
  return chain(translation(layer.width / 2, layer.height / 2), rotation(-degrees), scaling(scale, scale), centred);
}

/** A layer's image fill, within the shape that `outline` draws. */
export function drawImage(layer: Layer, outline: (paint: Attributes) => SvgElement): SvgElement[] {
  const paint = topmostPaint(layer.fills);
  const bytes = paint?.type === "IMAGE" && layer.store.images.get(paint.imageHash ?? "");
  if (!bytes) return [];
  const href = urls.get(bytes) ?? `data:image/png;base64,${base64Of(bytes)}`;
  urls.set(bytes, href);
  const size = sizeOfPng(bytes);
  const id = `image-${layer.id.replace(/\W/g, "-")}`;
  const transform = matrixAttribute(placementOfImage(paint, size, layer));
  if (paint.scaleMode === "TILE") {
    const pattern = { id, ...size, patternUnits: "userSpaceOnUse", patternTransform: transform };
    return [element("pattern", pattern, [element("image", { ...size, href })]), outline({ fill: `url(#${id})` })];
  }
  return [
    element("clipPath", { id }, [outline({})]),
    element("g", { "clip-path": `url(#${id})` }, [element("image", { ...size, href, transform })]),
  ];
}
