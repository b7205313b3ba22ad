// What a layer is likely to be, going by its looks.
import { centreOf, covers, reachesEdge } from "../canvas/geometry.js";
import { fillsOf, hasImage } from "../canvas/paint.js";
import { textsOf } from "../canvas/text.js";
import { ancestorsOf, childrenOf, isInFlow, isMask, isShared, lineageOf, outerGroupOf } from "../canvas/tree.js";

export function longerSideOf({ width, height }: SceneNode): number {
  return Math.max(width, height);
}

export function holdsText(node: SceneNode): boolean {
  if (node.type === "STICKY" || node.type === "SHAPE_WITH_TEXT") return node.text.characters !== "";
  return textsOf(node).length > 0;
}

/** Whether a text draws nothing although its layer is on, as the twin of outlined text does. */
export function isInvisible(node: SceneNode): boolean {
  if (node.type !== "TEXT") return false;
  const isUnpainted = typeof node.fills !== "symbol" && fillsOf(node).length === 0 && node.strokes.length === 0;
  return isUnpainted || lineageOf(node).some((at) => "opacity" in at && at.opacity === 0);
}

/** Whether a layer is a text that shows nothing, such as an empty one left by a stray click with the text tool. */
export function isBlank(node: SceneNode): boolean {
  return node.type === "TEXT" && (node.characters.trim() === "" || isInvisible(node));
}

/** A plain shape, or a wrapper round circles. An icon or a photo is content, however small. */
function isSimpleShape(node: SceneNode): boolean {
  if ("children" in node) return node.children.every(({ type }) => type === "ELLIPSE");
  return !hasImage(node);
}

/** Whether a layer only marks a spot on a figure whose longer side is `extent`. */
export function isMarker(node: SceneNode, extent: number): boolean {
  const size = longerSideOf(node);
  if (size > Math.max(24, extent * 0.03) || node.type === "TEXT_PATH" || holdsText(node)) return false;
  const round = node.type !== "VECTOR" && node.type !== "RECTANGLE" && isSimpleShape(node);
  return round || size <= Math.max(12, extent * 0.01);
}

/** Whether a layer is only a little larger than a text in it, as a button or a badge is. */
function fitsRound(node: SceneNode, text: SceneNode): boolean {
  const room = 3.5 * (text.type === "TEXT" && typeof text.fontSize === "number" ? text.fontSize : text.height);
  return node.width <= text.width + 2 * room && node.height <= text.height + room;
}

/** Whether a label can leave its place without any change to the artwork. */
export function isMovable(node: SceneNode): boolean {
  const { parent } = node;
  const onButton = node.type === "TEXT" && parent?.type === "FRAME" && fitsRound(parent, node) && !isWrapper(parent);
  const outer = outerGroupOf(node);
  if (onButton || isMask(node) || (isInFlow(outer) && reachesEdge(node, outer))) return false;
  const reshapes = ({ type }: SceneNode): boolean => type === "BOOLEAN_OPERATION" || type === "TRANSFORM_GROUP";
  return !ancestorsOf(node).some((ancestor) => isShared(ancestor) || reshapes(ancestor));
}

/** A group, or a frame that is used as one. */
export function isWrapper(node: SceneNode): boolean {
  return node.type === "GROUP" || (node.type === "FRAME" && fillsOf(node).length === 0 && node.strokes.length === 0);
}

/** A wrapper round one label and the one layer that it stands beside. */
export function isCouple(node: SceneNode): boolean {
  const children = isWrapper(node) ? childrenOf(node) : [];
  if (children.length !== 2) return false;
  const [labels, shapes] = [children.filter(holdsText), children.filter((child) => !holdsText(child))];
  return labels.length === 1 && !covers(shapes[0], [centreOf(labels[0])]);
}

/** The badge that a text is part of: the outermost layer below `frame` that fits closely round it. */
export function badgeOf(text: SceneNode, frame: SceneNode): SceneNode | null {
  const lineage = lineageOf(text);
  const snug = lineage
    .slice(1, lineage.indexOf(frame))
    .filter((node) => fitsRound(node, text))
    .filter((node) => !isCouple(node) && (!isWrapper(node) || textsOf(node).length === 1));
  return snug.pop() ?? null;
}

const DEFAULT_NAME =
  /^(vector|rectangle|ellipse|line|arrow|polygon|star|image|group|frame|union|subtract|intersect|exclude|path|circle|g|rect|svg|layer|mask group|clip path group)[\s_]*\d*$/i;

/** Whether someone has named the layer, so that the name is worth showing. */
export function isNamed(node: SceneNode): boolean {
  return !DEFAULT_NAME.test(node.name);
}

/** A key that is equal for copies of the same marker. */
export function likenessOf({ type, width, height }: SceneNode): string {
  return `${type} ${Math.round(width)} ${Math.round(height)}`;
}
