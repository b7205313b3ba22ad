// Pictures for the preview. Hiding the labels for an export would be a write, so the artwork is exported round them.
import type { Box } from "../../src/problem/types.js";
import { angleOf, boxOf, carry, tidy, tidyBox } from "../canvas/geometry.js";
import { colorOf, fillsOf } from "../canvas/paint.js";
import type { Space } from "../canvas/space.js";
import { ancestorsOf, bottomFirst, childrenOf, isMask, isWithin, present } from "../canvas/tree.js";
import type { Picture } from "../../figure/model/figure.js";
import type { ToPanel } from "../messages.js";
import type { Key } from "../../figure/model/settings.js";
import { anchorLayer } from "./member.js";
import { drawnLayers } from "./recall.js";
import type { Scene } from "./scene.js";

/** The longer side of the figure's picture. */
const PIXELS = 1600;

/** Past this many layers side by side, one export with the labels in it is better than one for each. */
export const EXPORT_LIMIT = 300;

function mimeOf([first]: Uint8Array): Picture["mime"] {
  return ({ 0x89: "image/png", 0xff: "image/jpeg", 0x47: "image/gif" } as const)[first] ?? "image/svg+xml";
}

/** A picture of this size round a point of the page, turned on the page by `angle`. */
function pictureAt(bytes: Uint8Array, onPage: Box, angle: number, space: Space): Picture {
  const { width, height } = onPage;
  const [x, y] = carry(space.fromPage, [onPage.x + width / 2, onPage.y + height / 2]);
  const rotation = tidy(((angle - angleOf(space.toPage)) * 180) / Math.PI);
  const box = tidyBox({ x: x - width / 2, y: y - height / 2, width, height });
  return { mime: mimeOf(bytes), bytes, box, ...(rotation === 0 ? {} : { rotation }) };
}

/** Figma may refuse a large export, so a small one is tried next. The preview does without what fails. */
async function exportLayer(node: SceneNode, space: Space, whole: boolean): Promise<Picture[]> {
  const bounds = !whole && "absoluteRenderBounds" in node ? node.absoluteRenderBounds : node.absoluteBoundingBox;
  if (bounds === null || !node.visible) return [];
  const scale = Math.min(4, PIXELS / Math.max(space.width, space.height, bounds.width, bounds.height));
  const at = (value: number): Promise<Uint8Array> =>
    node.exportAsync({ format: "PNG", constraint: { type: "SCALE", value }, useAbsoluteBounds: whole });
  const bytes = await at(scale)
    .catch(() => at(scale / 4))
    .catch(() => null);
  return bytes === null ? [] : [pictureAt(bytes, bounds, 0, space)];
}

/** A frame's own fills, which cannot be exported without its children. */
async function fillPictures(frame: SceneNode, space: Space): Promise<Picture[]> {
  const clip = tidyBox(boxOf(frame, space.fromPage));
  const pictures = fillsOf(frame).map(async (paint): Promise<Picture | null> => {
    if (paint.type !== "IMAGE") {
      const fill = `fill="${colorOf([paint]) ?? "none"}" opacity="${paint.opacity ?? 1}"`;
      const { width, height } = clip;
      const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}"><rect width="100%" height="100%" ${fill}/></svg>`;
      return { mime: "image/svg+xml", bytes: Uint8Array.from(svg, (letter) => letter.charCodeAt(0)), box: clip };
    }
    const image = paint.imageHash === null ? null : figma.getImageByHash(paint.imageHash);
    if (image === null) return null;
    const { width, height, absoluteTransform } = frame;
    const [bytes, size] = await Promise.all([image.getBytesAsync(), image.getSizeAsync()]);
    const scale = (paint.scaleMode === "FIT" ? Math.min : Math.max)(width / size.width, height / size.height);
    const [x, y] = carry(absoluteTransform, [width / 2, height / 2]);
    const [w, h] = [size.width * scale, size.height * scale];
    const box = { x: x - w / 2, y: y - h / 2, width: w, height: h };
    return { ...pictureAt(bytes, box, angleOf(absoluteTransform), space), clip };
  });
  return present(await Promise.all(pictures.map((picture) => picture.catch(() => null))));
}

export async function exportArtwork(scene: Scene): Promise<Omit<ToPanel["artwork"], "figure">> {
  const { boundary, members, space } = scene;
  const leftOut = new Set([...present(members.map(({ label }) => label)), ...drawnLayers(scene.parts)]);
  const holders = new Set<SceneNode>([...leftOut].flatMap(ancestorsOf));
  const paint = async (node: SceneNode): Promise<Picture[]> => {
    if (leftOut.has(node)) return [];
    const children = holders.has(node) ? childrenOf(node).filter((child) => !leftOut.has(child)) : null;
    if (children === null || children.length > EXPORT_LIMIT || children.some(isMask)) {
      return exportLayer(node, space, node === boundary && "clipsContent" in node && node.clipsContent);
    }
    const clip = "clipsContent" in node && node.clipsContent ? { clip: tidyBox(boxOf(node, space.fromPage)) } : {};
    const layers = await Promise.all([fillPictures(node, space), ...children.map(paint)]);
    return layers.flat().map((picture) => ({ ...clip, ...picture }));
  };
  const beside = present(members.map(anchorLayer)).filter((anchor) => !isWithin(anchor, boundary));
  const pictures = Promise.all([boundary, ...bottomFirst(beside.slice(0, EXPORT_LIMIT))].map(paint));
  const objects = members.map(async ({ key, label }): Promise<[Key, Picture][]> => {
    const exported = label === null || label.type === "TEXT" ? [] : await exportLayer(label, space, true);
    return exported.map((picture) => [key, picture]);
  });
  const [layers, labels] = await Promise.all([pictures, Promise.all(objects)]);
  return { pictures: layers.flat(), labels: labels.flat() };
}
