// An SVG as a Scene.
import { boundsOf } from "../../geometry.js";
import { cornersOf } from "../../matrix.js";
import { flattenPath } from "../../picture/path.js";
import type { Scene, SceneShape, SceneText } from "../scene.js";
import type { XmlElement } from "./element.js";
import type { SvgShape } from "./shape.js";
import type { SvgText } from "./text.js";
import type { SvgNode, SvgTree } from "./tree.js";

/** The width of a line of a text. */
type LineWidth = (line: string, text: SvgText) => number;

/** In ems: how far letters reach above and below the baseline. */
const [ASCENT, DESCENT] = [0.8, 0.2];
const SHARE_BEFORE = { left: 0, center: 0.5, right: 1 };

function shapeOf(source: XmlElement, { data, fill, stroke, weight }: SvgShape): SceneShape<XmlElement>[] {
  const subpaths = flattenPath(data);
  if (subpaths.length === 0) return [];
  const box = boundsOf(subpaths.flatMap(({ points }) => points));
  const colors = { fill: fill?.color ?? null, stroke: stroke?.color ?? null };
  return [{ source, box, size: Math.max(box.width, box.height), subpaths, ...colors, weight: stroke ? weight : 0 }];
}

function textOf(source: XmlElement, text: SvgText, widthOf: LineWidth): SceneText<XmlElement> {
  const { lines, size, lineHeight, align, baseline } = text;
  const width = Math.max(...lines.map((line) => widthOf(line, text)));
  const height = (lines.length - 1) * lineHeight + (ASCENT + DESCENT) * size;
  const box = boundsOf(cornersOf({ x: -SHARE_BEFORE[align] * width, y: -ASCENT * size, width, height }, baseline));
  return { source, words: lines.join("\n"), box, size };
}

export function sceneOfSvg({ children }: SvgTree, widthOf: LineWidth): Scene<XmlElement> {
  const scene: Scene<XmlElement> = { shapes: [], texts: [], pictures: [] };
  const visit = (node: SvgNode): void => {
    const { source } = node;
    if (node.kind === "group") node.children.forEach(visit);
    else if (node.kind === "shape") scene.shapes.push(...shapeOf(source, node.shape));
    else if (node.kind === "text") scene.texts.push(textOf(source, node.text, widthOf));
    else scene.pictures.push({ source, box: boundsOf(node.corners) });
  };
  children.forEach(visit);
  return scene;
}
