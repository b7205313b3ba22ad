// Reads a figure on the canvas into a Scene.
import type { Box, Point } from "../../src/problem/types.js";
import { distance, grow, intersect } from "../../figure/geometry.js";
import { angleOf, carry, compose, invert } from "../../figure/matrix.js";
import type { Subpath } from "../../figure/picture/path.js";
import type { Scene, SceneShape, SceneText, Tip } from "../../figure/scene/scene.js";
import { boxOf } from "../canvas/geometry.js";
import { colorOf, fillsOf, hasImage } from "../canvas/paint.js";
import { shapeOf, subpathsOf } from "../canvas/shape.js";
import { typographyOf, wordsOf } from "../canvas/text.js";
import { ancestorsOf, childrenOf, descendants, isHidden, lineageOf } from "../canvas/tree.js";
import { readMended } from "../record/mended.js";
import { isInvisible, isNamed } from "./kinds.js";
import { drawnBox } from "./surroundings/survey.js";

const DRAWN: SceneNode["type"][] = ["VECTOR", "LINE", "ELLIPSE", "POLYGON", "RECTANGLE"];
const ALIGNMENTS = { LEFT: "left", JUSTIFIED: "left", CENTER: "center", RIGHT: "right" } as const;
/** Leaders lie on top, so of a large drawing only this many layers are looked at. */
const TOPMOST = 1500;
const SIBLINGS = 300;
/** Path data longer than this is a drawing. */
const LONGEST_PATH = 6000;

/** The shapes in a figure and on top of it, from the bottom. */
function layersOver(scope: SceneNode): SceneNode[] {
  const bounds = boxOf(scope);
  const reach = grow(bounds, Math.max(bounds.width, bounds.height) / 2);
  const above = lineageOf(scope).flatMap((branch) => {
    const siblings = branch.parent === null ? [] : childrenOf(branch.parent);
    return siblings.slice(siblings.indexOf(branch) + 1).slice(0, SIBLINGS);
  });
  // A frame with a fill is a figure or a screen of its own.
  const isLoose = (node: SceneNode): boolean => !("children" in node) || fillsOf(node).length === 0;
  const roots = above.filter((node) => intersect(grow(boxOf(node), 1), reach) && isLoose(node));
  const within = (root: SceneNode): SceneNode[] => (DRAWN.includes(root.type) ? [root] : descendants(root, DRAWN));
  return [...descendants(scope, DRAWN), ...roots.flatMap(within)].slice(-TOPMOST);
}

function subpathsOfLayer(node: SceneNode, fromPage: Transform): Subpath[] {
  if (node.type === "VECTOR") {
    const data = node.vectorPaths.map((path) => path.data).join(" ");
    return data.length > LONGEST_PATH ? [] : subpathsOf(node, data, fromPage);
  }
  const { regions, lines } = shapeOf(node, fromPage);
  const rings = regions.flatMap((region) => region.rings).map((points) => ({ points, closed: true }));
  return [...rings, ...lines.map((points) => ({ points, closed: false }))];
}

/** Figma's own dot or arrowhead, at the end of a line that is nearest to a point of the page. */
export function capAt(line: SceneNode, point: Point): Tip {
  let cap = "strokeCap" in line ? line.strokeCap : "NONE";
  if (typeof cap === "symbol" && line.type === "VECTOR") {
    const away = ({ x, y }: Vector): number => distance(point, carry(line.absoluteTransform, [x, y]));
    cap = line.vectorNetwork.vertices.reduce((a, b) => (away(b) < away(a) ? b : a)).strokeCap ?? "NONE";
  }
  return /^(CIRCLE|DIAMOND)/.test(String(cap)) ? "dot" : /^(ARROW|TRIANGLE)/.test(String(cap)) ? "arrow" : null;
}

function tipsOf(line: SceneNode, { points }: Subpath, fromPage: Transform): [Tip, Tip] {
  const at = (point: Point): Tip => capAt(line, carry(invert(fromPage), point));
  return [at(points[0]), at(points[points.length - 1])];
}

function readShape(node: SceneNode, fromPage: Transform): SceneShape<SceneNode> {
  const fill = node.type === "LINE" ? null : colorOf(fillsOf(node));
  const stroke = "strokes" in node ? colorOf(node.strokes) : null;
  const weight =
    stroke !== null && "strokeWeight" in node && typeof node.strokeWeight === "number" ? node.strokeWeight : 0;
  const subpaths = fill === null && stroke === null ? [] : subpathsOfLayer(node, fromPage);
  const size = Math.max(node.width, node.height);
  const dash = stroke !== null && "dashPattern" in node ? [...node.dashPattern] : [];
  const [parent] = ancestorsOf(node);
  const named = [node, parent].find((layer) => layer !== undefined && layer.type !== "FRAME" && isNamed(layer));
  return {
    source: node,
    box: boxOf(node, fromPage),
    size,
    subpaths,
    fill,
    stroke,
    weight,
    dash,
    ...(stroke !== null &&
      subpaths.length === 1 &&
      !subpaths[0].closed && { tips: tipsOf(node, subpaths[0], fromPage) }),
    ...(named && { name: named.name }),
    ...(parent && { parent }),
  };
}

/** Figma does not tell where it wraps, so only lines that end in breaks of their own are known. */
function linesOf(source: TextNode, box: Box): Pick<SceneText<SceneNode>, "lines"> {
  const all = source.characters.trim().split(/[\n\u2028]/);
  const { size, lineHeight } = typographyOf(source);
  const height = box.height - (all.length - 1) * lineHeight;
  if (all.length < 2 || height <= 0 || height > 1.5 * size) return {};
  return {
    lines: all.map((words, at) => ({ source, words, size, box: { ...box, y: box.y + at * lineHeight, height } })),
  };
}

function readText(node: SceneNode, fromPage: Transform): SceneText<SceneNode> {
  const box = drawnBox(node, fromPage) ?? boxOf(node, fromPage);
  const size = node.type === "TEXT" ? typographyOf(node).size : Math.min(box.height, 16);
  const align = node.type === "TEXT" ? ALIGNMENTS[node.textAlignHorizontal] : "left";
  const angle = angleOf(compose(fromPage, node.absoluteTransform));
  const isUnseen = isHidden(node) || isInvisible(node);
  return {
    source: node,
    words: wordsOf(node),
    box,
    size,
    align,
    angle,
    ...(node.type === "TEXT" && Math.abs(angle) < 0.01 && linesOf(node, box)),
    ...(isUnseen && { isHidden: true }),
  };
}

/** These texts, with what is drawn in and over `scope`, in the space that `fromPage` leads to. */
export function readScene(scope: SceneNode, texts: readonly SceneNode[], fromPage: Transform): Scene<SceneNode> {
  const layers = layersOver(scope).filter((node) => !isHidden(node));
  const isPicture = !("children" in scope) || layers.length >= TOPMOST || hasImage(scope);
  const pictures = [...(isPicture ? [scope] : []), ...descendants(scope, ["FRAME", "INSTANCE"]).slice(-TOPMOST)];
  return {
    shapes: layers.map((node) => readShape(node, fromPage)),
    texts: texts
      .filter((node) => wordsOf(node).trim() !== "" && readMended(node)?.is !== "hidden")
      .map((node) => readText(node, fromPage)),
    pictures: pictures.map((node) => ({ source: node, box: boxOf(node, fromPage) })),
  };
}
