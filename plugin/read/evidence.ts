// Text is moved only on good evidence that it is a label. A label is typed by hand beside its part. The wording of a
// design is typeset: it lines up with other layers, sits on buttons and fields, and comes in several sizes.
import { bucket } from "../../figure/bucket.js";
import { foldName } from "../../figure/text/names.js";
import type { Box } from "../../src/problem/types.js";
import { boxOf, carry, centreOf, covers, distanceToBox, invert } from "../canvas/geometry.js";
import { textsOf, typographyOf, wordsOf } from "../canvas/text.js";
import { isHidden, lineageOf, present } from "../canvas/tree.js";
import { badgeOf, extentOf, isBlank, isMarker, isMovable } from "./kinds.js";
import type { Pair } from "./propose.js";
import { layersOfTypes } from "./scan.js";

/** This many texts, evenly spread, speak for the rest. */
const SAMPLE = 60;

/** Edges this near were lined up on purpose. */
const SNAP = 0.6;

function sampleOf<Value>(values: readonly Value[]): Value[] {
  return values.filter((_, at) => at % Math.ceil(values.length / SAMPLE) === 0);
}

function sizeOfType(node: SceneNode): number {
  const [text] = textsOf(node);
  return text === undefined ? node.height : typographyOf(text).size;
}

function commonest(values: readonly number[]): number[] {
  return [...bucket(values, (value) => value).values()].sort((a, b) => b.length - a.length)[0] ?? [];
}

function stops(start: number, length: number): number[] {
  return [start, start + length / 2, start + length];
}

/** Whether two boxes, near enough to be seen together, stand in a column or in a row. */
function linesUp(a: Box, b: Box, em: number): boolean {
  const gapX = Math.max(a.x - b.x - b.width, b.x - a.x - a.width);
  const gapY = Math.max(a.y - b.y - b.height, b.y - a.y - a.height);
  const agree = (one: number[], other: number[]): boolean => one.some((at, stop) => Math.abs(at - other[stop]) < SNAP);
  if (gapY > -SNAP) return gapY < 6 * em && agree(stops(a.x, a.width), stops(b.x, b.width));
  return gapX > 0 && gapX < 12 * em && agree(stops(a.y, a.height), stops(b.y, b.height));
}

/** Whether a box lies under a text as a button or a field does. */
function isPlate(box: Box, text: Box, em: number): boolean {
  const holds = box.x <= text.x + SNAP && box.y <= text.y + SNAP && box.y + box.height >= text.y + text.height - SNAP;
  return holds && box.x + box.width >= text.x + text.width - em && box.height <= text.height + 3.5 * em;
}

/** Whether a label stands right by its anchor. */
export function isBeside({ anchor, label }: Pair): boolean {
  if (anchor === null || label === null) return false;
  const own = { x: 0, y: 0, width: label.width, height: label.height };
  const gap = distanceToBox(carry(invert(label.absoluteTransform), centreOf(anchor)), own) - extentOf(anchor) / 2;
  return gap <= 2 * sizeOfType(label);
}

interface Typesetting {
  /** Whether the frame has the buttons, or the many sizes of type, of a screen. */
  isInterface: boolean;
  isPlated: (text: SceneNode) => boolean;
  isAligned: (text: SceneNode) => boolean;
  /** As bullets, radio buttons and the dots of a pager are. */
  isInLine: (marker: SceneNode, em: number) => boolean;
}

function typesetting(frame: SceneNode, pairs: readonly Pair[]): Typesetting {
  const fromPage = invert(frame.absoluteTransform);
  const boxes = new Map<SceneNode, Box>();
  const box = (node: SceneNode): Box => boxes.get(node) ?? (boxes.set(node, boxOf(node, fromPage)).get(node) as Box);
  const labels = new Set(present(pairs.map(({ label }) => label)));
  const inLabel = (node: SceneNode): boolean => lineageOf(node).some((at) => labels.has(at));
  const anchors = present(pairs.map(({ anchor }) => anchor));
  const markers = new Set(anchors.filter((node) => isMarker(node, extentOf(frame))));
  const others = layersOfTypes(frame, ["TEXT"]).filter((text) => !isHidden(text) && !isBlank(text) && !inLabel(text));
  const texts = [...labels, ...others];
  const found = layersOfTypes(frame, ["RECTANGLE", "FRAME", "INSTANCE"]).filter((node) => !inLabel(node));
  const shapes = [...new Set([...found, ...anchors])].filter((node) => node.visible && !markers.has(node));

  const isPlated = (text: SceneNode, em = sizeOfType(text)): boolean =>
    text.type === "TEXT" && shapes.some((shape) => isPlate(box(shape), box(text), em));
  const sample = sampleOf(texts);
  const plated = sample.filter((text) => isPlated(text) || (!labels.has(text) && badgeOf(text, frame) !== null));
  const sizes = sample.map(sizeOfType);
  const isMixed = new Set(sizes).size > 2 && commonest(sizes).length < 0.6 * sizes.length;
  return {
    isInterface: 5 * plated.length >= sample.length || isMixed,
    isPlated,
    isAligned(text): boolean {
      const [own, em] = [box(text), sizeOfType(text)];
      const isCentred = Math.abs(own.x + own.width / 2 - frame.width / 2) < SNAP;
      return isCentred || [...texts, ...shapes].some((other) => other !== text && linesUp(own, box(other), em));
    },
    isInLine: (marker, em) => [...markers].some((other) => other !== marker && linesUp(box(marker), box(other), em)),
  };
}

export interface Case {
  pairs: readonly Pair[];
  /** The anchors that got no text. */
  spare: readonly SceneNode[];
  frame: SceneNode;
  /** Whether the user selected the text itself, rather than a frame with text in it. */
  picked: boolean;
}

/** The text, of that which the pairs would move, that belongs to the design: all of it, or a title and a button or two. */
export function designText({ pairs, spare, frame, picked }: Case): Set<SceneNode> {
  const moving = pairs.flatMap(({ anchor, label }) => (label !== null && isMovable(label) ? [{ anchor, label }] : []));
  const marks = (node: SceneNode | null): boolean => node !== null && isMarker(node, extentOf(frame));
  // To select text along with dots that are no larger than its letters is to say that they belong together.
  const em = moving.length === 0 ? 0 : sizeOfType(moving[0].label);
  const isDot = (node: SceneNode | null): boolean => node !== null && marks(node) && extentOf(node) <= em;
  if (moving.length === 0 || (picked && [...moving.map(({ anchor }) => anchor), ...spare].every(isDot)))
    return new Set();

  const { isInterface, isPlated, isAligned, isInLine } = typesetting(frame, pairs);
  const usual = commonest(sampleOf(moving).map(({ label }) => sizeOfType(label)));
  const isOdd = ({ anchor, label }: (typeof moving)[0]): boolean =>
    isPlated(label) || (anchor === null && !picked && Math.abs(sizeOfType(label) / usual[0] - 1) > 0.25);
  const isEvident = (pair: (typeof moving)[0]): boolean => {
    const { anchor, label } = pair;
    if (!covers(frame, [centreOf(label)])) return true;
    if (isOdd(pair)) return false;
    if (anchor === null)
      return picked ? !(isInterface && isAligned(label)) : usual.length > 1 && !isInterface && !isAligned(label);
    const isNamesake = foldName(anchor.name) === foldName(wordsOf(label));
    if (!marks(anchor)) return (isNamesake || (spare.length < moving.length && isBeside(pair))) && !isAligned(label);
    if (isNamesake) return true;
    const isListed = isInLine(anchor, sizeOfType(label));
    return isInterface ? isBeside(pair) && !isListed : !(isListed && isAligned(label));
  };
  const jury = sampleOf(moving);
  const areLabels = 2 * jury.filter(isEvident).length > jury.length;
  return new Set((areLabels ? moving.filter(isOdd) : moving).map(({ label }) => label));
}
