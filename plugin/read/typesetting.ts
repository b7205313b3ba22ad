// How the text in a frame is set. The wording of a design lines up with other layers, sits on buttons and fields, and
// comes in several sizes.
import { bucket } from "../../figure/bucket.js";
import { contrast } from "../../figure/color.js";
import { distanceToBox, centre, grow, contains } from "../../figure/geometry.js";
import type { Box } from "../../src/problem/types.js";
import { invert } from "../../figure/matrix.js";
import { boxOf } from "../canvas/geometry.js";
import { colorBehind, colorOf, fillsOf, hasImage } from "../canvas/paint.js";
import { textsOf, typographyOf } from "../canvas/text.js";
import { descendants, isHidden, lineageOf, present } from "../canvas/tree.js";
import { badgeOf, longerSideOf, isBlank, isMarker, isNamed } from "./kinds.js";
import type { LayerPair } from "./propose.js";
import { layersOfTypes } from "./scan.js";

/** At most this many texts, evenly spread, are examined. */
const SAMPLE = 60;
/** Edges this near were lined up on purpose. */
const SNAP = 0.6;
/** With this few texts, two that line up are taken as aligned on purpose, even at opposite ends of the frame. */
const FEW_TEXTS = 12;
/** A frame with more strokes than this is treated as one drawing. */
const MANY_STROKES = 500;

export function sampleOf<Value>(values: readonly Value[]): Value[] {
  return values.filter((_, at) => at % Math.ceil(values.length / SAMPLE) === 0);
}

export function sizeOfType(node: SceneNode): number {
  const [text] = textsOf(node);
  return text === undefined ? node.height : typographyOf(text).size;
}

/** Every occurrence of the commonest value. */
export function commonest(values: readonly number[]): number[] {
  return [...bucket(values, (value) => value).values()].sort((a, b) => b.length - a.length)[0] ?? [];
}

function stops(start: number, length: number): number[] {
  return [start, start + length / 2, start + length];
}

/** Whether two boxes stand in a column no more than `reach` apart, or in a row no more than twice that. */
function linesUp(a: Box, b: Box, reach: number): boolean {
  const gapX = Math.max(a.x - b.x - b.width, b.x - a.x - a.width);
  const gapY = Math.max(a.y - b.y - b.height, b.y - a.y - a.height);
  const agree = (one: number[], other: number[]): boolean => one.some((at, stop) => Math.abs(at - other[stop]) < SNAP);
  if (gapY > -SNAP) return gapY < reach && agree(stops(a.x, a.width), stops(b.x, b.width));
  return gapX > 0 && gapX < 2 * reach && agree(stops(a.y, a.height), stops(b.y, b.height));
}

/** Whether a box lies under a text as a button or a field does. */
function isPlate(box: Box, text: Box, em: number): boolean {
  const isRound = box.x <= text.x + SNAP && box.y <= text.y + SNAP && box.y + box.height >= text.y + text.height - SNAP;
  return isRound && box.x + box.width >= text.x + text.width - em && box.height <= text.height + 3.5 * em;
}

function isCentredOn(box: Box, text: Box): boolean {
  return Math.abs(centre(box)[0] - centre(text)[0]) < SNAP;
}

/**
 * The boxes of a frame's photos and drawn shapes. A plain rectangle counts only if it is named and is not the
 * background.
 */
function pictureBoxes(frame: SceneNode, box: (node: SceneNode) => Box, em: number): Box[] {
  const strokes = descendants(frame, ["VECTOR", "ELLIPSE", "POLYGON", "STAR"]);
  if (!("children" in frame) || hasImage(frame) || strokes.length > MANY_STROKES) return [box(frame)];
  const paper = colorOf(fillsOf(frame)) ?? colorBehind(frame);
  const isPaper = (node: SceneNode): boolean =>
    contrast(colorOf(fillsOf(node)) ?? paper, paper) < 1.15 && contains(grow(box(node), em), box(frame));
  const pictures = [
    ...strokes.filter((node) => longerSideOf(node) > 2 * em),
    ...layersOfTypes(frame, ["RECTANGLE"]).filter(isNamed),
  ];
  const photos = layersOfTypes(frame, ["RECTANGLE", "FRAME", "INSTANCE"]).filter(hasImage);
  return [...photos, ...pictures.filter((node) => !isPaper(node))].filter((node) => !isHidden(node)).map(box);
}

export interface Typesetting {
  /** Whether the frame has the buttons, or the many sizes of type, of a screen. */
  isInterface: boolean;
  isPlated: (text: SceneNode) => boolean;
  isAligned: (text: SceneNode) => boolean;
  /** Whether it is much larger than most of the frame's text. */
  isHeading: (text: SceneNode) => boolean;
  isOnPicture: (text: SceneNode) => boolean;
  /** Whether a marker lines up with others, as bullets, radio buttons and the dots of a pager do. */
  isInLine: (marker: SceneNode, em: number) => boolean;
}

export function typesetting(frame: SceneNode, pairs: readonly LayerPair[]): Typesetting {
  const fromPage = invert(frame.absoluteTransform);
  const boxes = new Map<SceneNode, Box>();
  const box = (node: SceneNode): Box => boxes.get(node) ?? (boxes.set(node, boxOf(node, fromPage)).get(node) as Box);
  const labels = new Set(present(pairs.map(({ label }) => label)));
  const inLabel = (node: SceneNode): boolean => lineageOf(node).some((at) => labels.has(at));
  const anchors = present(pairs.map(({ anchor }) => anchor));
  const markers = new Set(anchors.filter((node) => isMarker(node, longerSideOf(frame))));
  const others = layersOfTypes(frame, ["TEXT"]).filter((text) => !isHidden(text) && !isBlank(text) && !inLabel(text));
  const texts = [...labels, ...others];
  const found = layersOfTypes(frame, ["RECTANGLE", "FRAME", "INSTANCE"]).filter((node) => !inLabel(node));
  const shapes = [...new Set([...found, ...anchors])].filter((node) => node.visible && !markers.has(node));

  const isPlated = (text: SceneNode, em = sizeOfType(text)): boolean =>
    text.type === "TEXT" && shapes.some((shape) => isPlate(box(shape), box(text), em));
  const sample = sampleOf(texts);
  const plated = sample.filter((text) => isPlated(text) || (!labels.has(text) && badgeOf(text, frame) !== null));
  const sizes = sample.map(sizeOfType);
  const usual = commonest(sizes);
  const isMixed = new Set(sizes).size > 2 && usual.length < 0.6 * sizes.length;
  let pictures: Box[] | undefined;
  const picturesNear = (text: SceneNode, reach: number): Box[] =>
    (pictures ??= pictureBoxes(frame, box, usual[0])).filter((one) => distanceToBox(centre(box(text)), one) <= reach);
  return {
    isInterface: 5 * plated.length >= sample.length || isMixed,
    isPlated,
    isAligned(text): boolean {
      const [own, reach] = [box(text), 6 * sizeOfType(text)];
      const textReach = texts.length > FEW_TEXTS ? reach : Infinity;
      return (
        isCentredOn(box(frame), own) ||
        texts.some((other) => other !== text && linesUp(own, box(other), textReach)) ||
        shapes.some((shape) => linesUp(own, box(shape), reach))
      );
    },
    isHeading: (text) => sizeOfType(text) > 1.4 * usual[0],
    isOnPicture(text): boolean {
      const near = picturesNear(text, 2 * usual[0]);
      // Words that are centred in a shape, or under it, are that shape's caption.
      const isCaption = (picture: Box): boolean => isCentredOn(picture, box(text));
      return (
        near.length > 0 &&
        !near
          .sort((a, b) => a.width - b.width)
          .slice(0, 1)
          .some(isCaption)
      );
    },
    isInLine: (marker, em) =>
      [...markers].some((other) => other !== marker && linesUp(box(marker), box(other), 6 * em)),
  };
}
