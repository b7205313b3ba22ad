// A frame's own fills as pictures. Figma cannot export them without the frame's children.
import type { Size } from "../../figure/geometry.js";
import type { Picture } from "../../figure/model/figure.js";
import type { Box } from "../../src/problem/types.js";
import { angleOf, carry, compose, invert, isMirrored, rotation, scaling, translation } from "../../figure/matrix.js";
import { boxOf, tidy, tidyBox } from "../canvas/geometry.js";
import { inTime } from "../canvas/look-up.js";
import { colorOf, fillsOf } from "../canvas/paint.js";
import { present } from "../canvas/tree.js";

function mimeOf([first]: Uint8Array): Picture["mime"] {
  return ({ 0x89: "image/png", 0xff: "image/jpeg", 0x47: "image/gif" } as const)[first] ?? "image/svg+xml";
}

/** A picture of this size, carried into figure space by a transform that neither mirrors nor skews. */
export function pictureAt(bytes: Uint8Array, size: Size, transform: Transform): Picture {
  const [[a, c], [b, d]] = transform;
  const [width, height] = [size.width * Math.hypot(a, b), size.height * Math.hypot(c, d)];
  const [x, y] = carry(transform, [size.width / 2, size.height / 2]);
  const degrees = tidy((angleOf(transform) * 180) / Math.PI);
  const box = tidyBox({ x: x - width / 2, y: y - height / 2, width, height });
  return { mime: mimeOf(bytes), bytes, box, ...(degrees === 0 ? {} : { rotation: degrees }) };
}

function svgOver(box: Box, body: string): Picture {
  const { x, y, width, height } = box;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${x} ${y} ${width} ${height}" width="${width}" height="${height}">${body}</svg>`;
  const bytes = new Uint8Array(svg.length);
  for (let at = 0; at < svg.length; at++) bytes[at] = svg.charCodeAt(at);
  return { mime: "image/svg+xml", bytes, box };
}

/** From an image's pixels to the frame that it fills. A crop's transform leads the other way, between unit squares. */
function imageToFrame(paint: ImagePaint, image: Size, { width, height }: Size): Transform {
  const { scaleMode, imageTransform = translation(0, 0), scalingFactor = 1, rotation: degrees = 0 } = paint;
  const turn = rotation((degrees * Math.PI) / 180);
  if (scaleMode === "TILE") return compose(turn, scaling(scalingFactor, scalingFactor));
  if (scaleMode === "CROP") {
    return [scaling(width, height), invert(imageTransform), scaling(1 / image.width, 1 / image.height)].reduce(compose);
  }
  const [across, down] = degrees % 180 === 0 ? [image.width, image.height] : [image.height, image.width];
  const scale = (scaleMode === "FIT" ? Math.min : Math.max)(width / across, height / down);
  const centred = translation(-image.width / 2, -image.height / 2);
  return [translation(width / 2, height / 2), turn, scaling(scale, scale), centred].reduce(compose);
}

async function imagePicture(
  paint: ImagePaint,
  frame: SceneNode,
  fromPage: Transform,
  clip: Box,
): Promise<Picture | null> {
  const image = paint.imageHash === null ? null : figma.getImageByHash(paint.imageHash);
  if (image === null) return null;
  const [bytes, size] = await Promise.all([image.getBytesAsync(), image.getSizeAsync()]);
  const transform = [fromPage, frame.absoluteTransform, imageToFrame(paint, size, frame)].reduce(compose);
  const [[a, c, e], [b, d, f]] = transform;
  const { scaleMode, opacity = 1 } = paint;
  const isSkewed = Math.abs(a * c + b * d) > 1e-3 * Math.abs(a * d - b * c);
  if (scaleMode !== "TILE" && opacity === 1 && !isSkewed && !isMirrored(transform)) {
    return { ...pictureAt(bytes, size, transform), clip };
  }
  const [extent, matrix] = [`width="${size.width}" height="${size.height}"`, `matrix(${[a, b, c, d, e, f].join(" ")})`];
  const picture = `<image ${extent} opacity="${opacity}" href="data:${mimeOf(bytes)};base64,${figma.base64Encode(bytes)}"/>`;
  if (scaleMode !== "TILE") return svgOver(clip, `<g transform="${matrix}">${picture}</g>`);
  const pattern = `<pattern id="tile" ${extent} patternUnits="userSpaceOnUse" patternTransform="${matrix}">${picture}</pattern>`;
  return svgOver(clip, `${pattern}${rectOver(clip, `fill="url(#tile)"`)}`);
}

function rectOver({ x, y }: Box, paint: string): string {
  return `<rect x="${x}" y="${y}" width="100%" height="100%" ${paint}/>`;
}

/** Milliseconds. A large photo may have to be downloaded. */
const IMAGE_WAIT = 20_000;

export async function fillPictures(frame: SceneNode, fromPage: Transform): Promise<Picture[]> {
  const clip = tidyBox(boxOf(frame, fromPage));
  const pictures = fillsOf(frame).map(async (paint) =>
    paint.type === "IMAGE"
      ? inTime(() => imagePicture(paint, frame, fromPage, clip), IMAGE_WAIT)
      : svgOver(clip, rectOver(clip, `fill="${colorOf([paint]) ?? "none"}" opacity="${paint.opacity ?? 1}"`)),
  );
  return present(await Promise.all(pictures));
}
