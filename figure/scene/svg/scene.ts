// An SVG as a Scene.
import type { Box } from "../../../src/problem/types.js";
import { boundsOf, enclose } from "../../geometry.js";
import { angleOf, carry, cornersOf, scaleOf } from "../../matrix.js";
import { flatten } from "../../picture/path.js";
import type { Scene, SceneLine, SceneShape, SceneText } from "../scene.js";
import type { Paint } from "./context.js";
import type { XmlElement } from "./element.js";
import type { SvgShape } from "./shape.js";
import type { SvgSource } from "./source.js";
import { type SvgText, typographyOf } from "./text.js";
import type { SvgNode, SvgTree } from "./tree.js";

/** What a node has from the groups round it. */
type Lineage = Pick<SceneShape<SvgSource>, "name" | "spoken" | "parent"> & { use?: SvgSource };

function shapeOf(source: SvgSource, shape: SvgShape, { name, spoken, parent }: Lineage): SceneShape<SvgSource>[] {
  const subpaths = flatten(shape.commands);
  if (subpaths.length === 0) return [];
  const box = boundsOf(subpaths.length === 1 ? subpaths[0].points : subpaths.flatMap(({ points }) => points));
  const colorOf = (paint: Paint | null): string | null => (paint && paint.opacity > 0 ? paint.color : null);
  const [fill, stroke] = [colorOf(shape.fill), shape.weight > 0 ? colorOf(shape.stroke) : null];
  const [size, weight] = [Math.max(box.width, box.height), stroke ? shape.weight : 0];
  const { dashes: dash, tips } = shape;
  return [{ source, box, size, subpaths, fill, stroke, weight, dash, tips, name, spoken, parent }];
}

function textOf(source: SvgSource, text: SvgText, isUsed: boolean): SceneText<SvgSource> {
  const { transform, align, fill, isHidden } = text;
  const scale = scaleOf(transform);
  const lines = text.lines.map(({ words, main, origin, box }, at): SceneLine<SvgSource> => {
    const typography = typographyOf(main.context, scale);
    const next = text.lines.at(at + 1);
    if (next) typography.lineHeight = Math.abs(next.origin[1] - origin[1]) * scale;
    const span = isUsed ? {} : { element: main.element, style: main.context.style };
    return {
      source: { ...source, ...span, typography, origin: carry(transform, origin) },
      words,
      box: boundsOf(cornersOf(box, transform)),
      size: typography.size,
    };
  });
  const [{ size, source: first }] = lines;
  return {
    source: { ...source, typography: first.typography, origin: first.origin },
    words: lines.map(({ words }) => words).join("\n"),
    box: lines.map(({ box }) => box).reduce((all, box) => enclose([all, box])),
    size,
    lines,
    align,
    angle: angleOf(transform),
    color: fill?.color,
    isHidden,
  };
}

function nameOf({ attributes }: XmlElement): string | undefined {
  return attributes["aria-label"] ?? attributes["inkscape:label"] ?? attributes["data-name"] ?? attributes.id;
}

function hasPlace({ box: { x, y, width, height } }: { box: Box }): boolean {
  return Number.isFinite(x * x + y * y + width * width + height * height);
}

export function sceneOfSvg({ children }: SvgTree): Scene<SvgSource> {
  const scene: Scene<SvgSource> = { shapes: [], texts: [], pictures: [] };
  const visit = (node: SvgNode, above: Lineage): void => {
    const { source: element, outer, context } = node;
    const source = above.use ?? { element, outer: outer.transform, transform: context.transform, style: context.style };
    const words = element.attributes["aria-label"]?.trim();
    const lineage = { ...above, name: nameOf(element) ?? above.name, spoken: words ? { source, words } : above.spoken };
    if (node.kind === "group") {
      const inner = above.use || element.localName === "use" ? { use: source } : { parent: source };
      for (const child of node.children) visit(child, { ...lineage, ...inner });
    } else if (node.kind === "text") scene.texts.push(textOf(source, node.text, above.use !== undefined));
    else if (context.alpha === 0) return;
    else if (node.kind === "shape") scene.shapes.push(...shapeOf(source, node.shape, lineage));
    else scene.pictures.push({ source, box: boundsOf(node.corners) });
  };
  for (const child of children) visit(child, {});
  return { ...scene, texts: scene.texts.filter(hasPlace), pictures: scene.pictures.filter(hasPlace) };
}
