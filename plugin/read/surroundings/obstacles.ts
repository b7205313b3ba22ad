// The text, icons and controls in a figure. Figma finds the text and frames natively, and only the layers that hold
// those are opened, so the strokes of a drawing are never looked at.
import { median, centre, squareAround } from "../../../figure/geometry.js";
import type { Box } from "../../../src/problem/types.js";
import { fillsOf } from "../../canvas/paint.js";
import { typographyOf } from "../../canvas/text.js";
import { ancestorsOf, childrenOf, descendants, isMask } from "../../canvas/tree.js";
import { liesIn, type Sighting, type Survey } from "./survey.js";

const TEXTS: SceneNode["type"][] = ["TEXT", "TEXT_PATH", "STICKY", "SHAPE_WITH_TEXT"];
const FRAMES: SceneNode["type"][] = ["FRAME", "INSTANCE", "COMPONENT"];
/** Layers looked at in all. */
const BUDGET = 2000;
/** A container of more layers than this holds a drawing, of which only the text and frames count. */
const DRAWING = 120;
/** The tallest control, and the largest icon, in font sizes. */
const CONTROL_HEIGHT = 4.5;
const USUAL_FONT_SIZE = 14;

export interface Obstacles {
  found: Sighting[];
  /** Up to this size, a shape is an icon or a control. It is 0 in a drawing, where small shapes are only strokes. */
  iconSize: number;
  /** The texts and frames that Figma found. */
  landmarks: SceneNode[];
}

function isPainted(node: SceneNode): boolean {
  return fillsOf(node).length > 0 || ("strokes" in node && node.strokes.length > 0);
}

function usualFontSize(layers: readonly SceneNode[]): number {
  const texts = layers.filter((node) => node.type === "TEXT").slice(0, 15);
  const sizes = texts.map((text) => typographyOf(text).size);
  return sizes.length > 0 ? median(sizes) : USUAL_FONT_SIZE;
}

/** `upon` are layers that lie on the figure without being in it. */
export function findObstacles(
  { boundary, frame, ours, anchors, shown }: Survey,
  upon: readonly SceneNode[],
): Obstacles {
  const sought = [...TEXTS, ...FRAMES];
  const landmarks = [...upon, ...[boundary, ...upon].flatMap((root) => descendants(root, sought))]
    .filter((node) => !ours.has(node))
    .slice(0, BUDGET);
  const worthALook = new Set([...landmarks, ...landmarks.flatMap(ancestorsOf)]);
  const holders = new Set<SceneNode>(landmarks.flatMap(ancestorsOf));
  const aroundAnchors = new Set<SceneNode>(anchors.flatMap(ancestorsOf));
  const limit = CONTROL_HEIGHT * usualFontSize(landmarks);
  // A bar across the whole figure is not a control, but holds some.
  const isLow = ({ width, height }: Box): boolean =>
    height <= limit && Math.min(width, height) >= limit / 16 && width < 0.95 * frame.width;

  const [texts, controls, shapes]: Sighting[][] = [[], [], []];
  const unopened: SceneNode[] = [];
  let budget = BUDGET;
  const visit = (node: SceneNode): void => {
    const box = budget-- > 0 && !isMask(node) ? shown(node) : null;
    if (box === null) return;
    const isWhole = isLow(box) && !aroundAnchors.has(node);
    if (TEXTS.includes(node.type)) texts.push({ node, box });
    else if (FRAMES.includes(node.type) && isWhole && (isPainted(node) || (box.width <= limit && !holders.has(node)))) {
      controls.push({ node, box });
    } else if (holders.has(node)) open(node);
    else if (isWhole && (box.width <= limit || node.type === "RECTANGLE")) shapes.push({ node, box });
    else if (node.type === "GROUP" || FRAMES.includes(node.type)) unopened.push(node);
  };
  const open = (container: SceneNode): void => {
    const children = childrenOf(container);
    (children.length > DRAWING ? children.filter((child) => worthALook.has(child)) : children).forEach(visit);
  };
  if (holders.has(boundary)) open(boundary);
  upon.forEach(visit);

  // A rectangle with words on it is a button or a field, drawn without a frame.
  const plates = shapes.filter(({ node }) => node.type === "RECTANGLE").slice(0, DRAWING);
  const isOn = (text: Sighting, plate: Sighting): boolean => liesIn(squareAround(centre(text.box), 1), plate.box);
  const free = texts.filter((text) => !plates.some((plate) => isOn(text, plate)));
  // A drawing may have a legend or a badge too, but it has many more small shapes than texts.
  const hasControls = controls.length > 0 || free.length < texts.length;
  if (!hasControls || shapes.length > 4 * (texts.length + controls.length)) {
    return { landmarks, found: [...texts, ...controls], iconSize: 0 };
  }

  // In a design, small shapes are icons. A container with a few of them may be a row of icons; one with many is a
  // picture.
  for (const row of unopened.splice(0)) if (childrenOf(row).length <= 8) open(row);
  return { landmarks, found: [...free, ...controls, ...shapes], iconSize: limit };
}
