// Text is moved only on good evidence that it is a label: it was typed by hand, on a picture or beside a marker.
import { distanceToBox } from "../../figure/geometry.js";
import { foldName } from "../../figure/text/names.js";
import { carry, invert } from "../../figure/matrix.js";
import { centreOf, covers } from "../canvas/geometry.js";
import { wordsOf } from "../canvas/text.js";
import { childrenOf, descendants, isWithin } from "../canvas/tree.js";
import { longerSideOf, isMarker, isMovable } from "./kinds.js";
import { layersOf, type LayerPair } from "./propose.js";
import { commonest, sampleOf, sizeOfType, typesetting } from "./typesetting.js";

/** In font sizes: how far a label stands from its anchor as a rule, and at most. */
const BESIDE = 2;
const NEARBY = 5;

/** Whether a label stands by its anchor. */
export function isBeside({ anchor, label }: LayerPair, reach = BESIDE): boolean {
  if (anchor === null || label === null) return false;
  const own = { x: 0, y: 0, width: label.width, height: label.height };
  const gap = distanceToBox(carry(invert(label.absoluteTransform), centreOf(anchor)), own) - longerSideOf(anchor) / 2;
  return gap <= reach * sizeOfType(label);
}

function isNamesake({ anchor, label }: LayerPair): boolean {
  return anchor !== null && label !== null && foldName(anchor.name) === foldName(wordsOf(label));
}

function isDrawn(node: SceneNode): boolean {
  return node.type === "VECTOR" || (node.type === "GROUP" && descendants(node, ["VECTOR"]).length > 0);
}

/**
 * Whether an anchor was placed for its label. A drawn shape must be compact and close to the text, since drawings have
 * many specks.
 */
function isMeant(pair: LayerPair): boolean {
  const { anchor } = pair;
  if (anchor === null || isNamesake(pair)) return anchor !== null;
  if (!isDrawn(anchor)) return isBeside(pair, NEARBY);
  return isBeside(pair) && longerSideOf(anchor) < 1.6 * Math.min(anchor.width, anchor.height);
}

function isTrueOfMost<Value>(values: readonly Value[], test: (value: Value) => boolean, share = 0.5): boolean {
  const sample = sampleOf(values);
  return sample.filter(test).length > share * sample.length;
}

/** Whether the shapes that a frame's text was paired with mark its parts, and are not just part of the drawing. */
export function areMarked(pairs: readonly LayerPair[], frame: SceneNode): boolean {
  const inside = pairs.filter(({ label }) => label !== null && covers(frame, [centreOf(label)]));
  // A drawing has many specks, and some lie near a text by chance, so drawn anchors need a larger share.
  const share = inside.every(({ anchor }) => anchor !== null && isDrawn(anchor)) ? 0.75 : 0.5;
  return 2 * inside.length <= pairs.length || isTrueOfMost(inside, isMeant, share);
}

export interface Case {
  pairs: readonly LayerPair[];
  /** The anchors that got no text. */
  unpaired: readonly SceneNode[];
  frame: SceneNode;
  /** Whether the user selected the text itself, rather than a frame with text in it. */
  selected: boolean;
}

/**
 * Which of the texts that the pairs would move belong to the design and must stay: all of them, or a few such as a
 * title or a button.
 */
export function designText({ pairs, unpaired, frame, selected }: Case): Set<SceneNode> {
  const moving = pairs.flatMap(({ anchor, label }) => (label !== null && isMovable(label) ? [{ anchor, label }] : []));
  if (moving.length === 0) return new Set();
  type Moving = (typeof moving)[0];
  const marks = (node: SceneNode | null): boolean => node !== null && isMarker(node, longerSideOf(frame));
  // Text that is selected with dots no larger than its letters is taken as their labels.
  const em = sizeOfType(moving[0].label);
  const isDot = (node: SceneNode | null): boolean => node !== null && marks(node) && longerSideOf(node) <= em;
  if (selected && [...moving.map(({ anchor }) => anchor), ...unpaired].every(isDot)) return new Set();

  const { isInterface, isPlated, isAligned, isHeading, isOnPicture, isInLine } = typesetting(frame, pairs);
  const usual = commonest(sampleOf(moving).map(({ label }) => sizeOfType(label)));
  // Text that overflows a scrolling frame also lies outside it, but does not count as a label in the margin.
  const isInMargin = ({ anchor, label }: Moving): boolean =>
    !covers(frame, [centreOf(label)]) &&
    (anchor === null ? !isWithin(label, frame) : covers(frame, [centreOf(anchor)]));
  // Selecting everything in a frame is no evidence that the captions of its boxes are labels.
  const offered = new Set([...pairs.flatMap(layersOf), ...unpaired]);
  const isAll = selected && childrenOf(frame).every((child) => offered.has(child));
  const areMeant = !selected && isTrueOfMost(moving, isMeant);
  const isOdd = (pair: Moving): boolean => {
    const { anchor, label } = pair;
    if (isPlated(label)) return true;
    if (anchor === null) return !selected && Math.abs(sizeOfType(label) / usual[0] - 1) > 0.25;
    return areMeant && !isInMargin(pair) && !isNamesake(pair) && !isBeside(pair, 2 * NEARBY);
  };

  const isEvident = (pair: Moving): boolean => {
    const { anchor, label } = pair;
    if (isInMargin(pair)) return true;
    if (isOdd(pair)) return false;
    if (anchor === null && selected) return !(isInterface && isAligned(label));
    if (anchor === null) return usual.length > 1 && !isInterface && !isAligned(label) && isOnPicture(label);
    if (!marks(anchor)) {
      const isCaption = isHeading(label) || (isAll && !isDrawn(anchor));
      return (
        (isNamesake(pair) || (unpaired.length < moving.length && isBeside(pair) && !isCaption)) && !isAligned(label)
      );
    }
    if (isNamesake(pair)) return true;
    const isListed = isInLine(anchor, sizeOfType(label));
    return isInterface ? isBeside(pair) && !isListed : !(isListed && isAligned(label));
  };
  return new Set((isTrueOfMost(moving, isEvident) ? moving.filter(isOdd) : moving).map(({ label }) => label));
}
